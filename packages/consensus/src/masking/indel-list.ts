import { textOf } from "../bases.ts";
import { columnAt, DELETION, INSERTION, type IndelHandler } from "../polish/pileup.ts";

/** The reads' indels, chained by the position before them. Noisy reads have millions, of which the log lists a few. */
export class IndelList {
  #latest: Int32Array;
  readonly #previous: number[] = [];
  readonly #columns: number[] = [];
  readonly #alleles: (string | number)[] = [];

  constructor(length: number) {
    this.#latest = new Int32Array(length).fill(-1);
  }

  readonly add: IndelHandler = (read, position, size, offset) => {
    this.#columns.push(size > 0 ? INSERTION + columnAt(read, position - 1) : DELETION + columnAt(read, position));
    this.#alleles.push(size > 0 ? textOf(read.bases, offset, offset + size) : -size);
    this.#latest[position - 1] = this.#previous.push(this.#latest[position - 1]) - 1;
  };

  /** Forgets the positions outside a span. */
  crop(start: number, end: number): this {
    this.#latest = this.#latest.subarray(start, end);
    return this;
  }

  /** The pileup's column, and the inserted bases or the deleted length, of each indel that follows a position. */
  after(position: number): { column: number; allele: string | number }[] {
    const found = [];
    for (let i = this.#latest[position]; i >= 0; i = this.#previous[i]) {
      found.push({ column: this.#columns[i], allele: this.#alleles[i] });
    }
    return found;
  }
}
