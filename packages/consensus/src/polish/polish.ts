import { type Interval, mergeIntervals, overlaps } from "@haplokit/core";
import { ErrorModel } from "../indels/error-model.ts";
import { type Finding, type PiledDraft, piledDraft } from "../indels/findings.ts";
import { weighBreaks } from "../indels/long-indels.ts";
import { weighSites } from "../indels/short-indels.ts";
import { type Mutation, mutate } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import type { ReadSample } from "../reads/sample-reads.ts";
import { CHANGE_REACH, MAX_ROUNDS, PLAIN_SHARE, WINDOW_FLANK } from "../tuning.ts";
import { type AlignedConsensus, alignDraft, referencePosition } from "./align-to-reference.ts";
import { rolledConsensus, unrolledConsensus } from "./circle.ts";
import { pileUp } from "./pile-reads.ts";
import { needsRemapping, remapSample, unplacedReads } from "./remap-sample.ts";
import { winningBases } from "./vote.ts";

export interface Polished {
  /** Along the reference. */
  readonly draft: AlignedConsensus;
  /** The reads as they were last mapped, to the reference or to an earlier draft, and the draft along that. */
  readonly reads: ReadSample;
  readonly alongReads: AlignedConsensus;
  readonly settled: PiledDraft["settled"];
}

/** Changes the reference as the reads ask, round by round, until they ask for nothing more. */
export function polish(sample: ReadSample): Polished {
  const { tech, overhang } = sample;
  const reference = sample.reference.sequence;
  let reads = sample;
  let draft = alignDraft(reference, reference);
  let alongReads = draft;
  let model: ErrorModel | undefined;
  // Away from the last round's changes, another round would go as that one did.
  let unsettled: Interval[] | undefined;
  const settled = new Set<string>();
  const seen = new Set<string>();
  while (!seen.has(draft.sequence) && seen.size < MAX_ROUNDS) {
    seen.add(draft.sequence);
    const within = unsettled?.map((span) => onReference(alongReads, widened(span, CHANGE_REACH)));
    const { pileup, witnesses } = pileUp(reads, "assembly", alongReads, { within });
    if (!model || !unsettled) model = new ErrorModel(pileup, draft.sequence, tech);
    const piled = piledDraft(sample, draft, { pileup, witnesses, model, settled });
    const changes = changesFor(piled, reads, unsettled);
    if (changes.length === 0) break;

    const changed = alignDraft(mutate(draft.sequence, changes), reference);
    draft = unrolledConsensus(rolledConsensus(changed, overhang), overhang);
    alongReads = reads === sample ? draft : alignDraft(draft.sequence, reads.reference.sequence);
    unsettled = overhang > 0 ? undefined : changedSpans(changes);
    if (needsRemapping(alongReads, reads.reference.sequence)) {
      reads = remapSample(sample, draft);
      alongReads = alignDraft(draft.sequence, draft.sequence);
      unsettled = undefined;
      settled.clear();
    }
  }
  return { draft, reads, alongReads, settled };
}

function changesFor(piled: PiledDraft, reads: ReadSample, unsettled: readonly Interval[] | undefined): Mutation[] {
  const { pileup, draft, reference } = piled;
  const isWanted = (span: Interval) => unsettled?.some((region) => overlaps(region, widened(span, 1))) ?? true;
  // A noisy technology can make most reads agree on a wrong base, so a narrow majority is weighed as an indel is.
  const isPlain = (position: number, base: string) =>
    !isNoisy(piled.tech) || pileup.support(position, base) >= PLAIN_SHARE * pileup.cleanDepth(position);
  const voted = (unsettled ?? [{ left: 0, right: draft.sequence.length }]).flatMap((span) =>
    winningBases(pileup, draft.sequence, span),
  );
  const reversions = piled.mutations
    .filter(({ deleted, inserted }) => deleted === inserted.length)
    .map(({ position }) => ({ position: draft.offsets[position], deleted: 1, inserted: reference[position] }))
    .filter(({ position, inserted }) => !isPlain(position, draft.sequence[position]) && "ACGT".includes(inserted));
  const narrow = voted.filter(({ position, inserted }) => !isPlain(position, inserted));

  const chosen = strongestApart([
    ...weighBreaks(piled, isWanted, () => unplacedReads(reads)),
    ...weighSites(piled, [...narrow, ...reversions], isWanted),
  ]);
  // Bases beside another change wait for the next round, when the reads have been aligned across it.
  const plain = voted.filter(
    (change) =>
      isPlain(change.position, change.inserted) && !chosen.some((other) => isNear(replacedSpan(change), other)),
  );
  return [...chosen.flatMap(({ change }) => change ?? []), ...plain].sort((a, b) => a.position - b.position);
}

/** The findings that are beyond doubt, less those near a stronger one. */
function strongestApart(findings: readonly Finding[]): Finding[] {
  const sure = findings.filter(({ isSure }) => isSure);
  const chosen: Finding[] = [];
  for (const finding of sure.sort((a, b) => (b.lead ?? 0) - (a.lead ?? 0))) {
    if (!chosen.some((other) => isNear(finding, other))) chosen.push(finding);
  }
  return chosen;
}

/** The surroundings of the changes, once they are made. */
function changedSpans(changes: readonly Mutation[]): Interval[] {
  let shift = 0;
  const spans = changes.map(({ position, deleted, inserted }) => {
    const left = position + shift;
    shift += inserted.length - deleted;
    return widened({ left, right: left + inserted.length }, CHANGE_REACH);
  });
  return mergeIntervals(spans);
}

const replacedSpan = ({ position, deleted }: Mutation): Interval => ({ left: position, right: position + deleted });

const widened = ({ left, right }: Interval, reach: number): Interval => ({ left: left - reach, right: right + reach });

const isNear = (a: Interval, b: Interval): boolean =>
  a.left <= b.right + WINDOW_FLANK && b.left <= a.right + WINDOW_FLANK;

const onReference = ({ offsets }: AlignedConsensus, { left, right }: Interval): Interval => ({
  left: referencePosition(offsets, left),
  right: referencePosition(offsets, right) + 1,
});
