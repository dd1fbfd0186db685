import { BASE_CODES, UNKNOWN } from "../bases.ts";
import { MIN_VOTES, TANDEM_TRACT } from "../tuning.ts";
import type { Finding, PiledDraft } from "./findings.ts";

const WORD = 8;

/** The tandem repeats that too few reads cross from end to end. Reads that end within one fit any number of copies. */
export function unspannedRepeats({ draft: { sequence }, witnesses, pileup }: PiledDraft): Finding[] {
  return tandemTracts(sequence).flatMap(({ left, right, period }) => {
    // A poly-A tail has no end to cross, and a small circle is a repeat once it is unrolled.
    if (left === 0 || right === sequence.length) return [];
    const beside = (pileup.cleanDepth(left - 1) + pileup.cleanDepth(right)) / 2;
    const isDeep = pileup.cleanDepth((left + right) >> 1) > TANDEM_TRACT.junctionDepth * beside;
    if (right - left < TANDEM_TRACT.copies * period && !isDeep) return [];
    const crossing = witnesses.across(
      Math.max(0, left - TANDEM_TRACT.flank),
      Math.min(sequence.length, right + TANDEM_TRACT.flank),
    );
    if (new Set(crossing.map(({ fragment }) => fragment)).size >= MIN_VOTES) return [];
    return [{ left, right, change: { position: left, deleted: 0, inserted: sequence.slice(left, left + period) } }];
  });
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
