import { int32Bytes } from "../checksums.ts";
import type { Encode } from "../codec.ts";
import { instantiate } from "../generated/lzma-encode.ts";
import { inWorkspace } from "../workspace.ts";
import { CHECK, FOOTER_MAGIC, LZMA2_FILTER, paddingAfter, STREAM_MAGIC, varintBytes } from "./container.ts";

const SEARCH_DEPTHS = [2, 4, 8, 16, 24, 32, 64, 128, 256, 512];
const MIN_WINDOW_BITS = 12;
const MAX_WINDOW_BITS = 22;
const CHUNK_BYTES = 1 << 17;
const FLAGS = [0, CHECK.crc32];

const padded = (bytes: number[]) => [...bytes, ...new Uint8Array(paddingAfter(bytes.length))];

export const encode: Encode = (bytes, level, out) =>
  inWorkspace(({ heap, checksums }) => {
    const put = (...values: number[]) => out.bytes(Uint8Array.from(values));
    const crcAt = (start: number, length: number) =>
      int32Bytes(checksums.crc32(heap.u8.subarray(start, start + length)));
    const crcOf = (values: number[]) => crcAt(heap.store(Uint8Array.from(values)), values.length);
    put(...STREAM_MAGIC, ...FLAGS, ...crcOf(FLAGS));

    const records: number[] = [];
    if (bytes.length > 0) {
      const blockStart = out.length;
      const windowBits = Math.min(MAX_WINDOW_BITS, Math.max(MIN_WINDOW_BITS, 32 - Math.clz32(bytes.length - 1)));
      const header = padded([2, 0, LZMA2_FILTER, 1, 2 * (windowBits - MIN_WINDOW_BITS)]);
      put(...header, ...crcOf(header));

      const kernel = instantiate(heap);
      const start = heap.store(bytes);
      const chunk = heap.allocate(CHUNK_BYTES);
      const work = heap.allocate(kernel.workBytes(windowBits));
      kernel.begin(work, windowBits, SEARCH_DEPTHS[level], start, start + bytes.length);
      for (let size = kernel.encodeChunk(chunk); size > 0; size = kernel.encodeChunk(chunk)) {
        out.bytes(heap.u8, chunk, chunk + size);
      }
      out.byte(0);
      const blockBytes = out.length - blockStart;
      put(...new Uint8Array(paddingAfter(blockBytes)), ...crcAt(start, bytes.length));
      records.push(...varintBytes(blockBytes + 4), ...varintBytes(bytes.length));
    }

    const index = padded([0, Math.sign(bytes.length), ...records]);
    const footer = [...int32Bytes(index.length / 4), ...FLAGS];
    put(...index, ...crcOf(index), ...crcOf(footer), ...footer, ...FOOTER_MAGIC);
  });
