import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { throwIfAborted } from "@haplokit/core/internal";
import { type ByteReader, peek } from "./byte-reader.ts";
import type { Compression } from "./compression/codec.ts";
import { decompress } from "./compression/decompress.ts";
import { compressionOfContent, MAGIC_BYTES } from "./compression/formats.ts";
import { type Input, toSource } from "./source.ts";

export interface ReadOptions extends TaskOptions {
  /** What error messages call the input, instead of its own name. */
  name?: string;
  /** Refuses BGZF that does not end with its empty member, and so may have been cut between two others. */
  requireEndMarker?: boolean;
}

/** An input's bytes, decompressed. */
export interface OpenedInput extends ByteReader {
  readonly name: string;
  readonly compression?: Compression;
  /** The count of stored bytes, where it is known. */
  readonly size?: number;
}

/** The one front door for reading: recognises compression, reports progress in stored bytes, and obeys `signal`. */
export async function openInput(input: Input, options: ReadOptions = {}): Promise<OpenedInput> {
  const source = toSource(input);
  const name = options.name ?? source.name;
  const named = (error: unknown): never => {
    throw isHaplokitError(error) ? error.at({ file: name }) : error;
  };
  throwIfAborted(options.signal);
  const stored = await source.open();
  try {
    const { head, reader } = await peek(reportingProgress(stored, options), MAGIC_BYTES);
    const compression = compressionOfContent(head);
    const plain = compression ? await decompress(reader, compression, options) : reader;
    return {
      name,
      compression,
      size: stored.size,
      async read(target) {
        throwIfAborted(options.signal);
        return plain.read(target).catch(named);
      },
      close: () => plain.close(),
    };
  } catch (error) {
    await stored.close();
    return named(error);
  }
}

function reportingProgress(stored: ByteReader & { size?: number }, { onProgress }: TaskOptions): ByteReader {
  if (!onProgress) return stored;
  let done = 0;
  return {
    async read(target) {
      const count = await stored.read(target);
      done += count;
      onProgress({ done, total: stored.size, unit: "bytes" });
      return count;
    },
    close: () => stored.close(),
  };
}

const MAX_BYTES = 2 ** 32 - 1;
const FIRST_CAPACITY = 1 << 16;

/** The whole input, decompressed. Refuses more than `maxBytes`, which is just under 4 GiB by default. */
export async function readBytes(
  input: Input,
  options: ReadOptions & { maxBytes?: number } = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const maxBytes = Math.min(options.maxBytes ?? MAX_BYTES, MAX_BYTES);
  const reader = await openInput(input, options);
  const tooLarge = () =>
    new HaplokitError("HAPLOKIT_TOO_LARGE", `holds more than the limit of ${maxBytes} bytes`, { file: reader.name });
  try {
    if (!reader.compression && (reader.size ?? 0) > maxBytes) throw tooLarge();
    // One spare byte lets the read that finds the end happen without growing.
    let buffer = new Uint8Array(Math.min(reader.size ?? FIRST_CAPACITY, maxBytes) + 1);
    let length = 0;
    for (;;) {
      const count = await reader.read(buffer.subarray(length));
      if (count === 0) return buffer.subarray(0, length);
      length += count;
      if (length > maxBytes) throw tooLarge();
      if (length < buffer.length) continue;
      const larger = new Uint8Array(Math.min(2 * length + FIRST_CAPACITY, maxBytes + 1));
      larger.set(buffer);
      buffer = larger;
    }
  } finally {
    await reader.close();
  }
}
