import { contains, type Interval, intersect } from "@haplokit/core";
import { scoringOf } from "../align/scoring.ts";
import { byCdsName, type Cds } from "../dataset/annotation.ts";
import type { CladeDataset } from "../dataset/dataset.ts";
import { addPosition, type Span, totalLength } from "../letters.ts";
import { memoize } from "../memoize.ts";
import type { GenomeAlignment, GenomeTranslation, InCds, Mutation } from "../results.ts";
import { codesOf, type Sequence, textOf } from "../sequence.ts";
import { peptideOf, translateCds } from "./translate-cds.ts";

const peptideScoringOf = /* @__PURE__ */ memoize(({ cdses, parameters }: CladeDataset) => {
  const longest = cdses.reduce((most, { peptide }) => Math.max(most, peptide.length), 0);
  return scoringOf(parameters, "X", new Int16Array(longest + 1).fill(parameters.penaltyGapOpen));
});

/** Translates each CDS of an aligned genome, and lists its amino-acid changes and frameshifts. */
export function translateGenome(dataset: CladeDataset, alignment: GenomeAlignment): GenomeTranslation {
  const genome = codesOf(alignment.sequence);
  const failed: string[] = [];
  const translated = dataset.cdses.flatMap((cds) => {
    const peptide = translateCds(cds, genome, alignment.insertions, peptideScoringOf(dataset));
    if (!peptide) failed.push(cds.name);
    if (!peptide) return [];
    const { aligned, insertions, frameshifts } = peptide;
    const covered = coveredCodons(cds, alignment.range);
    return { cds: cds.name, covered, insertions, frameshifts, ...compare(cds, aligned, covered) };
  });
  const byName = translated.toSorted((a, b) => byCdsName(a.cds, b.cds));
  const changes = byName.flatMap((each) => each.changes);
  return {
    peptides: translated.map(({ cds, sequence, covered }) => ({ cds, sequence, covered })),
    coverage: byName.map(({ cds, sequence, covered, unknown }) => ({
      cds,
      share: Math.max(0, totalLength(covered) - totalLength(unknown)) / sequence.length,
    })),
    failed,
    substitutions: changes.filter(({ to }) => to !== "-"),
    deletions: changes.filter(({ to }) => to === "-"),
    insertions: byName.flatMap(({ cds, insertions }) => insertions.map((each) => ({ cds, ...each }))),
    frameshifts: translated.flatMap(({ cds, frameshifts }) => frameshifts.map((each) => ({ cds, ...each }))),
    unknown: translated.flatMap(({ cds, unknown }) => unknown.map((each) => ({ cds, ...each }))),
  };
}

function compare(cds: Cds, aligned: Sequence, covered: readonly Interval[]) {
  const sequence = textOf(aligned.codes);
  const changes: InCds<Mutation>[] = [];
  const unknown: Span[] = [];
  const next = (start: number) => aligned.nextDifference(peptideOf(cds).certain, start, sequence.length);
  for (let position = next(0); position < sequence.length; position = next(position + 1)) {
    const to = sequence[position];
    if (to === "X") addPosition(unknown, position);
    else if (covered.some((range) => contains(range, position))) {
      changes.push({ cds: cds.name, position, from: cds.peptide[position], to });
    }
  }
  return { sequence, changes, unknown };
}

/** As in Nextclade, the overlap is measured from a segment's lowest position on either strand. */
function coveredCodons({ segments }: Cds, aligned: Interval): Interval[] {
  let before = 0;
  return segments.flatMap((segment) => {
    const overlap = intersect(segment, aligned);
    const offset = before - segment.left;
    before += segment.right - segment.left;
    return overlap
      ? { left: Math.floor((overlap.left + offset) / 3), right: Math.floor((overlap.right + offset) / 3) }
      : [];
  });
}
