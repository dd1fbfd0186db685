import type { ByteReader } from "@haplokit/core/internal/bytes";
import { Heap } from "@haplokit/core/internal/kernel";
import { Checksums, readInt32 } from "../checksums.ts";
import type { DecodeOptions } from "../codec.ts";
import { damaged, truncated, wrongChecksum } from "../faults.ts";
import { instantiate } from "../generated/inflate.ts";
import { StoredBytes } from "../stored-bytes.ts";
import { skipHeader } from "./header.ts";

const MAGIC = [0x1f, 0x8b];
/** BAM's blocks end with its records, so nothing but the end marker shows that it is whole. */
const BAM_MAGIC = 0x014d4142;
const INPUT_BYTES = 1 << 18;
const PIECE_BYTES = 1 << 18;
const WINDOW_BYTES = 1 << 15;

/** The kernel's statuses. */
const FINISHED = 0;
const NEEDS_INPUT = 1;
const FAULTS: Record<number, string> = {
  3: "a block's header is not valid",
  4: "a symbol has no meaning",
  5: "a match starts before the data",
};

function createInflater() {
  const heap = new Heap();
  const kernel = instantiate(heap);
  heap.allocate(kernel.reservedBytes());
  kernel.prepare();
  return { heap, kernel, checksums: new Checksums(heap) };
}

/** Setting one up takes longer than inflating a small file, so the last one that reached its end is used again. */
let idle: ReturnType<typeof createInflater> | undefined;

export async function* decode(reader: ByteReader, options: DecodeOptions): AsyncGenerator<Uint8Array> {
  const inflater = idle ?? createInflater();
  idle = undefined;
  const { heap, kernel, checksums } = inflater;
  const mark = heap.allocate(0);
  const stored = new StoredBytes(reader, "gzip", heap, INPUT_BYTES);
  const history = heap.allocate(WINDOW_BYTES + PIECE_BYTES + kernel.overrunBytes());
  const limit = history + WINDOW_BYTES + PIECE_BYTES;

  let lacksEndMarker = false;
  let isBam: boolean | undefined;
  while (await stored.hasMember(MAGIC)) {
    const isBgzf = await skipHeader(stored, checksums);
    let out = history;
    let crc = 0;
    let length = 0;
    for (let status = NEEDS_INPUT; status !== FINISHED; ) {
      if (out >= limit) {
        heap.u8.copyWithin(history, out - WINDOW_BYTES, out);
        out = history + WINDOW_BYTES;
      }
      status = kernel.inflate(stored.at, stored.end, history, out, limit);
      if (status in FAULTS) throw damaged("gzip", FAULTS[status]);
      stored.at = kernel.inputAt();
      const piece = heap.u8.subarray(out, kernel.outputAt());
      out += piece.length;
      crc = checksums.crc32(piece, crc);
      length = (length + piece.length) | 0;
      if (status === FINISHED) {
        const trailer = await stored.take(8);
        if (readInt32(trailer) !== crc) throw wrongChecksum("gzip");
        if (readInt32(trailer, 4) !== length) throw wrongChecksum("gzip", "length");
      }
      if (piece.length > 0) {
        isBam ??= readInt32(heap.u8, history) === BAM_MAGIC;
        yield piece;
      }
      if (status === NEEDS_INPUT && !(await stored.fill(stored.available + 1))) throw truncated("gzip");
    }
    lacksEndMarker = isBgzf && length > 0;
    await stored.skipZeros();
  }
  heap.release(mark);
  idle = inflater;
  if (lacksEndMarker && (isBam || options.requireEndMarker)) throw truncated("bgzf");
}
