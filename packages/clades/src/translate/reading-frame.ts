import type { Interval } from "@haplokit/core";
import { type Block, DELETION, INSERTION, PAIR, type Path } from "../align/path.ts";

export interface Frameshift {
  readonly codons: Interval;
  /** The same with the deletions that touch it. */
  readonly withGaps: Interval;
  /** In the genome's bases of the CDS. */
  readonly bases: Interval;
}

export interface ReadingFrame {
  /** The reference's bases before the genome's first, and the deleted and inserted ones after that. */
  readonly leading: number;
  readonly deleted: number;
  readonly inserted: number;
  readonly frameshifts: readonly Frameshift[];
  /** The stretches of whole codons that are in frame. */
  readonly blocks: readonly Block[];
}

const codonAfter = (bases: number): number => Math.ceil(bases / 3);

/** Follows the frame along a CDS. The genome's bases are counted as if N completed its first codon. */
export function readingFrame({ steps }: Path): ReadingFrame {
  const lengthOf = (i: number) => (steps[i]?.kind === DELETION ? steps[i].length : 0);
  const leading = lengthOf(0);
  const frameshifts: Frameshift[] = [];
  const blocks: Block[] = [];
  let [reference, query, deleted, inserted] = [0, leading % 3, 0, 0];
  let start: { reference: number; query: number; gap: number } | undefined;
  let lastPair = { reference: 0, query: 0, gap: 0 };
  const endShift = (end: typeof lastPair) => {
    if (!start) return;
    frameshifts.push({
      codons: { left: codonAfter(start.reference), right: codonAfter(end.reference) },
      withGaps: { left: codonAfter(start.reference - start.gap), right: codonAfter(end.reference + end.gap) },
      bases: { left: start.query, right: end.query },
    });
    start = undefined;
  };

  for (const [i, { kind, length }] of steps.entries()) {
    if (kind === PAIR) {
      const shift = reference - query;
      if (shift % 3 === 0) {
        endShift(lastPair);
        const first = codonAfter(reference);
        const codons = Math.floor((reference + length) / 3) - first;
        if (codons > 0) blocks.push({ reference: first, query: first - shift / 3, length: codons });
      } else start ??= { reference, query, gap: lengthOf(i - 1) };
      lastPair = { reference: reference + length, query: query + length, gap: lengthOf(i + 1) };
    } else if (kind === INSERTION) inserted += length;
    else if (i > 0 && i < steps.length - 1) deleted += length;
    if (kind !== INSERTION) reference += length;
    if (kind !== DELETION) query += length;
  }
  endShift({ reference, query, gap: 0 });
  return { leading, deleted, inserted, frameshifts, blocks };
}
