import { damaged, unsupported } from "../faults.ts";
import { type BitReader, HuffmanDecoder } from "./bit-reader.ts";
import { GROUP_SYMBOLS, MAX_CODES, moveToFront, RUN_B } from "./format.ts";

const badBlock = () => damaged("bzip2", "a block cannot be decoded");

/** Decodes a block into `block`, where its runs are still shortened, and returns its length. `links` is as long. */
export function readBlock(bits: BitReader, block: Uint8Array, links: Int32Array): number {
  if (bits.read(1)) throw unsupported("bzip2", "the randomised blocks of releases before 0.9.5");
  const origin = bits.read(24);
  const alphabet = readAlphabet(bits);
  const length = readSorted(bits, alphabet, readGroupCodes(bits, alphabet.length + 2), block);
  if (origin >= length) throw badBlock();
  unsort(block.subarray(0, length), origin, links);
  return length;
}

function readAlphabet(bits: BitReader): Uint8Array {
  const alphabet: number[] = [];
  const rows = bits.read(16);
  for (let row = 0; row < 16; row++) {
    if (!(rows & (0x8000 >> row))) continue;
    for (let column = 0; column < 16; column++) if (bits.read(1)) alphabet.push(16 * row + column);
  }
  if (alphabet.length === 0) throw badBlock();
  return Uint8Array.from(alphabet);
}

function readGroupCodes(bits: BitReader, symbolCount: number): HuffmanDecoder[] {
  const codeCount = bits.read(3);
  if (codeCount < 2 || codeCount > MAX_CODES) throw badBlock();
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5);
  const selectors = Array.from({ length: bits.read(15) }, () => {
    let index = 0;
    while (bits.read(1)) if (++index === codeCount) throw badBlock();
    return moveToFront(recent, index);
  });
  const codes = Array.from({ length: codeCount }, () => new HuffmanDecoder(bits, symbolCount));
  return selectors.map((selector) => codes[selector]);
}

function readSorted(bits: BitReader, recent: Uint8Array, groupCodes: HuffmanDecoder[], block: Uint8Array): number {
  const endSymbol = recent.length + 1;
  let length = 0;
  let digitWeight = 1;
  for (const code of groupCodes) {
    for (let i = 0; i < GROUP_SYMBOLS; i++) {
      const symbol = code.read(bits);
      if (symbol === endSymbol) return length;
      if (symbol <= RUN_B) {
        const end = length + (digitWeight << symbol);
        if (end > block.length) throw badBlock();
        for (const value = recent[0]; length < end; length++) block[length] = value;
        digitWeight *= 2;
      } else {
        if (length === block.length) throw badBlock();
        block[length++] = moveToFront(recent, symbol - 1);
        digitWeight = 1;
      }
    }
  }
  throw badBlock();
}

/** Undoes the Burrows-Wheeler transform in place. */
function unsort(block: Uint8Array, origin: number, links: Int32Array): void {
  const starts = new Int32Array(257);
  for (let i = 0; i < block.length; i++) starts[block[i] + 1]++;
  for (let byte = 0; byte < 256; byte++) starts[byte + 1] += starts[byte];
  for (let i = 0; i < block.length; i++) links[starts[block[i]]++] = (i << 8) | block[i];
  for (let i = 0, link = origin << 8; i < block.length; i++) {
    link = links[link >> 8];
    block[i] = link;
  }
}
