import { damaged, truncated } from "../faults.ts";

/** Reads bits, the highest first. Four bytes past `end` must be readable. */
export class BitReader {
  /** In bits. */
  position: number;
  readonly #view: DataView;
  readonly #limit: number;

  constructor(bytes: Uint8Array, position: number, end: number) {
    this.#view = new DataView(bytes.buffer);
    this.position = position;
    this.#limit = 8 * end;
  }

  /** Up to 24 bits. */
  peek(count: number): number {
    return (this.#view.getInt32(this.position >> 3) << (this.position & 7)) >>> (32 - count);
  }

  skip(count: number): void {
    this.position += count;
    if (this.position > this.#limit) throw truncated("bzip2");
  }

  read(count: number): number {
    const value = this.peek(count);
    this.skip(count);
    return value;
  }

  int32(): number {
    return (this.read(16) << 16) | this.read(16);
  }
}

const MAX_CODE_LENGTH = 20;
const QUICK_BITS = 10;

export class HuffmanDecoder {
  /** By the next bits: the symbol times 32 plus its length, or 0 for a longer code. */
  readonly #quick = new Uint16Array(1 << QUICK_BITS);
  /** For each length, the first code beyond it, and what takes a code to its place in `#symbols`. */
  readonly #limits = new Int32Array(MAX_CODE_LENGTH + 1);
  readonly #offsets = new Int32Array(MAX_CODE_LENGTH + 1);
  readonly #symbols: number[] = [];

  /** Reads the code's lengths. */
  constructor(bits: BitReader, symbolCount: number) {
    let current = bits.read(5);
    const lengths = Array.from({ length: symbolCount }, () => {
      for (; current >= 1 && current <= MAX_CODE_LENGTH; current += bits.read(1) ? -1 : 1)
        if (!bits.read(1)) return current;
      throw damaged("bzip2", "a Huffman code is not valid");
    });
    for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++, code *= 2) {
      this.#offsets[length] = this.#symbols.length - code;
      for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1), code++) {
        this.#symbols.push(symbol);
        const spare = QUICK_BITS - length;
        if (spare >= 0) this.#quick.fill(32 * symbol + length, code << spare, (code + 1) << spare);
      }
      this.#limits[length] = code;
    }
  }

  read(bits: BitReader): number {
    const entry = this.#quick[bits.peek(QUICK_BITS)];
    if (entry !== 0) {
      bits.skip(entry & 31);
      return entry >> 5;
    }
    for (let length = QUICK_BITS + 1; length <= MAX_CODE_LENGTH; length++) {
      if (bits.peek(length) < this.#limits[length]) return this.#symbols[this.#offsets[length] + bits.read(length)];
    }
    throw damaged("bzip2", "a symbol has no code");
  }
}
