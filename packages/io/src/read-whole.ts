import { HaplokitError } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import { type OpenedInput, openInput, type ReadOptions } from "./open-input.ts";
import type { Input } from "./source.ts";

const MAX_BYTES = 2 ** 32 - 1;
const FIRST_CAPACITY = 1 << 16;
/** Real files shrink 3 to 50 times, and gzip can shrink no file more than 1,032 times. */
const MAX_EXPANSION = 500;
/** Up to here any expansion is harmless. */
const SMALL_BYTES = 1 << 26;

/** {@link openInput} for a caller that keeps all it reads: a small file may not expand until memory is full. */
export async function openToKeep(input: Input, options: ReadOptions = {}): Promise<OpenedInput> {
  let [stored, plain] = [0, 0];
  const reader = await openInput(input, {
    ...options,
    onProgress(progress) {
      stored = progress.done;
      options.onProgress?.(progress);
    },
  });
  return {
    ...reader,
    async read(target) {
      const count = await reader.read(target);
      plain += count;
      if (plain <= SMALL_BYTES || plain <= MAX_EXPANSION * stored) return count;
      throw tooLarge("the decompressed data", MAX_EXPANSION, "times its stored size", {
        file: reader.name,
        hint: "If you trust the file, decompress it first.",
      });
    },
  };
}

/**
 * The whole input, decompressed. Refuses more than `maxBytes`. Without that option it refuses 4 GiB, and more than
 * 64 MiB if that is over 500 times the stored size.
 */
export async function readBytes(
  input: Input,
  options: ReadOptions & { maxBytes?: number } = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const maxBytes = Math.floor(Math.min(options.maxBytes ?? MAX_BYTES, MAX_BYTES));
  if (!(maxBytes >= 0)) throw invalidOption(`maxBytes must be a number from 0, not ${options.maxBytes}`);
  const reader = await (options.maxBytes === undefined ? openToKeep : openInput)(input, options);
  const file = reader.name;
  const refusal = () => tooLarge("the data", maxBytes, "bytes", { file });
  try {
    if (!reader.compression && (reader.size ?? 0) > maxBytes) throw refusal();
    // One spare byte lets the read that finds the end happen without growing.
    let buffer = allocate(Math.min(reader.size ?? FIRST_CAPACITY, maxBytes) + 1, file);
    let length = 0;
    for (;;) {
      const count = await reader.read(buffer.subarray(length));
      if (count === 0) return buffer.subarray(0, length);
      length += count;
      if (length > maxBytes) throw refusal();
      if (length < buffer.length) continue;
      const larger = allocate(Math.min(2 * length + FIRST_CAPACITY, maxBytes + 1), file);
      larger.set(buffer);
      buffer = larger;
    }
  } finally {
    await reader.close();
  }
}

function allocate(bytes: number, file: string): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(bytes);
  } catch (cause) {
    throw new HaplokitError("HAPLOKIT_OUT_OF_MEMORY", `cannot get ${bytes} bytes of memory to read it`, {
      file,
      cause,
    });
  }
}
