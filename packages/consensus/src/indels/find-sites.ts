import { type Interval, mergeIntervals } from "@haplokit/core";
import type { Mutation } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import { type AmpliconPileup, DELETION, INSERTION } from "../polish/pileup.ts";
import { hasGap } from "../reads/placed-read.ts";
import {
  DISPUTED_SHARE,
  DOUBT,
  GAP_SCATTER,
  HIDING_RUN,
  INDEL_COST,
  LONG_INDEL,
  MIN_READS,
  MIN_TANDEM_REPEAT,
  SCATTERED_GAP,
  SLIPPERY_RUN,
} from "../tuning.ts";
import { clustersOf } from "./clusters.ts";
import { isHomopolymer, sizeOf, spanOfChange } from "./difference.ts";
import type { PiledDraft } from "./findings.ts";
import { priorsOf } from "./prior-cost.ts";
import { RunCounts } from "./run-counts.ts";
import { evidenceOfLonger } from "./weigh.ts";

/** Three or more copies of 2 to 6 bases. */
const TANDEM_REPEAT = /([ACGT]{2,6}?)\1{2,}/g;

/** A place where the draft is to be weighed against its rivals. */
export interface Site extends Interval {
  readonly proposals: Mutation[];
}

/**
 * The places where many reads differ from the draft in length, and where the draft differs from the reference in length.
 * `proposed` changes get sites too.
 */
export function findSites(piled: PiledDraft, proposed: readonly Mutation[]): Site[] {
  const { sequence } = piled.draft;
  const proposals = [...proposed, ...slippedRuns(piled), ...slippedRepeats(piled), ...reversions(piled)]
    .map((change) => ({ change, ...spanOfChange(sequence, change) }))
    .sort((a, b) => a.left - b.left);
  // A base on each side joins the proposals that touch, and gives an insertion a width.
  const spans = [...proposals, ...scatteredGaps(piled)].map(({ left, right }) => ({
    left: left - 1,
    right: right + 1,
  }));
  let next = 0;
  return mergeIntervals(spans).map(({ left, right }) => {
    const site: Site = { left: left + 1, right: right - 1, proposals: [] };
    while (next < proposals.length && proposals[next].left < right) site.proposals.push(proposals[next++].change);
    return site;
  });
}

/** A gap may belong further right than it is written, under the primer of a deep amplicon whose reads cannot show it. */
function depthFrom(pileup: AmpliconPileup, position: number): number {
  const depth = pileup.cleanDepth(position);
  const further = pileup.cleanDepth(position + LONG_INDEL);
  return further >= MIN_READS ? Math.min(depth, further) : depth;
}

function slippedRuns(piled: PiledDraft): Mutation[] {
  const { pileup, tech, model } = piled;
  const { sequence } = piled.draft;
  const changes: Mutation[] = [];
  const run = new RunCounts(pileup, sequence);
  const { reads, shorter, longer } = run;
  const dismissed = INDEL_COST.least - priorsOf(piled).doubtOfReference - DOUBT.ofPileup;
  for (let position = 0; position < sequence.length; position++) {
    // Most bases are no homopolymer, and have few gaps.
    const gaps = pileup.clean(position, DELETION) + (position > 0 ? pileup.clean(position - 1, INSERTION) : 0);
    const isAlone = sequence.charCodeAt(position) !== sequence.charCodeAt(position + 1);
    if (isAlone && (gaps < MIN_READS || gaps < DISPUTED_SHARE.longerRun * depthFrom(pileup, position))) continue;
    run.moveTo(position);
    position = run.right - 1;
    const mayHide = isNoisy(tech) && run.right - run.left >= HIDING_RUN && evidenceOfLonger(run, model) > dismissed;
    if (!mayHide && shorter[0] + shorter[1] < MIN_READS && longer[0] + longer[1] < MIN_READS) continue;
    const depth = Math.min(reads[0] + reads[1], depthFrom(pileup, run.left));
    if (shorter[0] + shorter[1] >= Math.max(MIN_READS, DISPUTED_SHARE.deletion * depth)) {
      changes.push({ position: run.left, deleted: 1, inserted: "" });
    }
    const share = run.right - run.left >= SLIPPERY_RUN ? DISPUTED_SHARE.longerRun : DISPUTED_SHARE.insertion;
    if (mayHide || longer[0] + longer[1] >= Math.max(MIN_READS, share * depth)) {
      changes.push({ position: run.left, deleted: 0, inserted: sequence[position] });
    }
  }
  return changes.filter(({ position }) => sequence[position] !== "N");
}

/** Noisy reads put a lost or gained copy anywhere in a tandem repeat, so its gaps are counted together. */
function slippedRepeats({ draft: { sequence }, tech, witnesses }: PiledDraft): Mutation[] {
  if (!isNoisy(tech)) return [];
  return [...sequence.matchAll(TANDEM_REPEAT)].flatMap(({ 0: repeat, 1: unit, index: position }) => {
    if (repeat.length < MIN_TANDEM_REPEAT || isHomopolymer(unit)) return [];
    const span = { left: position - unit.length, right: position + repeat.length + unit.length };
    const reads = witnesses.across(position, position + repeat.length);
    if (reads.filter((read) => hasGap(read, span, 2)).length < DISPUTED_SHARE.scattered * reads.length) return [];
    return [
      { position, deleted: unit.length, inserted: "" },
      { position, deleted: 0, inserted: unit },
    ];
  });
}

/** Each of the draft's short indels must go on winning against the reference's length. */
function reversions({ draft, reference, mutations }: PiledDraft): Mutation[] {
  return mutations
    .filter((change) => sizeOf(change) !== 0 && Math.abs(sizeOf(change)) < LONG_INDEL)
    .map(({ position, deleted, inserted }) => ({
      position: draft.offsets[position] - inserted.length,
      deleted: inserted.length,
      inserted: reference.slice(position, position + deleted),
    }));
}

/** Errors nearby move a gap about, so that no one position need have many reads with it. */
function scatteredGaps({ witnesses, pileup }: PiledDraft): Interval[] {
  const insertions: { position: number }[] = [];
  const deletions: { position: number }[] = [];
  witnesses.all.forEach(({ gaps, cleanLeft, cleanRight, isStray }) => {
    for (let i = 0; i < gaps.length && !isStray; i += 2) {
      const size = Math.abs(gaps[i + 1]);
      if (size < SCATTERED_GAP || size >= LONG_INDEL || gaps[i] <= cleanLeft || gaps[i] >= cleanRight) continue;
      (gaps[i + 1] > 0 ? insertions : deletions).push({ position: gaps[i] });
    }
  });
  return [insertions, deletions]
    .flatMap((gaps) => clustersOf(gaps, GAP_SCATTER, MIN_READS))
    .filter(({ position, members }) => members.length >= DISPUTED_SHARE.scattered * depthFrom(pileup, position - 1))
    .map(({ position }) => ({ left: position, right: position }));
}
