import type { Interval } from "@haplokit/core";
import { align } from "@haplokit/mapper/internal";
import { type Mutation, mutate } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import { BREAK, BREAK_VOTE, CROSSING, MIN_VOTES, NOISY_SCORING, UNKNOWN_GAP } from "../tuning.ts";
import { crossBreak } from "./cross-break.ts";
import { sizeOf, spanOfChange } from "./difference.ts";
import { editDistance } from "./edit-distance.ts";
import { type Break, findBreaks } from "./find-breaks.ts";
import type { Finding, PiledDraft } from "./findings.ts";
import { offsetAt, type Witness } from "./witnesses.ts";

/** A break that could not be crossed. */
interface OpenBreak extends Break {
  readonly beyond: string;
}

/**
 * Crosses each break within the wanted stretches, and weighs the crossing against the draft. `unplacedReads` gives the
 * reads that are no witnesses, in which an insertion that is longer than a read may go on.
 */
export function weighBreaks(
  piled: PiledDraft,
  isWanted: (span: Interval) => boolean,
  unplacedReads?: () => string,
): Finding[] {
  let allReads: string | undefined;
  // Nanopore reads are long enough by themselves, and a walk through their adapters could lead anywhere.
  const searchable =
    unplacedReads && piled.tech !== "ont" ? () => (allReads ??= piled.witnesses.text + unplacedReads()) : undefined;
  const findings: Finding[] = [];
  const open: OpenBreak[] = [];
  for (const place of findBreaks(piled)) {
    if (!isWanted(around(place.position))) continue;
    const crossing = crossBreak(piled, place, isSevered(place) ? searchable : undefined);
    if (crossing.change) findings.push(...weighCrossing(piled, place, crossing.change));
    else open.push({ ...place, beyond: crossing.beyond });
  }
  return [...findings, ...open.flatMap((place) => judgeOpen(piled, place, open))];
}

const around = (position: number): Interval => ({ left: position - BREAK.margin, right: position + BREAK.margin });

const isSevered = ({ leaving, crossing }: Break): boolean => crossing <= BREAK.severed * leaving.length;

function weighCrossing(piled: PiledDraft, place: Break, change: Mutation): Finding[] {
  const { sequence } = piled.draft;
  const replaced = sequence.slice(change.position, change.position + change.deleted);
  // A small change may be the technology's own error, which only the error model can tell.
  const fewestEdits = isNoisy(piled.tech) ? BREAK_VOTE.noisyEdits : 1;
  if (Math.abs(sizeOf(change)) < fewestEdits && editDistance(replaced, change.inserted) < fewestEdits) return [];

  const span = spanOfChange(sequence, change);
  const { ayes, noes, abstaining } = votesOn(piled, place, change, span);
  if (ayes < MIN_VOTES || ayes < BREAK_VOTE.doubted * (ayes + noes) || ayes < BREAK_VOTE.ofAbstaining * abstaining) {
    return [];
  }
  // Defective genomes with a large deletion are amplified better, and can outnumber the whole ones.
  const hasWholeGenomes =
    sizeOf(change) <= -BREAK_VOTE.defectiveDeletion && noes >= Math.max(MIN_VOTES, BREAK_VOTE.wholeGenomes * ayes);
  const isSure = ayes > noes && ayes >= 2 * BREAK_VOTE.ofAbstaining * abstaining && !hasWholeGenomes;
  return [{ ...span, change, strength: isSure ? ayes * Math.max(1, Math.abs(sizeOf(change))) : undefined }];
}

/** Aligns each read at the break to both haplotypes, clipped ends and all. */
function votesOn({ draft: { sequence }, witnesses, tech }: PiledDraft, place: Break, change: Mutation, span: Interval) {
  const left = Math.max(0, span.left - BREAK_VOTE.flank);
  const right = Math.min(sequence.length, span.right + BREAK_VOTE.flank);
  const haplotypes = [sequence.slice(left, right), mutate(sequence, [change], left, right)];
  const leastLead = isNoisy(tech) ? BREAK_VOTE.noisyLead : BREAK_VOTE.lead;
  const leads = new Map<string, number>();
  const votes = new Map<number, number>();
  for (const read of witnesses.touching(place.position - BREAK.scatter, place.position + BREAK.scatter)) {
    if (read.right <= left || read.left >= right || votes.get(read.fragment)) continue;
    const bases = witnesses.text.slice(
      read.left < left ? offsetAt(read, left) : read.firstBase,
      read.right > right ? offsetAt(read, right) : read.endBase,
    );
    const scoreOn = (haplotype: string) => align(bases, haplotype, { mode: "local", scoring: NOISY_SCORING }).score;
    const lead = leads.get(bases) ?? scoreOn(haplotypes[1]) - scoreOn(haplotypes[0]);
    leads.set(bases, lead);
    if (lead >= leastLead && showsChange(read, change, span, lead)) votes.set(read.fragment, 1);
    else if (lead <= -leastLead && showsDraft(read, place, change, span)) votes.set(read.fragment, -1);
    else if (isClean(read, around(place.position)) && isAcross(read, place)) votes.set(read.fragment, 0);
  }
  const count = (vote: number) => [...votes.values()].filter((each) => each === vote).length;
  return { ayes: count(1), noes: count(-1), abstaining: count(0) };
}

