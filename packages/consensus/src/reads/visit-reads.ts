import { bytesOf } from "../bases.ts";
import { PrimerFinder } from "../schemes/primer-finder.ts";
import { PlacedRead } from "./placed-read.ts";
import type { ReadSample, SampledAmplicon } from "./sample-reads.ts";

/** Unpacks sampled reads along the reference, each without what lies beyond its own primers. */
export class ReadVisitor {
  readonly #sample: ReadSample;
  readonly #reference: Uint8Array;
  readonly #primers: PrimerFinder;
  readonly #read: PlacedRead;

  constructor(sample: ReadSample) {
    this.#sample = sample;
    this.#reference = bytesOf(sample.reference.sequence);
    this.#primers = new PrimerFinder(sample.amplicons, this.#reference.length, sample.tech);
    this.#read = new PlacedRead();
  }

  /** The rows are of one amplicon, or of none. The read is valid during the call, and mates come together. */
  visit(amplicon: SampledAmplicon | undefined, rows: readonly number[], visit: (read: PlacedRead) => void): void {
    const { kept } = this.#sample;
    const read = this.#read;
    const visitWithinPrimers = () => {
      if (read.cut(read.outerLeft, read.outerRight)) visit(read);
    };
    for (const row of rows) {
      const leftPrimer = this.#primers.leftOf(amplicon, kept.left[row]);
      const rightPrimer = this.#primers.rightOf(amplicon, kept.right[row]);
      read.outerLeft = leftPrimer.left;
      read.cleanLeft = leftPrimer.right;
      read.cleanRight = rightPrimer.left;
      read.outerRight = rightPrimer.right;
      read.fragment = row;
      kept.unpack(row, read, this.#reference, visitWithinPrimers);
    }
  }
}
