import { type Interval, reverseComplement } from "@haplokit/core";
import { align } from "@haplokit/mapper";
import { type Mutation, mutate } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import { hasGap, offsetAt } from "../reads/placed-read.ts";
import { BREAK, BREAK_VOTE, CROSSING, DEFECTIVE, LONG_INDEL, MIN_READS, MIN_VOTES, NOISY_SCORING } from "../tuning.ts";
import { sizeOf, spanOfChange } from "./difference.ts";
import { editDistance } from "./edit-distance.ts";
import { type Break, isSevered } from "./find-breaks.ts";
import type { Finding, PiledDraft } from "./findings.ts";
import type { Witness } from "./witnesses.ts";

/** Lets the reads at a break decide between the draft and the change that crosses it. */
export function weighCrossing(piled: PiledDraft, place: Break, change: Mutation): Finding[] {
  const { sequence } = piled.draft;
  const span = spanOfChange(sequence, change);
  const size = sizeOf(change);
  // A small change may be the technology's own error, which only the error model can tell.
  const replaced = sequence.slice(change.position, change.position + change.deleted);
  const fewestEdits = isNoisy(piled.tech) ? BREAK_VOTE.noisyEdits : 1;
  if (Math.abs(size) < fewestEdits && editDistance(replaced, change.inserted) < fewestEdits) return [];

  const { ayes, noes: noesAtBreak, abstaining } = votesOn(piled, place, change, span);
  const noes = Math.max(noesAtBreak, fragmentsWithin(piled, change, span));
  // Nearly all reads leave the draft here, but at the edges of their primers, and no others can tell.
  if (ayes + noes < MIN_VOTES && isSevered(place)) return [{ ...span, change }];
  if (ayes < Math.max(MIN_VOTES, BREAK_VOTE.doubted * (ayes + noes), BREAK_VOTE.ofAbstaining.doubted * abstaining))
    return [];
  const longestRead = place.leaving.reduce((longest, read) => Math.max(longest, read.endBase - read.firstBase), 0);
  const canBeRefuted = span.right - span.left - change.deleted + 2 * BREAK.scatter < longestRead;
  const isAtEnd = size > 0 && (span.left < BREAK.ends || span.right > sequence.length - BREAK.ends);
  const isSure =
    !isAtEnd &&
    noes < BREAK_VOTE.doubted * (ayes + noes) &&
    ayes >= (canBeRefuted ? BREAK_VOTE.ofAbstaining.called : BREAK_VOTE.ofAbstaining.irrefutable) * abstaining &&
    !isDefective(-size, sequence.length, ayes, noes) &&
    !isChimeric(sequence, change) &&
    !reachesPrimer(piled, span);
  return [{ ...span, change, lead: (ayes - noes) * Math.max(1, Math.abs(size)), isSure }];
}

/** Whether only primers cover a side of the span. An indel there would stand at a clean depth of 0. */
function reachesPrimer({ pileup }: PiledDraft, { left, right }: Interval): boolean {
  return [left - 1, right].some((position) => pileup.cleanDepth(position) === 0 && pileup.totalDepth(position) > 0);
}

/** The fragments that have the middle of a long deletion. In a repeat they would prove nothing. */
function fragmentsWithin({ witnesses }: PiledDraft, change: Mutation, span: Interval): number {
  const isRepeat = span.right - span.left - change.deleted >= LONG_INDEL;
  if (sizeOf(change) > -BREAK_VOTE.longestBareDeletion || isRepeat) return 0;
  const middle = (span.left + span.right) >> 1;
  const around = { left: middle - BREAK.scatter, right: middle + BREAK.scatter };
  const reads = witnesses
    .across(around.left, around.right)
    .filter((read) => isClean(read, around) && !hasGap(read, around, LONG_INDEL));
  return new Set(reads.map(({ fragment }) => fragment)).size;
}

/** Defective genomes with a large deletion are amplified better, and can far outnumber the whole ones. */
function isDefective(deleted: number, genomeLength: number, ayes: number, noes: number): boolean {
  if (deleted < DEFECTIVE.bases) return false;
  return deleted > DEFECTIVE.shareOfGenome * genomeLength || noes >= Math.max(MIN_READS, DEFECTIVE.wholeGenomes * ayes);
}

