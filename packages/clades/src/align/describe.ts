import type { Interval } from "@haplokit/core";
import { BASE_INDEX, GAP, totalLength } from "../letters.ts";
import type { GenomeAlignment, Mutation } from "../results.ts";
import { type Reference, type Sequence, textOf } from "../sequence.ts";
import type { Path } from "./path.ts";

/** How a genome differs from the reference along a path, or undefined if the two share no position. */
export function describe(
  reference: Reference,
  query: Sequence,
  path: Path,
): Omit<GenomeAlignment, "isReverseComplement"> | undefined {
  const { length } = reference.codes;
  const { aligned, insertions } = path.project(query, length);
  const { codes } = aligned;
  const sequence = textOf(codes);
  const substitutions: Mutation[] = [];
  const [deletions, missing]: Interval[][] = [[], []];
  const ambiguous: (Interval & { letter: string })[] = [];
  const range = { left: 0, right: length };
  for (let left = 0, right = 0; right < length; ) {
    left = aligned.nextDifference(reference.certain, right, length);
    right = left + 1;
    if (left === length) break;
    if (BASE_INDEX[codes[left]] >= 0) {
      substitutions.push({ position: left, from: String.fromCharCode(reference.codes[left]), to: sequence[left] });
      continue;
    }
    while (right < length && codes[right] === codes[left]) right++;
    if (sequence[left] === "N") missing.push({ left, right });
    else if (codes[left] !== GAP) ambiguous.push({ left, right, letter: sequence[left] });
    else if (left === 0) range.left = right;
    else if (right === length) range.right = left;
    else deletions.push({ left, right });
  }
  if (range.left === length) return undefined;
  const coverage = (range.right - range.left - totalLength(missing) - totalLength(ambiguous)) / length;
  return { sequence, score: path.score, range, coverage, substitutions, deletions, insertions, missing, ambiguous };
}
