import { BASE_CODES, textOf, UNKNOWN } from "../bases.ts";
import type { PlacedRead } from "../reads/placed-read.ts";
import type { ReadSample, SampledAmplicon } from "../reads/sample-reads.ts";
import { ReadVisitor } from "../reads/visit-reads.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";
import { Realigner } from "./realigner.ts";

const CLEAN_COLUMNS = ["A", "a", "C", "c", "G", "g", "T", "t", "I", "i", "D", "d"] as const;
/** Capitals are the forward strand, and `X_` is under the fragment's own primers. */
export const COLUMNS = [...CLEAN_COLUMNS, ...CLEAN_COLUMNS.map((column) => `X_${column}` as const)];
export const WIDTH = 24;
export const INSERTION = 8;
export const DELETION = 10;
export const UNDER_PRIMER = 12;

/** What the reads have at each position of a consensus, with their primers apart. */
export class AmpliconPileup {
  /** `WIDTH` for each position. */
  readonly counts: Int32Array;
  /** By the cell in `counts` of the base before them: the reads with each inserted sequence or deleted length. */
  readonly indels = new Map<number, Map<string | number, number>>();

  constructor(length: number) {
    this.counts = new Int32Array(WIDTH * length);
  }

  add(read: PlacedRead): void {
    const { counts } = this;
    const { offsets, bases, left, right, cleanLeft, cleanRight } = read;
    const strand = read.reverse ? 1 : 0;
    for (let position = left; position < right; position++) {
      const cell = WIDTH * position + strand + (position < cleanLeft || position >= cleanRight ? UNDER_PRIMER : 0);
      const offset = offsets[position];
      const count = offsets[position + 1] - offset;
      if (count > 0) {
        const code = BASE_CODES[bases[offset]];
        if (code !== UNKNOWN) counts[cell + 2 * code]++;
        if (count === 1) continue;
        counts[cell + INSERTION]++;
        this.#addIndel(cell + INSERTION, textOf(bases, offset + 1, offset + count));
      } else {
        counts[cell + DELETION]++;
        if (position > left && offsets[position - 1] < offset) this.#addDeletion(read, position);
      }
    }
  }

  /** Of both strands. */
  clean(position: number, column: number): number {
    return this.counts[WIDTH * position + column] + this.counts[WIDTH * position + column + 1];
  }

  cleanDepth(position: number): number {
    return this.#sum(WIDTH * position, UNDER_PRIMER);
  }

  totalDepth(position: number): number {
    return this.#sum(WIDTH * position, WIDTH);
  }

  /** The clean reads that have `base`. */
  support(position: number, base: string): number {
    const code = BASE_CODES[base.charCodeAt(0)];
    return code === UNKNOWN ? 0 : this.clean(position, 2 * code);
  }

  #sum(first: number, count: number): number {
    let sum = 0;
    for (let cell = first; cell < first + count; cell++) sum += this.counts[cell];
    return sum;
  }

  #addDeletion({ offsets, right, cleanLeft, cleanRight, reverse }: PlacedRead, start: number): void {
    let end = start + 1;
    while (end < right && offsets[end + 1] === offsets[start]) end++;
    // Shifting left may have moved the start of a real deletion under the primer.
    const column = DELETION + (reverse ? 1 : 0) + (end <= cleanLeft || start >= cleanRight ? UNDER_PRIMER : 0);
    this.#addIndel(WIDTH * (start - 1) + column, end - start);
  }

  #addIndel(cell: number, allele: string | number): void {
    let alleles = this.indels.get(cell);
    if (!alleles) {
      alleles = new Map();
      this.indels.set(cell, alleles);
    }
    alleles.set(allele, (alleles.get(allele) ?? 0) + 1);
  }
}

/** Piles one subset of the amplicons' reads on a consensus. */
export function pileUp(
  sample: ReadSample,
  amplicons: readonly SampledAmplicon[],
  subset: "qc" | "assembly",
  consensus: AlignedConsensus,
  onRead?: (read: PlacedRead) => void,
): AmpliconPileup {
  const pileup = new AmpliconPileup(consensus.sequence.length);
  const realigner = new Realigner(consensus, sample.reference.sequence, sample.tech);
  const visitor = new ReadVisitor(sample);
  const add = (read: PlacedRead) => {
    const moved = realigner.move(read);
    if (!moved) return;
    pileup.add(moved);
    onRead?.(moved);
  };
  for (const amplicon of amplicons) visitor.visit(amplicon, amplicon[subset], add);
  return pileup;
}
