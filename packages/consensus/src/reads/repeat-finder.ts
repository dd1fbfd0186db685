import type { Interval } from "@haplokit/core";
import { MIN_TIED_READS, MIN_TIED_SHARE } from "../tuning.ts";

/** Finds the repeats that are too long for the reads, from those reads that fit as well in another place. */
export class RepeatFinder {
  readonly #depthChanges: Int32Array;
  #reads = 0;

  constructor(referenceLength: number) {
    this.#depthChanges = new Int32Array(referenceLength + 1);
  }

  add(left: number, right: number): void {
    this.#depthChanges[left]++;
    this.#depthChanges[right]--;
    this.#reads++;
  }

  /** `depth` is that of all reads. */
  find(depth: Int32Array): Interval[] {
    const repeats: { left: number; right: number }[] = [];
    if (this.#reads < MIN_TIED_READS) return repeats;
    for (let position = 0, tied = 0; position < depth.length; position++) {
      tied += this.#depthChanges[position];
      if (tied < MIN_TIED_READS || tied < MIN_TIED_SHARE * depth[position]) continue;
      const last = repeats.at(-1);
      if (last?.right === position) last.right++;
      else repeats.push({ left: position, right: position + 1 });
    }
    return repeats;
  }
}
