import type { ByteReader } from "@haplokit/core/internal/bytes";
import { Heap } from "@haplokit/core/internal/kernel";
import { damaged, wrongChecksum } from "../faults.ts";
import { StoredBytes } from "../stored-bytes.ts";
import { BitReader } from "./bit-reader.ts";
import { BLOCK_BYTES_PER_LEVEL, BLOCK_MARK, blockCrc, DIGIT_ZERO, END_MARK, MAGIC, streamCrc } from "./format.ts";
import { readBlock } from "./read-block.ts";

const MAX_BLOCK_BYTES = 9 * BLOCK_BYTES_PER_LEVEL;
/** A block does not say how long it is, so the most that it can take is read first: 20 bits a symbol, and its codes. */
const maxStoredBytes = (blockBytes: number) => 2.5 * blockBytes + (1 << 16);
const PIECE_BYTES = 1 << 18;

export async function* decode(reader: ByteReader): AsyncGenerator<Uint8Array> {
  const heap = new Heap();
  const stored = new StoredBytes(reader, "bzip2", heap, 2 * maxStoredBytes(MAX_BLOCK_BYTES));
  const block = new Uint8Array(MAX_BLOCK_BYTES);
  const links = new Int32Array(MAX_BLOCK_BYTES);
  const piece = new Uint8Array(PIECE_BYTES + 256);

  while (await stored.hasMember(MAGIC)) {
    const level = (await stored.take(4))[3] - DIGIT_ZERO;
    if (level < 1 || level > 9) throw damaged("bzip2", "its header is not valid");
    const blockBytes = level * BLOCK_BYTES_PER_LEVEL;
    for (let crc = 0, bitOffset = 0; ; ) {
      await stored.fill(maxStoredBytes(blockBytes));
      const bits = new BitReader(heap.u8, 8 * stored.at + bitOffset, stored.end);
      const mark = [bits.read(24), bits.read(24)];
      const expected = bits.int32();
      if (mark.every((half, i) => half === END_MARK[i])) {
        if (crc !== expected) throw wrongChecksum("bzip2");
        stored.at = (bits.position + 7) >> 3;
        break;
      }
      if (mark.some((half, i) => half !== BLOCK_MARK[i])) throw damaged("bzip2", "a block's mark is missing");
      const length = readBlock(bits, block.subarray(0, blockBytes), links);
      stored.at = bits.position >> 3;
      bitOffset = bits.position & 7;

      let actual = 0;
      for (const runs = new RunExpander(block.subarray(0, length)); !runs.done; ) {
        const plain = runs.expandInto(piece);
        actual = blockCrc(plain, actual);
        if (runs.done && actual !== expected) throw wrongChecksum("bzip2");
        yield plain;
      }
      crc = streamCrc(crc, actual);
    }
    await stored.skipZeros();
  }
}

/** Four equal bytes are followed by the count of further ones, so a block may grow fifty-fold. */
class RunExpander {
  readonly #block: Uint8Array;
  #at = 0;

  constructor(block: Uint8Array) {
    this.#block = block;
  }

  get done(): boolean {
    return this.#at >= this.#block.length;
  }

  expandInto(piece: Uint8Array): Uint8Array {
    const block = this.#block;
    let at = this.#at;
    let length = 0;
    while (at < block.length && length < PIECE_BYTES - 4) {
      const value = block[at];
      let run = 1;
      for (at++; run < 4 && at < block.length && block[at] === value; at++) run++;
      if (run === 4 && at < block.length) run += block[at++];
      while (run-- > 0) piece[length++] = value;
    }
    this.#at = at;
    return piece.subarray(0, length);
  }
}
