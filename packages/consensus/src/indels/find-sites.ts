import { type Interval, mergeIntervals } from "@haplokit/core";
import { type Mutation, mutationsOf } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import { DISPUTED_SHARE, GAP_SCATTER, LONG_INDEL, MIN_READS, MIN_TANDEM_REPEAT, SCATTERED_GAP, SLIPPERY_RUN } from "../tuning.ts";
import { isHomopolymer, sizeOf, spanOfChange } from "./difference.ts";
import { RunCounts } from "./error-model.ts";
import type { PiledDraft } from "./findings.ts";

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

function slippedRuns({ pileup, draft: { sequence } }: PiledDraft): Mutation[] {
  const changes: Mutation[] = [];
  for (const run = new RunCounts(pileup, sequence); run.next(); ) {
    const { left: position, right, reads, shorter, longer } = run;
    const depth = reads[0] + reads[1];
    if (sequence[position] === "N") continue;
    if (shorter[0] + shorter[1] >= Math.max(MIN_READS, DISPUTED_SHARE.deletion * depth)) {
      changes.push({ position, deleted: 1, inserted: "" });
    }
    const share = right - position >= SLIPPERY_RUN ? DISPUTED_SHARE.longerRun : DISPUTED_SHARE.insertion;
    if (longer[0] + longer[1] >= Math.max(MIN_READS, share * depth)) {
      changes.push({ position, deleted: 0, inserted: sequence[position] });
    }
  }
  return changes;
}

/** Noisy reads put a lost or gained copy anywhere in a tandem repeat. These are few, so all of them are weighed. */
function slippedRepeats({ draft: { sequence }, tech }: PiledDraft): Mutation[] {
  if (!isNoisy(tech)) return [];
  return [...sequence.matchAll(TANDEM_REPEAT)].flatMap(({ 0: repeat, 1: unit, index: position }) =>
    repeat.length < MIN_TANDEM_REPEAT || isHomopolymer(unit)
      ? []
      : [
          { position, deleted: unit.length, inserted: "" },
          { position, deleted: 0, inserted: unit },
        ],
  );
}

/** Each of the draft's short indels must go on winning against the reference's length. */
function reversions({ draft, reference }: PiledDraft): Mutation[] {
  return mutationsOf(draft, reference)
    .filter((change) => sizeOf(change) !== 0 && Math.abs(sizeOf(change)) < LONG_INDEL)
    .map(({ position, deleted, inserted }) => ({
      position: draft.offsets[position] - inserted.length,
      deleted: inserted.length,
      inserted: reference.slice(position, position + deleted),
    }));
}

/** Errors nearby move a gap about, so that no one position need have many reads with it. */
function scatteredGaps({ witnesses, pileup, draft }: PiledDraft): Interval[] {
  const { length } = draft.sequence;
  const [insertions, deletions] = [new Int32Array(length + 1), new Int32Array(length + 1)];
  for (const { gaps, cleanLeft, cleanRight, isStray } of witnesses.all) {
    for (let i = 0; i < gaps.length && !isStray; i += 2) {
      const size = Math.abs(gaps[i + 1]);
      if (size < SCATTERED_GAP || size >= LONG_INDEL || gaps[i] <= cleanLeft || gaps[i] >= cleanRight) continue;
      (gaps[i + 1] > 0 ? insertions : deletions)[gaps[i]]++;
    }
  }
  return [insertions, deletions]
    .flatMap((counts) => clustersOf(counts, GAP_SCATTER))
    .filter(({ position, reads }) => reads >= DISPUTED_SHARE.scattered * pileup.cleanDepth(position - 1))
    .map(({ position }) => ({ left: position, right: position }));
}

/** The positions with the most reads within `reach` of them, each with all the reads within that reach. */
export function clustersOf(counts: Int32Array, reach: number): { position: number; reads: number }[] {
  const clusters = [];
  for (let position = 0; position < counts.length; position++) {
    if (counts[position] === 0) continue;
    let reads = 0;
    let other = Math.max(0, position - reach);
    const end = Math.min(counts.length, position + reach + 1);
    // Of equals, the first is the peak.
    for (; other < end && counts[other] + (other < position ? 1 : 0) <= counts[position]; other++)
      reads += counts[other];
    if (other === end && reads >= MIN_READS) clusters.push({ position, reads });
  }
  return clusters;
}
