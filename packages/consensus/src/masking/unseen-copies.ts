// Reads that fit either copy of a long repeat are shared between them, so a copy gets reads even if the sample lacks it
// or its amplicon failed. Only fragments that run out of the repeat show that a copy itself was read.
import { type Interval, overlaps, reverseComplement } from "@haplokit/core";
import type { ReadSample } from "../reads/sample-reads.ts";
import { byStart, spanOf } from "../schemes/scheme.ts";
import { MIN_ANCHORING_FRAGMENTS, REPEAT_SEED } from "../tuning.ts";

const holds = (outer: Interval, inner: Interval): boolean => outer.left <= inner.left && inner.right <= outer.right;

/** The reads show a repeat only as far as its amplicons worked. Its true ends are where the reference's copies part. */
export function wholeRepeats({ repeats, reference: { sequence } }: ReadSample): Interval[] {
  const strands = repeats.length > 0 ? `${sequence} ${reverseComplement(sequence)}` : "";
  const sharedAround = (start: number): Interval[] => {
    const seed = sequence.slice(start, start + REPEAT_SEED);
    const other = [strands.indexOf(seed), strands.indexOf(seed, start + 1)].find((at) => at >= 0 && at !== start);
    if (other === undefined) return [];
    const isShared = (at: number) => at >= 0 && at < sequence.length && sequence[at] === strands[at + other - start];
    let [left, right] = [start, start];
    while (isShared(left - 1)) left--;
    while (isShared(right)) right++;
    return [{ left, right }];
  };
  return repeats.map((repeat) => {
    const starts = [repeat.left + REPEAT_SEED, repeat.right - 2 * REPEAT_SEED];
    return spanOf([repeat, ...(starts[0] <= starts[1] ? starts : []).flatMap(sharedAround)]);
  });
}

/** The positions of the reads' reference, within `repeats`, whose reads may all be those of another copy. */
export function* unseenCopies(
  { amplicons, kept, loose }: ReadSample,
  repeats: readonly Interval[],
  isRead: (position: number) => boolean,
): Generator<number> {
  for (const repeat of joinedAcrossGaps(repeats.toSorted(byStart), isRead)) {
    const runsOut = (row: number) => overlaps(repeat, kept.at(row)) && !holds(repeat, kept.at(row));
    const isAnchor = ({ qc }: ReadSample["loose"]) => qc.rows.filter(runsOut).length >= MIN_ANCHORING_FRAGMENTS;
    if (isAnchor(loose)) continue;
    const near = amplicons.filter((amplicon) => overlaps(repeat, amplicon));
    const anchors = near.filter(isAnchor);
    // An amplicon within the repeat has the same primers in every copy, so it is made from any copy that is there.
    const inner = near.filter((amplicon) => holds(repeat, amplicon));
    const seen = anchors.length > 0 ? [...anchors, ...inner] : [];
    for (let position = repeat.left; position < repeat.right; position++) {
      if (isRead(position) && !seen.some(({ left, right }) => left <= position && position < right)) yield position;
    }
  }
}

/** A stretch without reads does not end a repeat. */
function joinedAcrossGaps(repeats: readonly Interval[], isRead: (position: number) => boolean): Interval[] {
  const joined: Interval[] = [];
  for (const repeat of repeats) {
    const last = joined.at(-1);
    let position = last?.right ?? 0;
    while (position < repeat.left && !isRead(position)) position++;
    if (last && position >= repeat.left) joined[joined.length - 1] = spanOf([last, repeat]);
    else joined.push(repeat);
  }
  return joined;
}
