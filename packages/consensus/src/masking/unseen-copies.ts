// Reads that fit either copy of a long repeat are shared between them, so a copy gets reads even if the sample lacks it
// or its amplicon failed. Only fragments that run out of the repeat show that a copy itself was read.
import { type Interval, overlaps } from "@haplokit/core";
import type { ReadSample } from "../reads/sample-reads.ts";
import { MIN_ANCHORING_FRAGMENTS } from "../tuning.ts";

const holds = (outer: Interval, inner: Interval): boolean => outer.left <= inner.left && inner.right <= outer.right;

/** The positions of the reads' reference, within repeats, whose reads may all be those of another copy. */
export function* unseenCopies(sample: ReadSample, isRead: (position: number) => boolean): Generator<number> {
  const { amplicons, kept, loose } = sample;
  for (const repeat of joinedAcrossGaps(sample.repeats, isRead)) {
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
    if (last && position === repeat.left) joined[joined.length - 1] = { left: last.left, right: repeat.right };
    else joined.push(repeat);
  }
  return joined;
}
