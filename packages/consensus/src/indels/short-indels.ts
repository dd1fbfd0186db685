import type { Interval } from "@haplokit/core";
import { type Mutation, mutate } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import { referencePosition } from "../polish/align-to-reference.ts";
import { DELETION, INSERTION } from "../polish/pileup.ts";
import { hasGap, offsetAt } from "../reads/placed-read.ts";
import {
  CHANGE_REACH,
  DISPUTED_SHARE,
  DOUBT,
  GAP_SCATTER,
  HIDING_RUN,
  INDEL_COST,
  LONG_INDEL,
  MIN_READS,
  MIN_VOTES,
  THIRD_HAPLOTYPE_LEAD,
  WINDOW_FLANK,
} from "../tuning.ts";
import { changeBetween, isHomopolymer, sizeOf, spanOfChange, spanOfDifference } from "./difference.ts";
import { editDistance } from "./edit-distance.ts";
import { findSites, type Site } from "./find-sites.ts";
import type { Finding, PiledDraft } from "./findings.ts";
import { type Priors, priorCost, priorsOf } from "./prior-cost.ts";
import { totalOf, type Votes, weigh } from "./weigh.ts";
import type { Witness } from "./witnesses.ts";

/** What a read has across a window. */
interface Segment {
  readonly read: Witness;
  readonly bases: string;
}

/** Weighs the draft against rival haplotypes at each disputed site within the wanted stretches. */
export function weighSites(
  piled: PiledDraft,
  proposed: readonly Mutation[],
  isWanted: (span: Interval) => boolean,
): Finding[] {
  const priors = priorsOf(piled);
  return findSites(piled, proposed)
    .filter(isWanted)
    .flatMap((site) => weighSite(piled, site, priors));
}

function weighSite(piled: PiledDraft, site: Site, { substitutionCost, doubtOfReference }: Priors): Finding[] {
  const { draft, witnesses, model, settled } = piled;
  const { sequence, offsets } = draft;
  const key = [
    referencePosition(offsets, site.left),
    sequence.slice(Math.max(0, site.left - CHANGE_REACH), site.right + CHANGE_REACH),
    ...site.proposals.map(sizeOf),
    doubtOfReference,
  ].join();
  if (settled.has(key)) return [];
  const proposals = [...site.proposals, ...commonestGaps(piled, site)];
  const { left, right } = windowAround(sequence, [site, ...proposals.map((change) => spanOfChange(sequence, change))]);
  const own = sequence.slice(left, right);
  if (own.includes("N")) return [];

  // A read with a long gap here is of another haplotype altogether.
  const segments = witnesses
    .across(left, right)
    .filter((read) => !read.isStray && !hasGap(read, { left, right }, LONG_INDEL))
    .map((read) => ({ read, bases: witnesses.text(offsetAt(read, left), offsetAt(read, right)) }));
  const proposed = proposals.map((change) => mutate(sequence, [change], left, right));
  const rivals = [...new Set([own, ...proposed, commonestOther(cleanAcross(segments, left, right), own)])].slice(1);
  const distancesOf = cached((bases) => [own, ...rivals].map((haplotype) => editDistance(bases, haplotype)));
  const reference = piled.reference.slice(referencePosition(offsets, left), referencePosition(offsets, right));

  const contests = rivals.map((rival, index) => {
    const difference = spanOfDifference(own, rival);
    const span = { left: left + difference.left, right: left + difference.right };
    const leadOfRun = isNoisy(piled.tech) ? runTiebreak(own, rival) : () => 0;
    const leadOf = (bases: string) => rivalsLead(distancesOf(bases), index + 1, () => leadOfRun(bases));
    const voters = cleanAcross(segments, Math.min(site.left, span.left) - 1, Math.max(site.right, span.right) + 1);
    return { rival, span, change: changeBetween(own, rival, left), leadOf, voters };
  });
  // If what the reads have reaches into their primers, no part of it can be called either.
  const hidden = contests.find(({ voters, leadOf }) => {
    if (voters.length >= MIN_VOTES) return false;
    const showing = cleanAcross(segments, site.left + 1, site.right - 1).filter(({ bases }) => leadOf(bases) > 0);
    return showing.length >= MIN_READS && 2 * showing.length > segments.length;
  });
  if (hidden) return [{ ...hidden.span, change: hidden.change }];

  let isSettled = true;
  const findings = contests.flatMap(({ rival, span, change, leadOf, voters }): Finding[] => {
    const { votes, totalLead } = votesOf(voters, leadOf);
    const [noes, ayes] = votes.map(totalOf);
    if (ayes + noes < MIN_VOTES) return isInManyReads(piled, change) ? [{ ...span, change }] : [];

    const isRare = ayes < DISPUTED_SHARE.negligible * noes;
    const cost = priorCost(own, rival, reference, substitutionCost);
    const isLongerRun = span.right - span.left >= HIDING_RUN && sizeOf(change) === 1;
    // Only a noisy technology can hide the reference's length, or one more base of a long run, in nearly all reads.
    if (isRare && !(isNoisy(piled.tech) && (cost < 0 || isLongerRun))) return [];

    const poll = (first: string, second: string) =>
      votesOf(voters, (bases) => editDistance(bases, first) - editDistance(bases, second)).votes;
    const evidence = weigh(own, rival, votes, model, poll);
    if (evidence.rival > cost) return [{ ...span, change, lead: totalLead, isSure: true }];
    // A change from the reference has paid for certainty in its cost already, so only the other way is there a margin.
    const margin = cost <= -INDEL_COST.least ? 0 : Math.min(doubtOfReference, DOUBT.ofEquals + cost);
    if (evidence.rival > cost - margin - DOUBT.ofModel || evidence.mixed > DOUBT.ofPurity - DOUBT.ofModel)
      isSettled = false;
    const isDoubted =
      evidence.rival > cost - margin || evidence.mixed > DOUBT.ofPurity || ayes > DOUBT.ofMajority * noes;
    return isDoubted ? [{ ...span, change, lead: totalLead }] : [];
  });
  if (isSettled && findings.length === 0) settled.add(key);
  return findings;
}

