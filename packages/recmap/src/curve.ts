// Turns markers into the piecewise linear curve of map position against physical position, and refuses bad ones.
import { type ErrorCode, HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { CENTIMORGANS_PER_MB, CENTIMORGANS_PER_MORGAN } from "./units.ts";

export interface Markers {
  /** Ascending. Where one repeats, its last row counts. */
  positions: ArrayLike<number>;
  sequenceLength?: number;
  /** The chromosome's name, for messages. */
  chrom?: string;
}

export interface Curve {
  markers: Float64Array;
  breakpoints: Float64Array;
  morgans: Float64Array;
  morgansPerBase: Float64Array;
}

const badMarker = (code: ErrorCode, row: number, reason: string, hint?: string) =>
  new HaplokitError(code, reason, { row, hint });

// Each long loop has a function to itself, which the engine can optimise while it runs for the first time.

export function curveFromRates(markers: Markers, centimorgansPerMb: ArrayLike<number>): Curve {
  const { values: rates, ...axis } = layOut(markers, centimorgansPerMb, "rate", CENTIMORGANS_PER_MB);
  const morgans = integrate(axis.breakpoints, rates);
  checkTotal(morgans, "the rates add up to infinity");
  return { ...axis, morgans, morgansPerBase: rates.subarray(0, -1) };
}

export function curveFromCentimorgans(markers: Markers, centimorgans: ArrayLike<number>): Curve {
  const { values: morgans, ...axis } = layOut(markers, centimorgans, "map position", CENTIMORGANS_PER_MORGAN);
  checkRising(markers.positions, centimorgans);
  checkTotal(morgans, "the map positions are too large to give finite rates");
  return { ...axis, morgans, morgansPerBase: slopes(axis.breakpoints, morgans) };
}

/** The whole map may lie within one base, so its length must be finite as a rate too. */
function checkTotal(morgans: Float64Array, reason: string): void {
  if (morgans[morgans.length - 1] * CENTIMORGANS_PER_MB === Infinity)
    throw new HaplokitError("HAPLOKIT_BAD_NUMBER", reason);
}

function integrate(breakpoints: Float64Array, rates: Float64Array): Float64Array {
  const morgans = new Float64Array(breakpoints.length);
  for (let i = 1; i < morgans.length; i++) {
    morgans[i] = morgans[i - 1] + rates[i - 1] * (breakpoints[i] - breakpoints[i - 1]);
  }
  return morgans;
}

function slopes(breakpoints: Float64Array, morgans: Float64Array): Float64Array {
  const rates = new Float64Array(breakpoints.length - 1);
  for (let i = 0; i < rates.length; i++)
    rates[i] = (morgans[i + 1] - morgans[i]) / (breakpoints[i + 1] - breakpoints[i]);
  return rates;
}

function checkRising(positions: ArrayLike<number>, centimorgans: ArrayLike<number>): void {
  for (let row = 0; row < centimorgans.length; row++) {
    const value = centimorgans[row];
    if (row > 0 && value < centimorgans[row - 1]) {
      const reason = `the map position decreases, from ${centimorgans[row - 1]} to ${value} cM`;
      throw badMarker("HAPLOKIT_RECMAP_DECREASING", row, reason);
    }
    if (value > 0 && positions[row] === 0) {
      throw badMarker("HAPLOKIT_RECMAP_BAD_ORIGIN", row, `the map position at position 0 must be 0, not ${value} cM`);
    }
  }
}

function checkAmount(value: number, row: number, what: string): void {
  if (value < 0) throw badMarker("HAPLOKIT_RECMAP_NEGATIVE", row, `the ${what} ${value} is negative`);
  if (!Number.isFinite(value)) throw badMarker("HAPLOKIT_BAD_NUMBER", row, `the ${what} ${value} is not finite`);
}

/** The distinct markers between 0, whose value is 0, and the sequence length, which repeats the last value. */
function layOut(given: Markers, column: ArrayLike<number>, what: string, unit: number) {
  const { positions, sequenceLength } = given;
  if (positions.length === 0) throw invalidOption("a map needs at least one marker");
  if (positions.length !== column.length) {
    throw invalidOption(`there are ${positions.length} positions but ${column.length} values`);
  }
  if (sequenceLength !== undefined) checkSequenceLength(sequenceLength);
  checkRows(given, column, what);
  const breakpoints = new Float64Array(positions.length + 2);
  const values = new Float64Array(positions.length + 2);
  let last = copyDistinct(positions, column, unit, breakpoints, values);
  const markers = breakpoints.subarray(positions[0] === 0 ? 0 : 1, last + 1);
  if (sequenceLength !== undefined && sequenceLength > breakpoints[last]) {
    breakpoints[++last] = sequenceLength;
    values[last] = values[last - 1];
  }
  return { markers, breakpoints: breakpoints.subarray(0, last + 1), values: values.subarray(0, last + 1) };
}

function checkRows({ positions, sequenceLength = Infinity, chrom }: Markers, column: ArrayLike<number>, what: string) {
  for (let row = 0; row < positions.length; row++) {
    const position = positions[row];
    checkAmount(position, row, "position");
    checkAmount(column[row], row, what);
    if (row > 0 && position < positions[row - 1]) {
      const reason = `the positions are not sorted: ${position} follows ${positions[row - 1]}`;
      throw badMarker("HAPLOKIT_RECMAP_UNSORTED", row, reason);
    }
    if (position > sequenceLength) {
      const reason = `the marker at ${position} lies beyond the length of ${chrom ?? "the sequence"}, ${sequenceLength}`;
      throw badMarker("HAPLOKIT_RECMAP_PAST_LENGTH", row, reason, "Are the map and the lengths of one assembly?");
    }
  }
}

/** Returns the index of the last breakpoint filled. */
function copyDistinct(
  positions: ArrayLike<number>,
  column: ArrayLike<number>,
  unit: number,
  breakpoints: Float64Array,
  values: Float64Array,
): number {
  let last = 0;
  for (let row = 0; row < positions.length; row++) {
    if (positions[row] > breakpoints[last]) breakpoints[++last] = positions[row];
    // Adding 0 turns -0 into 0.
    values[last] = column[row] / unit + 0;
  }
  return last;
}

export function checkSequenceLength(sequenceLength: number): void {
  if (!(Number.isFinite(sequenceLength) && sequenceLength > 0)) {
    throw invalidOption(`a sequence length must be a number above 0, not ${sequenceLength}`);
  }
}
