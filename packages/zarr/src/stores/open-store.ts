import { invalidOption, quote } from "@haplokit/core/internal";
import { inputName } from "@haplokit/io/internal/files";
import type { Store } from "./store.ts";
import { openUrlStore, type UrlOptions } from "./url-store.ts";
import { openZipStore } from "./zip-store.ts";

/** A zip as bytes or a `Blob`, the URL of a zip or a folder, or any other {@link Store}. */
export type ZarrSource = Uint8Array | ArrayBuffer | Blob | URL | string | Store;

export const isWebAddress = (source: string | URL): boolean => /^https?:\/\//i.test(String(source));

export async function openStore(source: ZarrSource, options: UrlOptions): Promise<Store> {
  if (typeof source === "string" || source instanceof URL) {
    if (isWebAddress(source) && URL.canParse(source)) return openUrlStore(new URL(source), options);
    throw invalidOption(
      `${quote(String(source))} is not an http or https address`,
      "For a path, use openDataset from @haplokit/dataset/node, or folderStore from @haplokit/zarr/node.",
    );
  }
  if (source instanceof ArrayBuffer) return openStore(new Uint8Array(source), options);
  if (source instanceof Blob || ArrayBuffer.isView(source)) return openZipStore(source, inputName(source));
  if (typeof source?.get !== "function") throw invalidOption("expected bytes, a Blob, a URL or a store");
  return source;
}
