import { isNoisy } from "../options.ts";
import { BREAK, LONG_INDEL } from "../tuning.ts";
import { clustersOf } from "./find-sites.ts";
import type { PiledDraft } from "./findings.ts";
import type { Witness } from "./witnesses.ts";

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

export function findBreaks(piled: PiledDraft): Break[] {
  const { witnesses, draft, tech, hasPrimers } = piled;
  const shortestClip = isNoisy(tech) ? BREAK.noisyClip : hasPrimers ? BREAK.ampliconClip : BREAK.clip;
  const [rightwards, leftwards]: Departure[][] = [[], []];
  for (const read of witnesses.all) {
    const { left, right, gaps } = read;
    // What follows a read's own primer is adapter.
    const isInside = (position: number) =>
      position >= read.cleanLeft - BREAK.scatter && position <= read.cleanRight + BREAK.scatter;
    if (read.endBase - read.endAligned >= shortestClip && isInside(right))
      rightwards.push({ read, position: right, gap: 0 });
    if (read.firstAligned - read.firstBase >= shortestClip && isInside(left))
      leftwards.push({ read, position: left, gap: 0 });
    for (let i = 0; i < gaps.length; i += 2) {
      const gap = Math.abs(gaps[i + 1]);
      if (gap >= LONG_INDEL) rightwards.push({ read, position: gaps[i], gap });
    }
  }
  return [...breaksOf(rightwards, 1), ...breaksOf(leftwards, -1)];

  function breaksOf(departures: Departure[], direction: 1 | -1): Break[] {
    const counts = new Int32Array(draft.sequence.length + 1);
    const byPosition = new Map<number, Departure[]>();
    for (const departure of departures) {
      if (counts[departure.position]++ === 0) byPosition.set(departure.position, []);
      byPosition.get(departure.position)?.push(departure);
    }
    return clustersOf(counts, BREAK.scatter).flatMap(({ position, reads }) => {
      if (reads < BREAK.reads) return [];
      const near = Array.from({ length: 2 * BREAK.scatter + 1 }, (_, i) => position - BREAK.scatter + i).flatMap(
        (each) => byPosition.get(each) ?? [],
      );
      const leaving = new Set(near.map(({ read }) => read));
      const across = witnesses.across(Math.max(0, position - BREAK.scatter), position + BREAK.scatter);
      const crossing = across.filter((read) => !leaving.has(read)).length;
      if (leaving.size < BREAK.share * crossing) return [];
      const longestGap = near.reduce((longest, { gap }) => Math.max(longest, gap), 0);
      return [{ position, direction, leaving: [...leaving], crossing, longestGap }];
    });
  }
}