const isClean = ({ cleanLeft, cleanRight }: Witness, { left, right }: Interval): boolean =>
  cleanLeft <= left && cleanRight >= right;

const isAcross = ({ left, right }: Witness, { position }: Break): boolean =>
  left < position - BREAK.scatter && right > position + BREAK.scatter;

/** A read that has the change at the edge of its primer may only be showing where the primer bound. */
function showsChange(read: Witness, change: Mutation, span: Interval, lead: number): boolean {
  const isLong = sizeOf(change) < -BREAK_VOTE.longestBareDeletion;
  if (isLong && lead >= BREAK_VOTE.leadBeyondPrimer) return true;
  const margin = isLong ? BREAK_VOTE.flankOfLongDeletion : BREAK_VOTE.primerMargin;
  const deleted = Math.max(0, -sizeOf(change));
  return isClean(read, { left: span.right - deleted - margin, right: span.left + deleted + margin });
}

/** A read within a deletion speaks against it. Against anything else it must have all of the place between its primers. */
function showsDraft(read: Witness, { position }: Break, change: Mutation, span: Interval): boolean {
  return isClean(read, sizeOf(change) < -BREAK.scatter ? { left: position - 1, right: position + 1 } : span);
}

function judgeOpen(piled: PiledDraft, place: OpenBreak, open: readonly OpenBreak[]): Finding[] {
  const { position, direction, beyond, leaving, crossing } = place;
  const { sequence } = piled.draft;
  if (!isSevered(place)) {
    // Other reads cross, so it is an adapter, or else a duplication of which the reads show too little.
    const behind = sequence.slice(...(direction === 1 ? spanBefore(position) : spanBefore(position + CROSSING.near)));
    const isRepeated = beyond.length >= BREAK.ampliconClip && behind.includes(beyond);
    return isRepeated && leaving.length >= BREAK.shareOfDuplication * crossing ? [around(position)] : [];
  }
  if (sequence.slice(position - BREAK.scatter, position + BREAK.scatter).includes("N")) return [];
  const facing = open.find(
    (other) => other.direction !== direction && isSevered(other) && Math.abs(other.position - position) <= BREAK.facing,
  );
  if (facing && direction === 1 && beyond !== "" && facing.beyond !== "") {
    // Both ends of an insertion are known, but not its middle.
    const inserted = beyond + "N".repeat(UNKNOWN_GAP) + facing.beyond + sequence.slice(facing.position, position);
    const change = { position, deleted: Math.max(0, facing.position - position), inserted };
    return [{ ...around(position), change, strength: 0 }];
  }
  const further = Math.max(0, position + direction * BREAK.scatter);
  const isCoveredBeyond = piled.witnesses.across(further, further).length - crossing >= MIN_VOTES;
  return isCoveredBeyond ? [around(position)] : [];
}

const spanBefore = (position: number): [number, number] => [Math.max(0, position - CROSSING.near), position];

/** The places that have reads on both sides but hardly any across, so that bases may be missing there. */
export function unspannedPlaces({ witnesses, draft }: PiledDraft): Finding[] {
  const { length } = draft.sequence;
  const reach = BREAK.margin;
  const [depth, spanning] = [new Int32Array(length + 1), new Int32Array(length + 1)];
  for (const { left, right, isStray } of witnesses.all) {
    if (isStray || right - left <= 2 * reach) continue;
    depth[left]++;
    depth[right]--;
    spanning[left + reach]++;
    spanning[right - reach + 1]--;
  }
  for (let position = 1; position <= length; position++) {
    depth[position] += depth[position - 1];
    spanning[position] += spanning[position - 1];
  }
  const places: Finding[] = [];
  for (let position = reach; position + reach < length; position++) {
    const beside = Math.min(depth[position - reach], depth[position + reach - 1]);
    const isUnspanned = beside >= 2 * MIN_VOTES && spanning[position] < Math.min(MIN_VOTES, BREAK.severed * beside);
    if (isUnspanned) places.push({ left: position, right: position });
  }
  return places;
}
