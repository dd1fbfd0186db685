// Assembles what the reads have beyond a break, and looks for where that comes back to the draft. A deletion comes back
// further on, a duplication further back, and an insertion or a divergent stretch after bases of its own.
import { reverseComplement } from "@haplokit/core";
import { align } from "@haplokit/mapper";
import type { Mutation } from "../mutations.ts";
import { offsetAt } from "../reads/placed-read.ts";
import { BREAK, CONSENSUS_SCORING, CROSSING, MIN_READS } from "../tuning.ts";
import { changeBetween } from "./difference.ts";
import type { Break } from "./find-breaks.ts";
import type { PiledDraft } from "./findings.ts";
import { majoritySequence } from "./majority-sequence.ts";
import { READ_END } from "./witnesses.ts";

/** The change that takes the draft across a break, or else the bases beyond it that lead nowhere. */
export type Crossing = { readonly change: Mutation } | { readonly change?: undefined; readonly beyond: string };

const reversed = (bases: string): string => [...bases].reverse().join("");

/** `searchable` gives the reads, with `READ_END` after each, in which to look for more of a long insertion. */
export function crossBreak(piled: PiledDraft, place: Break, searchable: (() => string) | undefined): Crossing {
  const { sequence } = piled.draft;
  const { position, direction } = place;
  // Everything below reads away from the anchor, so a leftward break is seen in a mirror.
  const facing = direction === 1 ? (bases: string) => bases : reversed;
  const anchor = Math.max(0, Math.min(sequence.length, position - direction * CROSSING.anchor));
  const anchorLength = Math.abs(position - anchor);
  const [behind, ahead] = [CROSSING.longestDuplication, CROSSING.longestDeletion + place.longestGap];
  const left = Math.max(0, anchor - (direction === 1 ? behind : ahead));
  const around = sequence.slice(left, anchor + (direction === 1 ? ahead : behind));
  const view = { bases: facing(around), anchor: direction === 1 ? anchor - left : left + around.length - anchor };

  const { witnesses } = piled;
  const tails = place.leaving
    .filter((read) => read.left <= anchor && anchor <= read.right)
    .map((read) => {
      const offset = offsetAt(read, anchor);
      return facing(direction === 1 ? witnesses.text(offset, read.endBase) : witnesses.text(read.firstBase, offset));
    });
  const leastReads = Math.max(MIN_READS, CROSSING.share * tails.length);
  // A short stretch is tried first, so that little more than the break itself is rewritten.
  const shortLength = CROSSING.firstLength + 2 * place.longestGap;
  let assembled = majoritySequence(tails, leastReads, shortLength);
  let changed = rejoin(assembled, anchorLength, view);
  if (changed === undefined && assembled.length > shortLength - BREAK.scatter) {
    assembled = majoritySequence(tails, leastReads, shortLength + CROSSING.longestInsertion);
    changed = rejoin(assembled, anchorLength, view);
  }
  while (changed === undefined && searchable && assembled.length < CROSSING.longestInsertion) {
    const more = assembled.length > anchorLength + BREAK.scatter ? continuation(assembled, searchable(), facing) : "";
    if (more === "") break;
    assembled += more;
    changed = rejoin(assembled, anchorLength, view);
  }
  if (changed === undefined) return { beyond: facing(assembled.slice(anchorLength)) };
  return { change: changeBetween(around, facing(changed), left) };
}

/** The view's bases with those assembled from its anchor put in, if they come back to it. */
function rejoin(assembled: string, anchorLength: number, view: { bases: string; anchor: number }): string | undefined {
  const { bases, anchor } = view;
  if (assembled.length <= anchorLength) return undefined;
  const ahead = bases.slice(anchor, anchor + 2 * assembled.length);
  const { queryEnd, targetEnd } = align(assembled, ahead, { mode: "extendRight", scoring: CONSENSUS_SCORING });
  const rest = assembled.slice(queryEnd);
  const departure = anchor + targetEnd;
  // A match nearby needs fewer bases to be beyond chance.
  for (const reach of rest === "" ? [] : [CROSSING.near, bases.length]) {
    const from = Math.max(0, departure - reach);
    const target = bases.slice(from, departure + reach);
    const hit = align(rest, target, { mode: "local", scoring: CONSENSUS_SCORING });
    const chanceLength = Math.log(rest.length * target.length) / Math.log(4);
    if (hit.score < CONSENSUS_SCORING.match * (chanceLength + CROSSING.beyondChance)) continue;
    return bases.slice(0, anchor) + assembled.slice(0, queryEnd + hit.queryStart) + bases.slice(from + hit.targetStart);
  }
  const isAcross = queryEnd >= anchorLength + CROSSING.leastExtension;
  return isAcross ? bases.slice(0, anchor) + assembled.slice(0, queryEnd) + bases.slice(departure) : undefined;
}

/** What follows the end of `assembled` in any read that holds it, on either strand. */
function continuation(assembled: string, reads: string, facing: (bases: string) => string): string {
  const seed = facing(assembled.slice(-CROSSING.seed));
  const tails: string[] = [];
  for (const isReverse of [false, true]) {
    const sought = isReverse ? reverseComplement(seed) : seed;
    for (
      let at = reads.indexOf(sought);
      at >= 0 && tails.length < CROSSING.mostReads;
      at = reads.indexOf(sought, at + 1)
    ) {
      const read = reads.slice(reads.lastIndexOf(READ_END, at) + 1, reads.indexOf(READ_END, at));
      const away = facing(isReverse ? reverseComplement(read) : read);
      tails.push(away.slice(away.indexOf(facing(seed)) + seed.length));
    }
  }
  return majoritySequence(tails, Math.max(MIN_READS, CROSSING.share * tails.length), CROSSING.longestInsertion);
}
