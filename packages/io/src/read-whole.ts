import type { ErrorDetails } from "@haplokit/core";
import { invalidOption, option, tooLarge, wording } from "@haplokit/core/internal";
import { MAX_ARRAY_BYTES, readAll } from "@haplokit/core/internal/bytes";
import { FREELY_EXPANDED_BYTES, MAX_EXPANSION } from "./limits.ts";
import { type OpenedInput, openInput, type ReadOptions } from "./open-input.ts";
import { checkOptions } from "./option-keys.ts";
import type { Input } from "./source.ts";

/** Refuses a small file that would expand until memory is full. */
export function checkExpansion(plainBytes: number, storedBytes: number, details: ErrorDetails): void {
  if (plainBytes <= Math.max(FREELY_EXPANDED_BYTES, MAX_EXPANSION * storedBytes)) return;
  throw tooLarge("the decompressed data", MAX_EXPANSION, "times its stored size", details);
}

/** {@link openInput} for a caller that keeps all it reads, and so needs {@link checkExpansion}. */
export async function openToKeep(input: Input, options: ReadOptions = {}): Promise<OpenedInput> {
  let [stored, plain] = [0, 0];
  const reader = await openInput(input, {
    ...options,
    onProgress(progress) {
      stored = progress.done;
      options.onProgress?.(progress);
    },
  });
  const details = { file: reader.name, hint: "If you trust the file, decompress it first." };
  return {
    ...reader,
    async read(target) {
      const count = await reader.read(target);
      plain += count;
      checkExpansion(plain, Math.max(stored, reader.size ?? 0), details);
      return count;
    },
  };
}

/**
 * The whole input, decompressed. Refuses more than `maxBytes`. Without that option it refuses 4 GiB, and more than
 * 1 GiB if that is over 1,000 times the stored size.
 */
export async function readBytes(
  input: Input,
  options: ReadOptions & { maxBytes?: number } = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions("readBytes", options);
  const maxBytes = Math.floor(Math.min(options.maxBytes ?? MAX_ARRAY_BYTES, MAX_ARRAY_BYTES));
  if (!(maxBytes >= 0))
    throw invalidOption(wording`${option("maxBytes")} must be a number from 0, not ${options.maxBytes}`);
  const reader = await (options.maxBytes === undefined ? openToKeep : openInput)(input, options);
  const details = { file: reader.name };
  try {
    if (!reader.compression && (reader.size ?? 0) > maxBytes) throw tooLarge("the data", maxBytes, "bytes", details);
    return await readAll(reader, { maxBytes, expectedBytes: reader.size }, details);
  } finally {
    await reader.close();
  }
}
