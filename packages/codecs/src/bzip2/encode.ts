import type { Encode } from "../codec.ts";
import {
  BLOCK_BYTES_PER_LEVEL,
  BLOCK_MARK,
  blockCrc,
  DIGIT_ZERO,
  END_MARK,
  MAGIC,
  moveToFront,
  streamCrc,
} from "./format.ts";
import { suffixArray } from "./suffix-array.ts";
import { BitWriter, writeSymbols } from "./write-symbols.ts";

/** The bzip2 program fills its blocks no further, and some readers count on that. */
const BLOCK_SLACK = 19;
const MAX_RUN_LENGTH = 255;

export const encode: Encode = (bytes, level, out) => {
  const bits = new BitWriter(out);
  for (const byte of [...MAGIC, DIGIT_ZERO + level]) bits.put(8, byte);
  const buffer = new Uint8Array(Math.min(level * BLOCK_BYTES_PER_LEVEL - BLOCK_SLACK, 2 * bytes.length + 5));
  let crc = 0;
  for (let rest = bytes; rest.length > 0; ) {
    const { block, taken } = shortenRuns(rest, buffer);
    const checksum = blockCrc(rest.subarray(0, taken));
    for (const half of BLOCK_MARK) bits.put(24, half);
    bits.int32(checksum);
    writeBlock(bits, block);
    crc = streamCrc(crc, checksum);
    rest = rest.subarray(taken);
  }
  for (const half of END_MARK) bits.put(24, half);
  bits.int32(crc);
  bits.finish();
};

function shortenRuns(bytes: Uint8Array, buffer: Uint8Array): { block: Uint8Array; taken: number } {
  let taken = 0;
  let length = 0;
  while (taken < bytes.length && length + 5 <= buffer.length) {
    const value = bytes[taken];
    let run = 1;
    for (taken++; run < MAX_RUN_LENGTH && taken < bytes.length && bytes[taken] === value; taken++) run++;
    for (let i = Math.min(run, 4); i > 0; i--) buffer[length++] = value;
    if (run >= 4) buffer[length++] = run - 4;
  }
  return { block: buffer.subarray(0, length), taken };
}

function writeBlock(bits: BitWriter, block: Uint8Array): void {
  const origin = sortRotations(block);
  bits.put(1, 0);
  bits.put(24, origin);
  const alphabet = writeAlphabet(bits, block);
  writeSymbols(bits, toSymbols(block, alphabet), alphabet.length + 2);
}

/** The Burrows-Wheeler transform, in place. Returns the row of the original. */
function sortRotations(block: Uint8Array): number {
  // The suffixes of the least rotation sort as its rotations do.
  const shift = minRotation(block);
  const text = new Int32Array(block.length);
  text.set(block.subarray(shift));
  text.set(block.subarray(0, shift), block.length - shift);
  const order = suffixArray(text, 256);
  for (let i = 0; i < block.length; i++) block[i] = text[(order[i] || block.length) - 1];
  return order.indexOf((block.length - shift) % block.length);
}

function minRotation(block: Uint8Array): number {
  const { length } = block;
  const wrapped = (at: number) => block[at < length ? at : at - length];
  let a = 0;
  let b = 1;
  for (let agreed = 0; a < length && b < length && agreed < length; ) {
    const difference = wrapped(a + agreed) - wrapped(b + agreed);
    agreed++;
    if (difference === 0) continue;
    if (difference > 0) a += agreed;
    else b += agreed;
    if (a === b) b++;
    agreed = 0;
  }
  return Math.min(a, b);
}

function writeAlphabet(bits: BitWriter, block: Uint8Array): Uint8Array {
  const rows = new Uint16Array(16);
  for (let i = 0; i < block.length; i++) rows[block[i] >> 4] |= 0x8000 >> (block[i] & 15);
  for (const row of rows) bits.put(1, Math.sign(row));
  for (const row of rows) if (row) bits.put(16, row);
  return Uint8Array.from({ length: 256 }, (_, byte) => byte).filter(
    (byte) => rows[byte >> 4] & (0x8000 >> (byte & 15)),
  );
}

/** Each byte's place among the recent ones, with runs of the first place counted in the digits 1 and 2. */
function toSymbols(sorted: Uint8Array, recent: Uint8Array): Uint16Array {
  const symbols = new Uint16Array(sorted.length + 1);
  let count = 0;
  for (let at = 0; at < sorted.length; at++) {
    let run = 0;
    for (; at < sorted.length && sorted[at] === recent[0]; at++) run++;
    for (; run > 0; run = (run - 1) >> 1) symbols[count++] = (run - 1) & 1;
    if (at === sorted.length) break;
    let index = 1;
    while (recent[index] !== sorted[at]) index++;
    moveToFront(recent, index);
    symbols[count++] = index + 1;
  }
  symbols[count++] = recent.length + 1;
  return symbols.subarray(0, count);
}
