import {
  EVIDENCE_PER_EDIT,
  FURTHER_DELETION,
  MAX_EVIDENCE_FACTOR,
  MAX_READS_PER_STRAND,
  MIXED_SHARES,
} from "../tuning.ts";
import { isHomopolymer, longestRun, spanOfDifference } from "./difference.ts";
import { editDistance } from "./edit-distance.ts";
import type { ErrorModel } from "./error-model.ts";
import type { ErrorDistribution, StrandCounts } from "./error-rates.ts";
import type { RunCounts } from "./run-counts.ts";

/** The reads that are nearer to each of two haplotypes. */
export type Votes = readonly [first: StrandCounts, second: StrandCounts];

/** Logs of how much likelier the reads are than if the draft were right. */
export interface Evidence {
  /** If the rival is right. */
  readonly rival: number;
  /** If the sample has both. */
  readonly mixed: number;
}

export const totalOf = ([forward, reverse]: StrandCounts): number => forward + reverse;

/** Weighs two haplotypes by the reads' votes, given how often errors turn one into the other. `poll` asks them again. */
export function weigh(
  draft: string,
  rival: string,
  votes: Votes,
  model: ErrorModel,
  poll: (first: string, second: string) => Votes,
): Evidence {
  const isLonger = rival.length > draft.length;
  const [longer, shorter] = isLonger ? [rival, draft] : [draft, rival];
  const [forLonger, forShorter] = thinned(isLonger ? [votes[1], votes[0]] : votes);
  const errors = errorsBetween(longer, shorter, model);
  const ifLonger = errors.toShorter.logChance(forShorter, forLonger);
  const ifShorter = errors.toLonger.logChance(forLonger, forShorter);
  const [longs, shorts] = [totalOf(forLonger), totalOf(forShorter)];
  const ifMixed = MIXED_SHARES.reduce((sum, share) => sum + share ** longs * (1 - share) ** shorts, 0);

  let leadOfShorter =
    (ifShorter - ifLonger) * Math.min(MAX_EVIDENCE_FACTOR, 1 + EVIDENCE_PER_EDIT * (errors.edits - 1));
  if (shorts >= FURTHER_DELETION.fromShare * (shorts + longs)) leadOfShorter += agreement(longer, shorter, model, poll);
  return {
    rival: isLonger ? -leadOfShorter : leadOfShorter,
    mixed: Math.log(ifMixed / MIXED_SHARES.length) - (isLonger ? ifShorter : ifLonger),
  };
}

/** A quick estimate, from the pileup alone, of the evidence that a homopolymer has one base more than the draft's. */
export function evidenceOfLonger({ draft, left, right, reads, longer }: RunCounts, model: ErrorModel): number {
  const [ayes, noes] = thinned([
    [longer[0], longer[1]],
    [reads[0] - longer[0], reads[1] - longer[1]],
  ]);
  return (
    model.ofRun("deletion", draft[left], right - left + 1).logChance(noes, ayes) -
    model.ofRun("insertion", draft[left], right - left).logChance(ayes, noes)
  );
}

/** Reads that shorten a homopolymer in error scatter over several lengths, and those of a shorter one agree. */
function agreement(
  longer: string,
  shorter: string,
  model: ErrorModel,
  poll: (first: string, second: string) => Votes,
): number {
  const { left, right } = spanOfDifference(longer, shorter);
  const run = right - left - (longer.length - shorter.length);
  if (longer.length === shorter.length || run < 2 || !isHomopolymer(longer.slice(left, right))) return 0;
  const [agreeing, further] = thinned(poll(shorter, shorter.slice(0, left) + shorter.slice(left + 1)));
  return (
    model.ofRun("deletion", longer[left], run).logChance(further, agreeing) -
    model.ofFurtherDeletion().logChance(further, agreeing)
  );
}

function thinned([one, other]: Votes): Votes {
  const totals = [0, 1].map((strand) => Math.min(MAX_READS_PER_STRAND, one[strand] + other[strand]));
  const [forward, reverse] = totals.map((total, strand) =>
    total === 0 ? 0 : Math.round((total * one[strand]) / (one[strand] + other[strand])),
  );
  return [
    [forward, reverse],
    [totals[0] - forward, totals[1] - reverse],
  ];
}

interface Errors {
  toShorter: ErrorDistribution;
  toLonger: ErrorDistribution;
  /** How many separate errors it takes to make one of the other. */
  edits: number;
}

function errorsBetween(longer: string, shorter: string, model: ErrorModel): Errors {
  const size = longer.length - shorter.length;
  const span = spanOfDifference(longer, shorter);
  const edits = editDistance(longer, shorter);
  if (size === 0) {
    const errors = edits === 1 ? model.ofSubstitution() : model.ofRun("deletion", longer[span.left], 1);
    return { toShorter: errors, toLonger: errors, edits };
  }
  // The copies of a short tandem repeat slip as the bases of a homopolymer do.
  const copies = edits === size ? Math.floor((span.right - span.left) / size) : 1;
  const separateEdits = isHomopolymer(longer.slice(span.left, span.right)) ? 1 : edits;
  const run = longestRun(longer, span);
  // The more else differs, the less can slipping explain.
  const length = Math.max(copies, run.length) - (separateEdits - 1);
  return {
    toShorter: model.ofRun("deletion", run[0], length),
    toLonger: model.ofRun("insertion", run[0], length - 1),
    edits: separateEdits,
  };
}