/** Whether the new bases are a copy of the other strand, or of a distant place, as when a polymerase changes template. */
export function isChimeric(sequence: string, { position, deleted, inserted }: Mutation): boolean {
  const reach = inserted.length + CROSSING.seed;
  const distant = `${sequence.slice(0, Math.max(0, position - reach))} ${sequence.slice(position + deleted + reach)}`;
  for (let at = 0; at + CROSSING.seed <= inserted.length; at += CROSSING.seed / 2) {
    const seed = inserted.slice(at, at + CROSSING.seed);
    const isOwn = sequence.slice(Math.max(0, position - reach), position + deleted + reach).includes(seed);
    if (!isOwn && !seed.includes("N") && (distant.includes(seed) || sequence.includes(reverseComplement(seed))))
      return true;
  }
  return false;
}

/** Aligns the reads at the break to both haplotypes, clipped ends and all. Mates have one vote. */
function votesOn({ draft: { sequence }, witnesses, tech }: PiledDraft, place: Break, change: Mutation, span: Interval) {
  const { flank, longestCompared } = BREAK_VOTE;
  const left = Math.max(0, span.left - flank);
  const right = Math.min(sequence.length, span.right + flank);
  const reach = flank + Math.min(longestCompared, span.right - span.left - change.deleted + change.inserted.length);
  // No read that is cut to that reach gets to the middle of a very long haplotype.
  const [own, rival] = [sequence.slice(left, right), mutate(sequence, [change], left, right)].map((bases) =>
    bases.length > 2 * (reach + flank) ? `${bases.slice(0, reach + flank)}N${bases.slice(-reach - flank)}` : bases,
  );
  const leastLead = isNoisy(tech) ? BREAK_VOTE.noisyLead : BREAK_VOTE.lead;
  const near = witnesses.touching(place.position - BREAK.scatter, place.position + BREAK.scatter);
  const fragments = [...new Set(near.map(({ fragment }) => fragment))];
  const stride = Math.ceil(fragments.length / BREAK_VOTE.mostReads);
  const voters = new Set(fragments.filter((_, i) => i % stride === 0));
  const leads = new Map<string, number>();
  const votes = new Map<number, number>();
  for (const read of near) {
    if (!voters.has(read.fragment) || votes.get(read.fragment)) continue;
    const atBreak = offsetAt(read, Math.max(read.left, Math.min(read.right, place.position)));
    const bases = witnesses.text(Math.max(read.firstBase, atBreak - reach), Math.min(read.endBase, atBreak + reach));
    const scoreOn = (haplotype: string) => align(bases, haplotype, { mode: "local", scoring: NOISY_SCORING }).score;
    const lead = leads.get(bases) ?? scoreOn(rival) - scoreOn(own);
    leads.set(bases, lead);
    if (lead >= leastLead && showsChange(read, place, change, span, lead)) votes.set(read.fragment, 1);
    else if (lead <= -leastLead && showsDraft(read, place, change, span)) votes.set(read.fragment, -1);
    else if (isCleanAcross(read, place)) votes.set(read.fragment, 0);
  }
  const count = (vote: number) => stride * [...votes.values()].filter((each) => each === vote).length;
  return { ayes: count(1), noes: count(-1), abstaining: count(0) };
}

const isClean = ({ cleanLeft, cleanRight }: Witness, { left, right }: Interval): boolean =>
  cleanLeft <= left && cleanRight >= right;

const isCleanAcross = (read: Witness, { position }: Break): boolean =>
  Math.max(read.left, read.cleanLeft) < position - BREAK.scatter &&
  Math.min(read.right, read.cleanRight) > position + BREAK.scatter;

/** A read that has the change at the edge of its primer may only be showing where the primer bound. */
function showsChange(read: Witness, { direction }: Break, change: Mutation, span: Interval, lead: number): boolean {
  const isLong = sizeOf(change) < -BREAK_VOTE.longestBareDeletion;
  const margin = isLong ? BREAK_VOTE.flankOfLongDeletion : BREAK_VOTE.primerMargin;
  const deleted = Math.max(0, -sizeOf(change));
  const isCleanBefore = read.cleanLeft <= span.right - deleted - margin;
  const isCleanAfter = read.cleanRight >= span.left + deleted + margin;
  // A long deletion may take a read past the primer that it was thought to end at.
  const goesFar = isLong && lead >= BREAK_VOTE.leadBeyondPrimer;
  return (isCleanBefore || (goesFar && direction === -1)) && (isCleanAfter || (goesFar && direction === 1));
}

/** A read within a deletion speaks against it. Against anything else it must have all of the place between its primers. */
function showsDraft(read: Witness, { position }: Break, change: Mutation, span: Interval): boolean {
  return isClean(read, sizeOf(change) < -BREAK.scatter ? { left: position - 1, right: position + 1 } : span);
}
