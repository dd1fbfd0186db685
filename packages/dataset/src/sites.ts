import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";

/** A stretch of the genome, said in one of two ways. By default it is the whole. */
export interface GenomeRange {
  /** The first genome position, counted from 1 as in `A23403G`. */
  from?: number;
  /** The last genome position, which is included. */
  to?: number;
  /** The count of positions, in place of `to`. */
  length?: number;
  /** The start, counted from 0 as elsewhere in haplokit. */
  left?: number;
  /** The end, counted from 0 and not included. */
  right?: number;
}

export interface SiteSelection extends GenomeRange {
  /** Single genome positions, counted from 1, in place of a range. They are taken in ascending order, each once. */
  genomePositions?: Iterable<number>;
}

export const countingFrom = (first: number, length: number): Int32Array =>
  new Int32Array(length).map((_, i) => first + i);

const anyGiven = (...values: unknown[]) => values.some((value) => value !== undefined);

function checked(position: number, first: number, last: number): number {
  if (Number.isInteger(position) && position >= first && position <= last) return position;
  throw new HaplokitError("HAPLOKIT_DATASET_NO_POSITION", `there is no position ${position}`, {
    hint: `Positions run from ${first} to ${last}.`,
  });
}

/** The chosen sites of a genome that has `numSites`, ascending and counted from 0. */
export function selectSites(selection: SiteSelection, numSites: number): Int32Array {
  const { from, to, length, left, right, genomePositions } = selection;
  const ways = [anyGiven(from, to, length), anyGiven(left, right), anyGiven(genomePositions)];
  if (ways.filter(Boolean).length > 1 || (to !== undefined && length !== undefined)) {
    throw invalidOption("give one of: from with to or length, left and right, or genomePositions");
  }
  if (genomePositions) {
    return Int32Array.from(new Set(genomePositions), (position) => checked(position, 1, numSites) - 1).sort();
  }
  if (length !== undefined && !(Number.isInteger(length) && length >= 0)) {
    throw invalidOption(`a length cannot be ${length}`);
  }
  const start = from === undefined ? checked(left ?? 0, 0, numSites) : checked(from, 1, numSites) - 1;
  const last = length ? start + length : to;
  let end = last === undefined ? checked(right ?? numSites, 0, numSites) : checked(last, 1, numSites);
  if (length === 0) end = start;
  if (end < start || (to !== undefined && end === start)) throw invalidOption("the range ends before it starts");
  return countingFrom(start, end - start);
}
