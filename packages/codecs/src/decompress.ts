import { HaplokitError } from "@haplokit/core";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import { type ByteReader, chunkReader, MAX_ARRAY_BYTES, peek, readAll } from "@haplokit/core/internal/bytes";
import type { Compression, DecodeOptions } from "./codec.ts";
import { checkBytes } from "./faults.ts";
import { detectCompression, FORMATS, MAGIC_BYTES } from "./formats.ts";
import { checkOptions } from "./option-keys.ts";

/** Closing the result closes `stored`. */
export async function decompressingReader(
  stored: ByteReader,
  compression: Compression,
  options: DecodeOptions,
): Promise<ByteReader> {
  const decode = await FORMATS[compression].loadDecoder();
  const plain = chunkReader(decode(stored, options));
  // A generator that has thrown says that it is done, which would pass for the end of the file.
  let failure: Promise<never> | undefined;
  const fail = (error: unknown) => {
    failure = Promise.reject(error);
    return failure;
  };
  return { read: (target) => failure ?? plain.read(target).catch(fail), close: () => stored.close() };
}

export interface DecompressOptions {
  /** Refuses BGZF that does not end with its empty member, and so may have been cut between two others. */
  requireEndMarker?: boolean;
  /** The most bytes that the data may expand to. It defaults to 1 GiB, and cannot reach 4 GiB. */
  maxBytes?: number;
}

const DEFAULT_MAX_BYTES = 1 << 30;
/** About how many times sequence data shrinks, which sizes the first buffer. */
const USUAL_EXPANSION = 4;
const CHUNK_BYTES = 1 << 18;

/**
 * Decompresses gzip, BGZF, bzip2, xz or zstd, whichever `bytes` turn out to be. Members that were joined are read as
 * one, and every checksum is verified. Bytes in none of these formats are refused.
 */
export async function decompress(bytes: Uint8Array, options: DecompressOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  checkOptions("decompress", options);
  return decompressPieces([checkBytes(bytes)], compressionOf(bytes), options);
}

/** As {@link decompress}, for data that lies in several arrays. */
export async function decompressPieces(
  pieces: Uint8Array[],
  compression: Compression,
  options: DecompressOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const maxBytes = checkMaxBytes(options);
  const expectedBytes = USUAL_EXPANSION * pieces.reduce((sum, { length }) => sum + length, 0);
  const reader = await decompressingReader(chunkReader(pieces.values()), compression, options);
  return readAll(
    reader,
    { maxBytes, expectedBytes },
    { hint: wording`Raise ${option("maxBytes")}, or use decompressStream.` },
  );
}

/**
 * As {@link decompress}, for data of any size in bounded memory. `chunks` may be a Node stream, or a web stream that can
 * be iterated. An error can come after some chunks, so trust them only once the iteration has ended.
 */
export async function* decompressStream(
  chunks: AsyncIterable<Uint8Array>,
  options: Pick<DecompressOptions, "requireEndMarker"> = {},
): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  checkOptions("decompressStream", options);
  const stored = chunkReader(chunks[Symbol.asyncIterator]());
  try {
    const { head, reader } = await peek(stored, MAGIC_BYTES);
    const plain = await decompressingReader(reader, compressionOf(head), options);
    const buffer = new Uint8Array(CHUNK_BYTES);
    for (let count = await plain.read(buffer); count > 0; count = await plain.read(buffer))
      yield buffer.slice(0, count);
  } finally {
    await stored.close();
  }
}

function compressionOf(head: Uint8Array): Compression {
  const compression = detectCompression(head);
  if (compression) return compression;
  throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "the data is not compressed with gzip, bzip2, xz or zstd");
}

export function checkMaxBytes(options: DecompressOptions): number {
  const maxBytes = Math.floor(Math.min(options.maxBytes ?? DEFAULT_MAX_BYTES, MAX_ARRAY_BYTES));
  if (!(maxBytes >= 0))
    throw invalidOption(wording`${option("maxBytes")} must be a number from 0, not ${options.maxBytes}`);
  return maxBytes;
}
