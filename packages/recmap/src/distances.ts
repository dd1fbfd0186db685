import { checkChoice, invalidOption, tooLarge } from "@haplokit/core/internal";
import { MAX_CELLS_IN_MEMORY } from "./limits.ts";

/** Turns a distance in Morgans into a recombination fraction. */
export type MapFunction = "haldane" | "kosambi";

export interface DistanceOptions {
  /** Without one, distances stay in Morgans. */
  mapFunction?: MapFunction;
  /** Smaller results are raised to this. */
  recFloor?: number;
}

export interface MatrixOptions extends DistanceOptions {
  /** Takes the cells instead of a new array. Getting fresh memory can take ten times as long as filling it. */
  out?: Float64Array;
}

/** Cell (x, y) is `values[x * columns + y]`. */
export interface DistanceMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** Up to here e^(4 × Morgans) is far from overflow. */
const MAX_EXPONENTIATED_MORGANS = 150;

export function distanceMatrix(xs: Float64Array, ys: Float64Array, options: MatrixOptions): DistanceMatrix {
  const [rows, columns, { out }] = [xs.length, ys.length, options];
  if (out && out.length < rows * columns)
    throw invalidOption(`out has room for ${out.length} of ${rows * columns} cells`);
  if (!out && rows * columns > MAX_CELLS_IN_MEMORY) {
    throw tooLarge(`a matrix of ${rows} by ${columns}`, MAX_CELLS_IN_MEMORY, "cells", {
      hint: "Take the matrix a row at a time, with recombDistRows.",
    });
  }
  const fill = rowFiller(xs, ys, options);
  const values = out?.subarray(0, rows * columns) ?? new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) fill(xs[row], values.subarray(row * columns, (row + 1) * columns));
  return { rows, columns, values };
}

export function distanceRows(xs: Float64Array, ys: Float64Array, options: DistanceOptions): Generator<Float64Array> {
  // Outside the generator, so that bad options fail at the call.
  const fill = rowFiller(xs, ys, options);
  return (function* () {
    const row = new Float64Array(ys.length);
    for (const x of xs) {
      fill(x, row);
      yield row;
    }
  })();
}

type RowFiller = (x: number, row: Float64Array) => void;

/**
 * Both map functions are ratios of exponentials of the two map positions, so one `exp` for each position replaces one
 * for each cell. The error, about 1e-16, is what subtracting the positions has anyway.
 */
function rowFiller(xs: Float64Array, ys: Float64Array, { mapFunction, recFloor = 0 }: DistanceOptions): RowFiller {
  if (!(recFloor >= 0 && recFloor < Infinity))
    throw invalidOption(`the floor must be a number from 0, not ${recFloor}`);
  if (mapFunction === undefined) return (x, row) => fillMorgans(x, ys, recFloor, row);
  checkChoice("the map function", mapFunction, ["haldane", "kosambi"]);
  const isHaldane = mapFunction === "haldane";
  if ([xs, ys].some((side) => side.some((morgans) => morgans > MAX_EXPONENTIATED_MORGANS))) {
    const fraction = isHaldane ? (d: number) => -Math.expm1(-2 * d) / 2 : (d: number) => Math.tanh(2 * d) / 2;
    return (x, row) => row.set(ys.map((y) => Math.max(fraction(Math.abs(x - y)), recFloor)));
  }
  const [power, fill] = isHaldane ? [2, fillHaldane] : [4, fillKosambi];
  const exponentials = ys.map((y) => Math.exp(power * y));
  return (x, row) => fill(Math.exp(power * x), exponentials, recFloor, row);
}

function fillMorgans(x: number, ys: Float64Array, floor: number, row: Float64Array): void {
  for (let i = 0; i < ys.length; i++) {
    const distance = Math.abs(x - ys[i]);
    row[i] = Math.max(distance, floor);
  }
}

/** (1 − e^(−2d)) / 2, from e^(2 × Morgans). The divisor is twice the larger of the two, found without a branch. */
function fillHaldane(x: number, ys: Float64Array, floor: number, row: Float64Array): void {
  for (let i = 0; i < ys.length; i++) {
    const gap = Math.abs(x - ys[i]);
    const fraction = gap / (x + ys[i] + gap);
    row[i] = Math.max(fraction, floor);
  }
}

/** tanh(2d) / 2, from e^(4 × Morgans). */
function fillKosambi(x: number, ys: Float64Array, floor: number, row: Float64Array): void {
  for (let i = 0; i < ys.length; i++) {
    const fraction = (0.5 * Math.abs(x - ys[i])) / (x + ys[i]);
    row[i] = Math.max(fraction, floor);
  }
}
