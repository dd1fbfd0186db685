import { invalidOption } from "./errors.ts";

const rotateLeft = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

/** MurmurHash3's finaliser: a bijection, so that distinct seeds give distinct states. */
function mix(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

const GOLDEN_RATIO = 0x9e3779b9;
/** Keeps `Math.exp(-mean)` far from underflow. */
const POISSON_STEP = 500;

/** A seeded generator (xoshiro128**). It is for simulation, not for secrets. */
export class Random {
  readonly #state = new Int32Array(4);

  constructor(seed: number) {
    if (!Number.isSafeInteger(seed)) throw invalidOption(`the seed must be a whole number, not ${seed}`);
    const halves = [seed | 0, Math.floor(seed / 2 ** 32) | 0];
    let word = 0;
    for (let i = 0; i < 4; i++) {
      word = mix(word + GOLDEN_RATIO + halves[i & 1]);
      this.#state[i] = word;
    }
  }

  uint32(): number {
    const state = this.#state;
    const result = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return result >>> 0;
  }

  /** Uniform on [0, 1), with 53 random bits. */
  float(): number {
    return ((this.uint32() >>> 5) * 2 ** 26 + (this.uint32() >>> 6)) / 2 ** 53;
  }

  /** A whole number from 0 up to but not including `limit`. */
  below(limit: number): number {
    return Math.floor(this.float() * limit);
  }

  exponential(mean = 1): number {
    return -mean * Math.log1p(-this.float());
  }

  /** Takes time in proportion to `mean`, as placing that many events does anyway. */
  poisson(mean: number): number {
    if (!(mean >= 0 && mean < Infinity)) throw invalidOption(`a Poisson mean must be finite and from 0, not ${mean}`);
    let count = 0;
    for (let left = mean; left > 0; left -= POISSON_STEP) {
      const threshold = Math.exp(-Math.min(left, POISSON_STEP));
      for (let product = this.float(); product > threshold; product *= this.float()) count++;
    }
    return count;
  }

  /** Shuffles `items` in place and returns them. */
  shuffle<Items extends { length: number; [index: number]: unknown }>(items: Items): Items {
    for (let i = items.length - 1; i > 0; i--) {
      const other = this.below(i + 1);
      const item = items[i];
      items[i] = items[other];
      items[other] = item;
    }
    return items;
  }
}