/** The spans with their flanks, and all of any homopolymer that a flank ends in. */
function windowAround(sequence: string, spans: readonly Interval[]): Interval {
  let left = Math.max(0, Math.min(...spans.map((span) => span.left)) - WINDOW_FLANK);
  let right = Math.min(sequence.length, Math.max(...spans.map((span) => span.right)) + WINDOW_FLANK);
  while (
    left > 0 &&
    sequence[left] !== "N" &&
    (sequence[left - 1] === sequence[left] || sequence[left] === sequence[left + 1])
  )
    left--;
  while (
    right < sequence.length &&
    sequence[right - 1] !== "N" &&
    (sequence[right] === sequence[right - 1] || sequence[right - 1] === sequence[right - 2])
  )
    right++;
  return { left, right };
}

/** A primer has the scheme's sequence whatever the sample has, so it says nothing of the place under it. */
const cleanAcross = (segments: readonly Segment[], left: number, right: number): Segment[] =>
  segments.filter(({ read }) => read.cleanLeft <= left && read.cleanRight >= right);

/** How many edits nearer a read is to a rival than to the draft, which is first. A read of a third haplotype abstains. */
function rivalsLead(distances: readonly number[], rival: number, ifTied: () => number): number {
  const isOfThird = Math.min(...distances) <= Math.min(distances[0], distances[rival]) - THIRD_HAPLOTYPE_LEAD;
  return isOfThird ? 0 : distances[0] - distances[rival] || ifTied();
}

/**
 * A read that has all of the longer homopolymer and loses a base of the next is one edit from either haplotype. Such
 * a loss is far likelier than the substitution that it looks like, so the read leans to the longer one.
 */
