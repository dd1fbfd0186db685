// An LZ4 block is a run of sequences: literal bytes, then a copy of earlier output. The last has only literals.
import { damaged } from "../faults.ts";

const LONG = 15;
const MIN_COPY_LENGTH = 4;

/** Fills `target` with the contents of one block, which must be of exactly that size. */
export function decodeLz4(block: Uint8Array, target: Uint8Array): void {
  let [from, to] = [0, 0];
  const lengthOf = (nibble: number): number => {
    let length = nibble;
    for (let byte = nibble === LONG ? 255 : 0; byte === 255; length += byte) byte = block[from++];
    return length;
  };
  // A read past the end gives NaN, which fails every test.
  for (;;) {
    const token = block[from++];
    const literals = lengthOf(token >> 4);
    if (!(from + literals <= block.length && to + literals <= target.length)) break;
    for (const end = to + literals; to < end; ) target[to++] = block[from++];
    if (from === block.length && to === target.length) return;
    const distance = block[from++] + 256 * block[from++];
    const end = to + MIN_COPY_LENGTH + lengthOf(token & LONG);
    if (!(distance > 0 && distance <= to && end <= target.length)) break;
    for (; to < end; to++) target[to] = target[to - distance];
  }
  throw damaged("LZ4", "a block cannot be decoded");
}
