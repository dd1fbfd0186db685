import { HaplokitError } from "@haplokit/core";
import { option, wording } from "@haplokit/core/internal";
import type { CladeDataset } from "../dataset/dataset.ts";
import { memoize } from "../memoize.ts";
import type { GenomeAlignment } from "../results.ts";
import { Reference, Sequence } from "../sequence.ts";
import { CHEAP_AREA, PIN_MARGIN } from "../tuning.ts";
import { alignInBand } from "./banded.ts";
import { basesOf, otherStrand } from "./bases.ts";
import { bestChain } from "./chain.ts";
import { describe } from "./describe.ts";
import type { Block, Path } from "./path.ts";
import { alignAlong } from "./pinned.ts";
import { type Scoring, scoringOf } from "./scoring.ts";
import { bandAlongSeeds } from "./seed-band.ts";
import { SeedFinder } from "./seeds.ts";

export const referenceOf = /* @__PURE__ */ memoize(
  ({ reference }: CladeDataset) => new Reference(reference.sequence, /[^ACGT]/g, PIN_MARGIN.bases),
);

const finderOf = /* @__PURE__ */ memoize(
  (dataset: CladeDataset) => new SeedFinder(referenceOf(dataset).certain, dataset.parameters),
);

/** Gaps are cheapest outside genes, and within a CDS at the start of a codon. */
const baseScoringOf = /* @__PURE__ */ memoize(({ reference, cdses, parameters }: CladeDataset): Scoring => {
  const gapOpen = new Int16Array(reference.sequence.length + 1).fill(parameters.penaltyGapOpen);
  for (const { segments } of cdses) {
    let coded = 0;
    for (const { left, right, isReverse } of segments) {
      for (let i = 0; i < right - left; i++, coded++) {
        const isInFrame = coded % 3 === (isReverse ? 2 : 0);
        const cost = isInFrame ? parameters.penaltyGapOpenInFrame : parameters.penaltyGapOpenOutOfFrame;
        gapOpen[isReverse ? right - 1 - i : left + i] = cost;
      }
    }
  }
  return scoringOf(parameters, "N", gapOpen);
});

/**
 * Aligns a genome to the dataset's reference, keeping codons whole where it can, and lists how the two differ.
 * Case, gaps, digits and spaces in `sequence` are ignored.
 *
 * @throws `HAPLOKIT_GENOME_UNALIGNED` if it is too short or too unlike the reference, and `HAPLOKIT_GENOME_LETTER` if it
 * has a letter that is no IUPAC code.
 */
export function alignGenome(dataset: CladeDataset, sequence: string): GenomeAlignment {
  const { minLength, retryReverseComplement, minSeedCover } = dataset.parameters;
  const { bases: forward, known } = basesOf(sequence, dataset.replaceUnknown);
  const { length } = forward.codes;
  if (length < minLength) throw unaligned(`it is too short: it has ${length} bases, and needs at least ${minLength}`);
  if (known === 0) throw unaligned("it has only N and other unknown bases, so no seed matches the reference");

  const seedsOf = (query: Sequence) => {
    const { seeds, covered } = bestChain(finderOf(dataset).find(query));
    const share = covered / Math.min(known, dataset.reference.sequence.length);
    return { query, seeds, share, isEnough: seeds.length > 0 && share >= minSeedCover };
  };
  const first = seedsOf(forward);
  const { query, seeds, isEnough } = first.isEnough ? first : seedsOf(new Sequence(otherStrand(forward.codes)));
  if (!isEnough || (query !== forward && !retryReverseComplement)) {
    const [share, needed] = [first.share, minSeedCover].map((each) => `${Number((100 * each).toFixed(1))}%`);
    const hint = isEnough
      ? wording`Its reverse complement matches, so set ${option("retryReverseComplement")}.`
      : "It may be of another virus or segment.";
    throw unaligned(`seeds that match the reference cover ${share} of it, and ${needed} is needed`).at({ hint });
  }
  const alignment = describe(referenceOf(dataset), query, pathAlong(dataset, query, seeds));
  if (!alignment) throw unaligned("none of its bases is paired with the reference");
  return { ...alignment, isReverseComplement: query !== forward };
}

const unaligned = (reason: string) =>
  new HaplokitError("HAPLOKIT_GENOME_UNALIGNED", `the sequence cannot be aligned: ${reason}`);

function pathAlong(dataset: CladeDataset, query: Sequence, seeds: readonly Block[]): Path {
  const { parameters } = dataset;
  const scoring = baseScoringOf(dataset);
  const pairing = { reference: referenceOf(dataset), query, scoring, isStartFree: true, isEndFree: true };
  return alignAlong(pairing, seeds, (from, to) => {
    const bandAt = (doublings: number) =>
      bandAlongSeeds(seeds, parameters, 2 ** doublings, query.codes.length, from, to);
    // A path can be poor without touching a narrow band's edge, so the widest is taken wherever that is cheap.
    const widest = bandAt(parameters.maxAlignmentAttempts);
    for (let doublings = 0; widest.area > CHEAP_AREA && doublings < parameters.maxAlignmentAttempts; doublings++) {
      const { path, isTight } = alignInBand(pairing, bandAt(doublings));
      if (!isTight) return path;
    }
    return alignInBand(pairing, widest).path;
  });
}
