import { viewOf } from "@haplokit/core/internal/bytes";

/** Compares reads with a sequence four bases at a time, since they mostly agree. */
export class Matcher {
  readonly #sequence: DataView;
  #read: Uint8Array | undefined;
  #readWords: DataView;

  constructor(readonly sequence: Uint8Array) {
    this.#sequence = this.#readWords = viewOf(sequence);
  }

  /** How many of a read's bases from `offset`, up to `most`, are the sequence's from `position`. */
  matchLength(read: Uint8Array, offset: number, position: number, most: number): number {
    if (read !== this.#read) {
      this.#read = read;
      this.#readWords = viewOf(read);
    }
    const words = this.#readWords;
    const sequence = this.#sequence;
    // A damaged BAM may claim more bases than it has.
    const inWords = Math.min(most, read.length - offset, this.sequence.length - position);
    let length = 0;
    while (
      length + 4 <= inWords &&
      words.getInt32(offset + length, true) === sequence.getInt32(position + length, true)
    )
      length += 4;
    while (length < most && read[offset + length] === this.sequence[position + length]) length++;
    return length;
  }
}
