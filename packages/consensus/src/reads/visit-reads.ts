import { bytesOf } from "../bases.ts";
import { ownLeftPrimer, ownRightPrimer } from "../schemes/amplicon-finder.ts";
import { bridgeClips } from "./bridge-clips.ts";
import { decodeRead } from "./edit-script.ts";
import { PlacedRead } from "./placed-read.ts";
import type { ReadSample, SampledAmplicon } from "./sample-reads.ts";

/** Unpacks sampled reads along the reference, each without what lies beyond its own primers. */
export class ReadVisitor {
  readonly #sample: ReadSample;
  readonly #reference: Uint8Array;
  readonly #read: PlacedRead;

  constructor(sample: ReadSample) {
    this.#sample = sample;
    this.#reference = bytesOf(sample.reference.sequence);
    this.#read = new PlacedRead(this.#reference.length);
  }

  /** The read is valid during the call. Mates come together, with the same `fragment`. */
  visit(amplicon: SampledAmplicon, rows: readonly number[], visit: (read: PlacedRead, fragment: number) => void): void {
    const { kept, tech, reference } = this.#sample;
    const read = this.#read;
    for (const row of rows) {
      const leftPrimer = ownLeftPrimer(amplicon, kept.left[row], tech);
      const rightPrimer = ownRightPrimer(amplicon, kept.right[row], tech);
      read.outerLeft = leftPrimer.left;
      read.cleanLeft = leftPrimer.right;
      read.cleanRight = rightPrimer.left;
      read.outerRight = rightPrimer.right;
      for (let at = kept.scriptOffsets[row]; at < kept.scriptOffsets[row + 1]; ) {
        at = decodeRead(read, kept.scripts.buffer, at, this.#reference);
        if (!read.cut(read.outerLeft, read.outerRight)) continue;
        bridgeClips(read, reference.sequence);
        visit(read, row);
      }
    }
  }
}
