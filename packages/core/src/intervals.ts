import { HaplokitError, tooLarge } from "./errors.ts";

/** The positions from `left` up to but not including `right`, counted from 0. */
export interface Interval {
  readonly left: number;
  readonly right: number;
}

/** An interval on a named chromosome. */
export interface Region extends Interval {
  readonly chrom: string;
}

export function span({ left, right }: Interval): number {
  return right - left;
}

export function contains({ left, right }: Interval, position: number): boolean {
  return left <= position && position < right;
}

export function overlaps(a: Interval, b: Interval): boolean {
  return Math.max(a.left, b.left) < Math.min(a.right, b.right);
}

/** The positions in both, or undefined if there are none. */
export function intersect(a: Interval, b: Interval): Interval | undefined {
  return overlaps(a, b) ? { left: Math.max(a.left, b.left), right: Math.min(a.right, b.right) } : undefined;
}

/** The fewest intervals that cover the same positions, in ascending order. */
export function mergeIntervals(intervals: Iterable<Interval>): Interval[] {
  const merged: { left: number; right: number }[] = [];
  for (const { left, right } of [...intervals].sort((a, b) => a.left - b.left)) {
    if (left >= right) continue;
    const last = merged.at(-1);
    if (last && left <= last.right) last.right = Math.max(last.right, right);
    else merged.push({ left, right });
  }
  return merged;
}

/** Throws unless the interval is not empty and lies on a sequence of that length. */
export function checkInterval({ left, right }: Interval, sequenceLength = Infinity): void {
  const fail = (fault: string) =>
    new HaplokitError("HAPLOKIT_BAD_INTERVAL", `the interval [${left}, ${right}) ${fault}`);
  if (!Number.isFinite(left) || !Number.isFinite(right)) throw fail("has an end that is not a finite number");
  if (left >= right) throw fail("does not end after it starts");
  if (left < 0) throw fail("starts before position 0");
  if (right > sequenceLength) throw fail(`ends past the sequence length, ${sequenceLength}`);
}

/**
 * Windows pass between packages as their breakpoints: window `i` is `[breakpoints[i], breakpoints[i + 1])`.
 * Throws unless they ascend from 0 to the sequence length.
 */
export function checkWindows(breakpoints: ArrayLike<number>, sequenceLength: number): void {
  const fail = (reason: string) => new HaplokitError("HAPLOKIT_BAD_WINDOWS", reason);
  if (breakpoints.length < 2 || breakpoints[0] !== 0 || breakpoints[breakpoints.length - 1] !== sequenceLength) {
    throw fail(`windows must start at 0 and end at the sequence length, ${sequenceLength}`);
  }
  for (let i = 1; i < breakpoints.length; i++) {
    if (!(breakpoints[i - 1] < breakpoints[i])) {
      throw fail(`window breakpoints must ascend, but ${breakpoints[i]} follows ${breakpoints[i - 1]}`);
    }
  }
}

const MAX_WINDOWS = 100_000_000;

/** The breakpoints of `count` windows of equal span, up to 100 million. */
export function evenWindows(sequenceLength: number, count: number): Float64Array {
  if (!Number.isInteger(count) || count < 1) {
    throw new HaplokitError(
      "HAPLOKIT_BAD_WINDOWS",
      `the number of windows must be a whole number from 1, not ${count}`,
    );
  }
  return breakpoints(sequenceLength, count, (i) => (sequenceLength * i) / count);
}

/** The breakpoints of windows that each span `size`, up to 100 million. The last may be shorter. */
export function windowsOfSize(sequenceLength: number, size: number): Float64Array {
  if (!(size > 0 && size < Infinity))
    throw new HaplokitError("HAPLOKIT_BAD_WINDOWS", `the size of a window must be above 0, not ${size}`);
  const count = Math.ceil(sequenceLength / size);
  // Rounding must not leave a last window of no span.
  return breakpoints(sequenceLength, (count - 1) * size >= sequenceLength ? count - 1 : count, (i) => i * size);
}

function breakpoints(sequenceLength: number, count: number, startOf: (window: number) => number): Float64Array {
  if (count > MAX_WINDOWS) throw tooLarge("the number of windows", MAX_WINDOWS, "windows");
  if (!(sequenceLength > 0 && sequenceLength < Infinity)) {
    throw new HaplokitError("HAPLOKIT_BAD_WINDOWS", `the sequence length must be above 0, not ${sequenceLength}`);
  }
  return Float64Array.from({ length: count + 1 }, (_, i) => (i === count ? sequenceLength : startOf(i)));
}
