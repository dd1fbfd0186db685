import type { ByteBuilder } from "@haplokit/core/internal/bytes";
import { GROUP_SYMBOLS, MAX_CODES, moveToFront } from "./format.ts";

/** Writes bits, the highest first. */
export class BitWriter {
  readonly #out: ByteBuilder;
  #bits = 0;
  #count = 0;

  constructor(out: ByteBuilder) {
    this.#out = out;
  }

  /** Up to 24 bits. */
  put(count: number, value: number): void {
    this.#bits = (this.#bits << count) | value;
    for (this.#count += count; this.#count >= 8; this.#count -= 8) this.#out.byte(this.#bits >> (this.#count - 8));
  }

  int32(value: number): void {
    this.put(16, value >>> 16);
    this.put(16, value & 0xffff);
  }

  finish(): void {
    this.put(-this.#count & 7, 0);
  }
}

const MAX_CODE_LENGTH = 17;
const REFINEMENTS = 4;
const SYMBOLS_PER_CODE = 400;

/** Writes a block's Huffman codes, each group's choice among them, and the symbols. */
export function writeSymbols(bits: BitWriter, symbols: Uint16Array, symbolCount: number): void {
  const codeCount = Math.max(2, Math.min(MAX_CODES, Math.ceil(symbols.length / SYMBOLS_PER_CODE)));
  const selectors = new Uint8Array(Math.ceil(symbols.length / GROUP_SYMBOLS));
  let lengths = firstGuess(symbols, symbolCount, codeCount);
  for (let i = 0; i < REFINEMENTS; i++) lengths = chooseCodes(symbols, lengths, selectors).map(codeLengths);

  bits.put(3, codeCount);
  bits.put(15, selectors.length);
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5);
  for (const selector of selectors) {
    const index = recent.indexOf(selector);
    moveToFront(recent, index);
    bits.put(index + 1, (2 << index) - 2);
  }
  const codes = lengths.map((code) => writeCode(bits, code));
  for (let i = 0; i < symbols.length; i++) {
    const entry = codes[selectors[(i / GROUP_SYMBOLS) | 0]][symbols[i]];
    bits.put(entry & 31, entry >> 5);
  }
}

/** Each code starts out as the one for a band of symbols with an equal share of the block. */
function firstGuess(symbols: Uint16Array, symbolCount: number, codeCount: number): Uint8Array[] {
  const counts = new Int32Array(symbolCount);
  for (let i = 0; i < symbols.length; i++) counts[symbols[i]]++;
  let symbol = 0;
  let left = symbols.length;
  return Array.from({ length: codeCount }, (_, code) => {
    const lengths = new Uint8Array(symbolCount).fill(MAX_CODE_LENGTH);
    for (const goal = left - left / (codeCount - code); left > goal; left -= counts[symbol++]) lengths[symbol] = 0;
    return lengths;
  });
}

/** Gives each group its cheapest code, and returns how often each code then meets each symbol. */
function chooseCodes(symbols: Uint16Array, lengths: Uint8Array[], selectors: Uint8Array): Int32Array[] {
  const counts = lengths.map((code) => new Int32Array(code.length));
  // A group costs under 1024 bits, so one addition serves three codes.
  const [low, high] = [0, 3].map((first) =>
    Int32Array.from(lengths[0], (_, symbol) =>
      lengths.slice(first, first + 3).reduce((sum, code, i) => sum | (code[symbol] << (10 * i)), 0),
    ),
  );
  for (let group = 0; group < selectors.length; group++) {
    const start = group * GROUP_SYMBOLS;
    const end = Math.min(symbols.length, start + GROUP_SYMBOLS);
    let lowCosts = 0;
    let highCosts = 0;
    for (let i = start; i < end; i++) {
      lowCosts += low[symbols[i]];
      highCosts += high[symbols[i]];
    }
    for (let code = 0, min = 1024; code < lengths.length; code++) {
      const cost = ((code < 3 ? lowCosts : highCosts) >> (10 * (code % 3))) & 1023;
      if (cost >= min) continue;
      min = cost;
      selectors[group] = code;
    }
    const chosen = counts[selectors[group]];
    for (let i = start; i < end; i++) chosen[symbols[i]]++;
  }
  return counts;
}

/** Huffman's lengths, with a code for every symbol. Weights are flattened until the longest fits. */
function codeLengths(counts: Int32Array): Uint8Array {
  const order = [...counts.keys()].sort((a, b) => counts[a] - counts[b]);
  for (let shift = 0; ; shift++) {
    const weights = order.map((symbol) => (counts[symbol] >> shift) + 1);
    const parents = new Int32Array(2 * order.length - 1);
    let leaf = 0;
    let branch = order.length;
    const lightest = () =>
      leaf < order.length && (branch === weights.length || weights[leaf] <= weights[branch]) ? leaf++ : branch++;
    while (weights.length < parents.length) {
      const [a, b] = [lightest(), lightest()];
      parents[a] = parents[b] = weights.push(weights[a] + weights[b]) - 1;
    }
    const depths = new Uint8Array(parents.length);
    for (let node = parents.length - 2; node >= 0; node--) depths[node] = depths[parents[node]] + 1;
    if (Math.max(...depths) > MAX_CODE_LENGTH) continue;
    const lengths = new Uint8Array(order.length);
    for (const [i, symbol] of order.entries()) lengths[symbol] = depths[i];
    return lengths;
  }
}

/** Writes the lengths, and returns each symbol's code times 32 plus its length. */
function writeCode(bits: BitWriter, lengths: Uint8Array): Int32Array {
  let current = lengths[0];
  bits.put(5, current);
  for (const length of lengths) {
    for (; current < length; current++) bits.put(2, 0b10);
    for (; current > length; current--) bits.put(2, 0b11);
    bits.put(1, 0);
  }
  const entries = new Int32Array(lengths.length);
  for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++, code *= 2) {
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol] === length) entries[symbol] = 32 * code++ + length;
    }
  }
  return entries;
}