function runTiebreak(own: string, rival: string): (bases: string) => number {
  const [longer, shorter] = rival.length > own.length ? [rival, own] : [own, rival];
  const { left, right } = spanOfDifference(longer, shorter);
  const run = longer.slice(left, right);
  const isBesideRun = longer[left - 1] === longer[left - 2] || longer[right] === longer[right + 1];
  if (longer.length === shorter.length || !isBesideRun || !isHomopolymer(run) || shorter.includes(run)) return () => 0;
  return (bases) => (bases.includes(run) ? (longer === rival ? 0.5 : -0.5) : 0);
}

/** A read votes for the haplotype that it is fewer edits from. Overlapping mates are one molecule, with one vote. */
function votesOf(segments: readonly Segment[], leadOf: (bases: string) => number): { votes: Votes; totalLead: number } {
  const forDraft: [number, number] = [0, 0];
  const forRival: [number, number] = [0, 0];
  let totalLead = 0;
  for (let i = 0; i < segments.length; i++) {
    const { read, bases } = segments[i];
    const hasMate = segments[i + 1]?.read.fragment === read.fragment;
    const lead = leadOf(bases) + (hasMate ? leadOf(segments[++i].bases) : 0);
    if (lead === 0) continue;
    totalLead += lead;
    const votes = lead > 0 ? forRival : forDraft;
    // Such pairs are shared between the strands.
    votes[hasMate ? Number(votes[1] < votes[0]) : Number(read.reverse)]++;
  }
  return { votes: [forDraft, forRival], totalLead };
}

/** The commonest insertion and the commonest deletion that the reads have at a site. */
function commonestGaps({ witnesses }: PiledDraft, site: Site): Mutation[] {
  const insertions = new Tally<Mutation>();
  const deletions = new Tally<Mutation>();
  const addGaps = (read: Witness) => {
    const { gaps } = read;
    for (let i = 0; i < gaps.length && gaps[i] <= site.right; i += 2) {
      const position = gaps[i];
      const size = gaps[i + 1];
      const isNear = position - Math.min(0, size) >= site.left && position >= site.left - GAP_SCATTER;
      if (isNear && Math.abs(size) < LONG_INDEL) {
        const end = offsetAt(read, position);
        const inserted = witnesses.text(end - size, end);
        (size > 0 ? insertions : deletions).add(`${position} ${inserted || size}`, {
          position,
          deleted: Math.max(0, -size),
          inserted,
        });
      }
    }
  };
  witnesses.across(site.left, site.right).forEach(addGaps);
  return [insertions, deletions]
    .flatMap((tally) => tally.commonest(MIN_READS) ?? [])
    .filter(({ inserted }) => !inserted.includes("N"));
}

/** The whole haplotype that most reads have, other than the draft's. Failing that, the draft's. */
function commonestOther(segments: readonly Segment[], own: string): string {
  const tally = new Tally<string>();
  for (const { bases } of segments) if (bases !== own && !bases.includes("N")) tally.add(bases, bases);
  const other = tally.commonest(2) ?? own;
  // A difference at the window's edge may be part of a repeat that goes on outside it. That has a site of its own.
  const { left, right } = spanOfDifference(own, other);
  return left > 0 && right < own.length ? other : own;
}

class Tally<Value> {
  readonly #counts = new Map<string, number>();
  #most = 0;
  #commonest: Value | undefined;

  add(key: string, value: Value): void {
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    if (count <= this.#most) return;
    this.#most = count;
    this.#commonest = value;
  }

  commonest(least: number): Value | undefined {
    return this.#most >= least ? this.#commonest : undefined;
  }
}

/** For a change that too few reads span to be weighed. */
function isInManyReads({ pileup }: PiledDraft, change: Mutation): boolean {
  const [position, column] = sizeOf(change) > 0 ? [change.position - 1, INSERTION] : [change.position, DELETION];
  return pileup.clean(position, column) > DISPUTED_SHARE.deletion * pileup.cleanDepth(position);
}

function cached<Value>(compute: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}
