// Blosc frames. numcodecs compresses them, but its bit shuffle takes most of the time of a read and always assumes
// four-byte values. So a kernel shuffles, and numcodecs is shown frames that claim not to be shuffled.
import { Heap } from "@haplokit/core/kernel";
import Blosc from "numcodecs/blosc";
import { instantiate } from "../generated/bit-shuffle.ts";

export const COMPRESSOR = { id: "blosc", cname: "zstd", clevel: 7, shuffle: 0, blocksize: 0 } as const;
export const BIT_SHUFFLING_COMPRESSOR = { ...COMPRESSOR, shuffle: 2 } as const;

const HEADER_BYTES = 16;
const [VERSION_AT, FLAGS_AT, TYPE_SIZE_AT, PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT] = [0, 2, 3, 4, 8, 12];
const [BYTE_SHUFFLED, NOT_COMPRESSED, BIT_SHUFFLED, NOT_SPLIT] = [1, 2, 4, 16];
const FORMAT_VERSION = 2;
/** What Blosc itself picks for zstd at this level. */
const BLOCK_BYTES = 1 << 19;
const KERNEL_OVERRUN = 64;

const field = (frame: Uint8Array, at: number) => new DataView(frame.buffer, frame.byteOffset).getInt32(at, true);
const codec = (blocksize = 0) => Blosc.fromConfig({ ...COMPRESSOR, blocksize });

/** Whether the header agrees with the frame's length, and with the size of its contents where that is known. */
export function isWholeFrame(frame: Uint8Array, plainBytes?: number): boolean {
  return (
    frame.length >= HEADER_BYTES &&
    field(frame, STORED_SIZE_AT) === frame.length &&
    field(frame, BLOCK_SIZE_AT) > 0 &&
    (plainBytes === undefined || field(frame, PLAIN_SIZE_AT) === plainBytes)
  );
}

export const compress = (bytes: Uint8Array): Promise<Uint8Array> => codec().encode(bytes);

export async function compressBitShuffled(bytes: Uint8Array): Promise<Uint8Array> {
  const blockBytes = Math.min(bytes.length, BLOCK_BYTES);
  if (blockBytes % 8 !== 0) return compress(bytes);
  const planes = new Uint8Array(bytes);
  eachBlock(planes, blockBytes, "shuffle");
  const frame = await codec(blockBytes).encode(planes);
  // Blosc keeps small or random data as it is, and readers then leave it as they find it.
  const isAsAsked = (frame[FLAGS_AT] & (NOT_COMPRESSED | NOT_SPLIT)) === NOT_SPLIT;
  if (!isAsAsked || field(frame, BLOCK_SIZE_AT) !== blockBytes) return compress(bytes);
  frame[FLAGS_AT] |= BIT_SHUFFLED;
  frame[TYPE_SIZE_AT] = 1;
  return frame;
}

export async function decompress(frame: Uint8Array): Promise<Uint8Array> {
  const suitsKernel =
    frame[VERSION_AT] === FORMAT_VERSION &&
    frame[TYPE_SIZE_AT] === 1 &&
    (frame[FLAGS_AT] & (BYTE_SHUFFLED | NOT_COMPRESSED | BIT_SHUFFLED)) === BIT_SHUFFLED;
  if (!suitsKernel) return codec().decode(frame);
  const unflagged = new Uint8Array(frame);
  unflagged[FLAGS_AT] &= ~BIT_SHUFFLED;
  const planes = await codec().decode(unflagged);
  eachBlock(planes, field(frame, BLOCK_SIZE_AT), "unshuffle");
  return planes;
}

let heap: Heap | undefined;

/** In place. Blosc leaves a block alone unless its length is a multiple of 8. */
function eachBlock(bytes: Uint8Array, blockBytes: number, action: "shuffle" | "unshuffle"): void {
  heap ??= new Heap();
  for (let start = 0; start < bytes.length; start += blockBytes) {
    const block = bytes.subarray(start, start + blockBytes);
    if (block.length % 8 !== 0) continue;
    const from = heap.store(block);
    const to = heap.allocate(block.length + KERNEL_OVERRUN);
    instantiate(heap)[action](from, block.length, to);
    block.set(heap.u8.subarray(to, to + block.length));
    heap.release(from);
  }
}
