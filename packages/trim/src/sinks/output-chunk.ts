import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type Compressor, createCompressor } from "@haplokit/io/internal/files";
import type { FilePlan } from "./output-plan.ts";
import type { Segment } from "./read-files.ts";

/** All that one batch adds to the outputs, in one buffer that can move between threads and be used again. */
export interface OutputChunk {
  buffer: Uint8Array<ArrayBuffer>;
  /** Those that are not `ready` are too small to be worth a write or a compressed member of their own. */
  items: { file: number; start: number; end: number; ready: boolean }[];
}

export const MIN_WRITE_BYTES = 1 << 16;

/** Puts bytes in the form that their file stores. The result is valid until the next call. */
export type Encoder = (file: number, bytes: Uint8Array) => Promise<Uint8Array>;

export function createEncoder(files: FilePlan[]): Encoder {
  const compressors = new Map<string, Promise<Compressor>>();
  return async (file, bytes) => {
    const { compression, level } = files[file];
    if (!compression) return bytes;
    const compressor = compressors.get(compression + level) ?? createCompressor(compression, level);
    compressors.set(compression + level, compressor);
    return (await compressor)(bytes);
  };
}

/** Fills `buffer`, or a larger one if need be. */
export async function packOutput(
  segments: Segment[],
  encode: Encoder,
  buffer: Uint8Array<ArrayBuffer>,
): Promise<OutputChunk> {
  const packed = new ByteBuilder(0);
  // Fresh memory is slow to touch, so the buffer is sized once, with room for the next batch to be a little larger.
  const size = segments.reduce((sum, { bytes }) => sum + bytes.length, 0);
  packed.buffer = buffer.length >= size ? buffer : new Uint8Array(size + (size >> 2));
  const items: OutputChunk["items"] = [];
  for (const { file, bytes } of segments) {
    const start = packed.length;
    const ready = bytes.length >= MIN_WRITE_BYTES;
    packed.bytes(ready ? await encode(file, bytes) : bytes);
    items.push({ file, start, end: packed.length, ready });
  }
  return { buffer: packed.buffer, items };
}
