import { isNoisy } from "../options.ts";
import { BREAK, LONG_INDEL } from "../tuning.ts";
import { clustersOf } from "./clusters.ts";
import type { PiledDraft } from "./findings.ts";
import type { Witness, Witnesses } from "./witnesses.ts";

/** A place where many reads leave the draft: their ends are clipped there, or they have a long gap. */
export interface Break {
  readonly position: number;
  /** 1 if they follow the draft on the left of it, and -1 if on the right. */
  readonly direction: 1 | -1;
  readonly leaving: readonly Witness[];
  /** How many reads go straight across. */
  readonly crossing: number;
  /** The longest gap that the leaving reads have there, or 0. */
  readonly longestGap: number;
}

export const isSevered = ({ leaving, crossing }: Break): boolean => crossing <= BREAK.severed * leaving.length;

interface Departure {
  readonly read: Witness;
  readonly position: number;
  readonly gap: number;
}

export function findBreaks({ witnesses, tech, hasPrimers }: PiledDraft): Break[] {
  const shortestClip = isNoisy(tech) ? BREAK.noisyClip : hasPrimers ? BREAK.ampliconClip : BREAK.clip;
  const rightwards: Departure[] = [];
  const leftwards: Departure[] = [];
  witnesses.all.forEach((read) => {
    const { left, right, gaps } = read;
    if (read.endBase - read.endAligned >= shortestClip && isInside(read, right))
      rightwards.push({ read, position: right, gap: 0 });
    if (read.firstAligned - read.firstBase >= shortestClip && isInside(read, left))
      leftwards.push({ read, position: left, gap: 0 });
    for (let i = 0; i < gaps.length; i += 2) {
      const gap = Math.abs(gaps[i + 1]);
      if (gap >= LONG_INDEL) rightwards.push({ read, position: gaps[i], gap });
    }
  });
  return [...breaksOf(rightwards, 1, witnesses), ...breaksOf(leftwards, -1, witnesses)];
}

/** What follows a read's own primer is adapter. */
const isInside = ({ cleanLeft, cleanRight }: Witness, position: number): boolean =>
  position >= cleanLeft - BREAK.scatter && position <= cleanRight + BREAK.scatter;

function breaksOf(departures: Departure[], direction: 1 | -1, witnesses: Witnesses): Break[] {
  return clustersOf(departures, BREAK.scatter, BREAK.reads).flatMap(({ position, members }) => {
    const leaving = new Set(members.map(({ read }) => read));
    const across = witnesses.across(Math.max(0, position - BREAK.scatter), position + BREAK.scatter);
    const crossing = across.filter((read) => !leaving.has(read)).length;
    if (leaving.size < BREAK.share * crossing) return [];
    const longestGap = members.reduce((longest, { gap }) => Math.max(longest, gap), 0);
    return [{ position, direction, leaving: [...leaving], crossing, longestGap }];
  });
}
