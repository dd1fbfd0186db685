import type { Interval } from "@haplokit/core";
import { alignInBand, type Band, bandBetween } from "../align/banded.ts";
import { DELETION, type Point } from "../align/path.ts";
import { alignAlong } from "../align/pinned.ts";
import type { Scoring } from "../align/scoring.ts";
import type { Cds } from "../dataset/annotation.ts";
import { GAP, UNKNOWN_AMINO_ACID, UNKNOWN_BASE } from "../letters.ts";
import { memoize } from "../memoize.ts";
import type { Insertion } from "../results.ts";
import { Reference, Sequence } from "../sequence.ts";
import { PIN_MARGIN } from "../tuning.ts";
import { codingRow, joined } from "./coding-row.ts";
import { translate } from "./genetic-code.ts";
import { type ReadingFrame, readingFrame } from "./reading-frame.ts";

export interface AlignedPeptide {
  readonly aligned: Sequence;
  readonly insertions: readonly Insertion[];
  readonly frameshifts: readonly Interval[];
}

/** The amino acids that an alignment may stray by, beyond what the gaps among the bases explain. */
const SPARE_BANDWIDTH = 5;

export const peptideOf = /* @__PURE__ */ memoize(
  ({ peptide }: Cds) => new Reference(peptide, /X/g, PIN_MARGIN.aminoAcids),
);

/** A genome's peptide along the reference's, or undefined if it has no base of the CDS. */
export function translateCds(
  cds: Cds,
  genome: Uint8Array,
  insertions: readonly Insertion[],
  scoring: Scoring,
): AlignedPeptide | undefined {
  const row = codingRow(cds.segments, genome, insertions);
  if (row.pieces.length === 0) return undefined;
  const frame = readingFrame(row.path);
  const bases = joined(row.pieces, frame.leading % 3).fill(UNKNOWN_BASE, 0, frame.leading % 3);
  for (const shift of frame.frameshifts) bases.fill(UNKNOWN_BASE, shift.bases.left, shift.bases.right);

  const query = new Sequence(translate(bases));
  const isEndFree = row.path.steps.at(-1)?.kind === DELETION;
  const pairing = { reference: peptideOf(cds), query, scoring, isStartFree: frame.leading > 0, isEndFree };
  const search = (from: Point, to: Point) => alignInBand(pairing, bandOf(frame, from, to)).path;
  const peptide = alignAlong(pairing, frame.blocks, search).project(query, cds.peptide.length);
  for (const { codons, withGaps } of frame.frameshifts) {
    peptide.aligned.codes.fill(GAP, withGaps.left, withGaps.right).fill(UNKNOWN_AMINO_ACID, codons.left, codons.right);
  }
  return { ...peptide, frameshifts: frame.frameshifts.map(({ codons }) => codons) };
}

function bandOf({ leading, deleted, inserted }: ReadingFrame, from: Point, to: Point): Band {
  const first = from.reference - Math.trunc(leading / 3) - Math.trunc((deleted - inserted) / 6);
  const width = Math.trunc((deleted + inserted) / 3) + SPARE_BANDWIDTH;
  const low = new Int32Array(to.reference - from.reference + 1).map((_, row) => first + row - width);
  return bandBetween(
    from,
    to,
    low,
    low.map((query) => query + 2 * width),
  );
}
