import { BASE_CODES, BASES, UNKNOWN } from "../bases.ts";
import { REJOIN } from "../tuning.ts";

/**
 * The sequence that most of the reads spell from their common start, as far as `leastReads` of them agree on it.
 * A read that goes astray sits out until it matches the latest bases again, so indel errors do not throw it off.
 */
export function majoritySequence(reads: readonly string[], leastReads: number, longest: number): string {
  const cursors = new Int32Array(reads.length);
  const isAstray = new Uint8Array(reads.length);
  let [sequence, agreedLength] = ["", 0];
  // In a tandem repeat, reads could rejoin further back for ever.
  const limit = Math.min(longest, REJOIN.reach + reads.reduce((most, { length }) => Math.max(most, length), 0));
  while (sequence.length < limit) {
    const votes = [0, 0, 0, 0, 0];
    const latest = sequence.slice(-REJOIN.bases);
    for (let i = 0; i < reads.length; i++) {
      const read = reads[i];
      if (isAstray[i] && latest.length === REJOIN.bases) {
        const rejoined = nearestEnd(read, latest, cursors[i]);
        if (rejoined >= 0) {
          cursors[i] = rejoined;
          isAstray[i] = 0;
        }
      }
      if (!isAstray[i] && cursors[i] < read.length) votes[BASE_CODES[read.charCodeAt(cursors[i])]]++;
    }
    const most = Math.max(...votes.slice(0, UNKNOWN));
    if (most < 2) break;
    const base = BASES[votes.indexOf(most)];
    sequence += base;
    if (most >= leastReads) agreedLength = sequence.length;
    for (let i = 0; i < reads.length; i++) if (reads[i].charAt(cursors[i]++) !== base) isAstray[i] = 1;
  }
  return sequence.slice(0, agreedLength);
}

/** The end of the occurrence of `bases` that is nearest to `expected`, or -1 if none is near. */
function nearestEnd(read: string, bases: string, expected: number): number {
  for (let distance = 0; distance <= REJOIN.reach; distance++) {
    if (expected - distance <= read.length && read.endsWith(bases, expected - distance)) return expected - distance;
    if (expected + distance <= read.length && read.endsWith(bases, expected + distance)) return expected + distance;
  }
  return -1;
}
