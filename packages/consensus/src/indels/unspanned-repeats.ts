import type { Interval } from "@haplokit/core";
import { BASE_CODES, UNKNOWN } from "../bases.ts";
import { MIN_VOTES, TANDEM_TRACT } from "../tuning.ts";
import type { Finding, PiledDraft } from "./findings.ts";
import type { Witness } from "./witnesses.ts";

const WORD = 8;

/** The tandem repeats that too few reads cross from end to end. Reads that end within one fit any number of copies. */
export function unspannedRepeats(piled: PiledDraft): Finding[] {
  const {
    draft: { sequence },
    witnesses,
  } = piled;
  return tandemTracts(sequence).flatMap(({ left, right, period }) => {
    // A poly-A tail has no end to cross, and a small circle is a repeat once it is unrolled.
    if (left === 0 || right === sequence.length) return [];
    if (right - left < TANDEM_TRACT.copies * period && !isDeepWithin(piled, { left, right })) return [];
    const crossing = witnesses.across(
      Math.max(0, left - TANDEM_TRACT.flank),
      Math.min(sequence.length, right + TANDEM_TRACT.flank),
    );
    if (new Set(crossing.map(({ fragment }) => fragment)).size >= MIN_VOTES) return [];
    return [{ left, right, change: { position: left, deleted: 0, inserted: sequence.slice(left, left + period) } }];
  });
}

/** Whether the middle of a tract has more reads than its sides. An amplicon that ends in it could make that so by itself. */
function isDeepWithin({ pileup, witnesses }: PiledDraft, { left, right }: Interval): boolean {
  const isDeep = (depthAt: (position: number) => number) =>
    2 * depthAt((left + right) >> 1) > TANDEM_TRACT.junctionDepth * (depthAt(left - 1) + depthAt(right));
  const holdsAll = ({ cleanLeft, cleanRight }: Witness) => cleanLeft < left && cleanRight > right;
  return (
    isDeep((position) => pileup.cleanDepth(position)) &&
    isDeep((position) => witnesses.across(position, position + 1).filter(holdsAll).length)
  );
}

/** Exact repeats only, since a difference between copies lets the reads count them. */
function tandemTracts(sequence: string): { left: number; right: number; period: number }[] {
  const tracts = [];
  const lastSeen = new Int32Array(4 ** WORD).fill(-sequence.length);
  for (let position = 0, word = 0, known = 0; position < sequence.length; position++) {
    const code = BASE_CODES[sequence.charCodeAt(position)];
    known = code === UNKNOWN ? 0 : known + 1;
    word = ((word << 2) | (code & 3)) & (lastSeen.length - 1);
    if (known < WORD) continue;
    const period = position - lastSeen[word];
    lastSeen[word] = position;
    if (period > Math.min(position, TANDEM_TRACT.longestUnit)) continue;
    let left = position - period;
    let right = position;
    while (left > 0 && sequence[left - 1] === sequence[left - 1 + period] && sequence[left - 1] !== "N") left--;
    while (sequence[right] === sequence[right - period] && sequence[right] !== "N") right++;
    if (right - left < Math.max(TANDEM_TRACT.bases, 2 * period)) continue;
    tracts.push({ left, right, period });
    position = right - 1;
    known = 0;
  }
  return tracts;
}
