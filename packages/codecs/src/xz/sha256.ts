const primes: number[] = [];
for (let n = 2; primes.length < 64; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
const fractionBits = (value: number) => (value % 1) * 2 ** 32;
const ROUND_CONSTANTS = Int32Array.from(primes, (prime) => fractionBits(Math.cbrt(prime)));
const rotate = (word: number, bits: number) => (word >>> bits) | (word << -bits);

/** For `xz --check=sha256`. Web Crypto cannot hash a stream. */
export class Sha256 {
  readonly #state = Int32Array.from(primes.slice(0, 8), (prime) => fractionBits(Math.sqrt(prime)));
  readonly #words = new Int32Array(64);
  #length = 0;

  update(bytes: Uint8Array): void {
    const words = this.#words;
    let filled = this.#length % 64;
    for (let i = 0; i < bytes.length; i++) {
      words[filled >> 2] = (words[filled >> 2] << 8) | bytes[i];
      filled = (filled + 1) & 63;
      if (filled === 0) this.#mix();
    }
    this.#length += bytes.length;
  }

  digest(): Uint8Array {
    const padding = new Uint8Array(9 + ((55 - this.#length) & 63));
    padding[0] = 0x80;
    new DataView(padding.buffer).setBigUint64(padding.length - 8, 8n * BigInt(this.#length));
    this.update(padding);
    return Uint8Array.from({ length: 32 }, (_, i) => this.#state[i >> 2] >> (24 - 8 * (i & 3)));
  }

  #mix(): void {
    const words = this.#words;
    for (let i = 16; i < 64; i++) {
      const early = words[i - 15];
      const late = words[i - 2];
      const mixed =
        (rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3)) + (rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10));
      words[i] = words[i - 16] + words[i - 7] + mixed;
    }
    let [a, b, c, d, e, f, g, h] = this.#state;
    for (let i = 0; i < 64; i++) {
      const sum =
        h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + ROUND_CONSTANTS[i] + words[i];
      const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
      h = g;
      g = f;
      f = e;
      e = (d + sum) | 0;
      d = c;
      c = b;
      b = a;
      a = (sum + majority) | 0;
    }
    for (const [i, word] of [a, b, c, d, e, f, g, h].entries()) this.#state[i] += word;
  }
}
