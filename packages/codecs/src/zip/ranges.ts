import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";

/** Bytes that can be read in any order, such as a file, or a URL whose server takes range requests. */
export interface RangeSource {
  readonly size: number;
  /** The bytes from `start` up to `end`, which is no more than `size`. */
  read(start: number, end: number, signal?: AbortSignal): Promise<Uint8Array>;
}

export function damaged(reason: string, cause?: unknown): HaplokitError {
  return new HaplokitError("HAPLOKIT_FILE_DAMAGED", `the file is damaged: ${reason}`, { cause });
}

export function rangesOf(archive: RangeSource | Uint8Array | ArrayBuffer | Blob): RangeSource {
  if (ArrayBuffer.isView(archive)) {
    return { size: archive.length, read: async (start, end) => archive.subarray(start, end) };
  }
  if (archive instanceof ArrayBuffer) return rangesOf(new Uint8Array(archive));
  if (!(archive instanceof Blob)) {
    if (typeof archive?.read === "function") return archive;
    throw invalidOption("expected a zip archive as bytes, a Blob or a source of ranges");
  }
  return {
    size: archive.size,
    read: async (start, end) => new Uint8Array(await archive.slice(start, end).arrayBuffer()),
  };
}

export const withSignal = (source: RangeSource, signal?: AbortSignal): RangeSource => ({
  size: source.size,
  read: (start, end) => source.read(start, end, signal),
});

export async function readWithin(source: RangeSource, start: number, end: number): Promise<Uint8Array> {
  if (end > source.size) throw damaged("its zip directory points outside it");
  const bytes = start === end ? new Uint8Array(0) : await source.read(start, end);
  if (bytes.length < end - start) throw endsEarly();
  return bytes;
}

export function endsEarly(): HaplokitError {
  return new HaplokitError("HAPLOKIT_FILE_TRUNCATED", "the file ends early", { hint: "Copy or download it again." });
}
