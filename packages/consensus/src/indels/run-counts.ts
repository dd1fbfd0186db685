import { BASE_CODES } from "../bases.ts";
import { type AmpliconPileup, DELETION, INSERTION, WIDTH } from "../polish/pileup.ts";

/** For one homopolymer at a time, by strand: the reads over it, and those that shorten and lengthen it. */
export class RunCounts {
  left = 0;
  right = 0;
  readonly reads = [0, 0];
  readonly shorter = [0, 0];
  readonly longer = [0, 0];

  constructor(
    readonly pileup: AmpliconPileup,
    readonly draft: string,
  ) {}

  /** Counts the homopolymer that holds a position. */
  moveTo(inside: number): void {
    const { draft } = this;
    const { counts, longDeletions } = this.pileup;
    let left = inside;
    let right = inside + 1;
    while (left > 0 && draft.charCodeAt(left - 1) === draft.charCodeAt(inside)) left--;
    while (right < draft.length && draft.charCodeAt(right) === draft.charCodeAt(left)) right++;
    this.left = left;
    this.right = right;
    // A read that lengthens this one and shortens the next is aligned with a substitution where they meet.
    const followsRun = left > 1 && draft[left - 1] === draft[left - 2];
    const precedesRun = right + 1 < draft.length && draft[right] === draft[right + 1];
    const ownBase = 2 * BASE_CODES[draft.charCodeAt(left)];
    for (let strand = 0; strand < 2; strand++) {
      const first = WIDTH * left + strand;
      const reads =
        counts[first] + counts[first + 2] + counts[first + 4] + counts[first + 6] + counts[first + DELETION];
      let shorter = 0;
      // An insertion is counted at the base before it.
      let longer = left > 0 ? counts[first - WIDTH + INSERTION] : 0;
      if (followsRun) longer += counts[first - WIDTH + ownBase];
      if (precedesRun) longer += counts[WIDTH * right + strand + ownBase];
      for (let position = left, cell = first; position < right; position++, cell += WIDTH) {
        shorter = Math.max(shorter, counts[cell + DELETION] - longDeletions[2 * position + strand]);
        if (cell > first) longer += counts[cell - WIDTH + INSERTION];
      }
      this.reads[strand] = reads;
      this.shorter[strand] = Math.min(reads, shorter);
      this.longer[strand] = Math.min(reads, longer);
    }
  }
}
