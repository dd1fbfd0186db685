import { Zstd } from "@hpcc-js/wasm-zstd";
import { int32Bytes } from "../checksums.ts";
import type { Encode } from "../codec.ts";
import { inWorkspace } from "../workspace.ts";

const DESCRIPTOR_AT = 4;
const HAS_CHECKSUM = 4;

export const loadZstd = (): Promise<Pick<Zstd, "compress">> => Zstd.load();

export async function load(): Promise<Encode> {
  const zstd = await loadZstd();
  return (bytes, level, out) => {
    const frame = zstd.compress(bytes, level);
    // The library cannot be asked for a checksum, without which damage could go unnoticed.
    frame[DESCRIPTOR_AT] |= HAS_CHECKSUM;
    out.bytes(frame);
    inWorkspace(({ heap, checksums }) => {
      const start = heap.store(bytes);
      out.bytes(int32Bytes(checksums.xxh64(heap.u8.subarray(start, start + bytes.length))));
    });
  };
}
