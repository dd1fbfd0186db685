import { type ByteReader, chunkReader } from "../byte-reader.ts";
import type { Compression, DecodeOptions } from "./codec.ts";
import { FORMATS } from "./formats.ts";

/** Closing the result closes `stored`. */
export async function decompress(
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
