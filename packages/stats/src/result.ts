import { HaplokitError } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";

export type AxisName =
  "window" | "node" | "set" | "index" | "output" | "count" | "focal" | "timeWindow" | "site" | "position";

export interface Axis {
  readonly name: AxisName;
  readonly size: number;
  /** For `window` and `timeWindow`: entry `i` covers `[breakpoints[i], breakpoints[i + 1])`. */
  readonly breakpoints?: Float64Array;
  /** What each entry stands for: a set's name, an index's sets' names, a focal node, a site or a position. */
  readonly labels?: readonly (string | number | readonly string[])[];
  /** For `count`: the name of the set that is counted. */
  readonly set?: string;
}

export type NestedNumbers = number | NestedNumbers[];

/** Numbers on named axes. An axis is absent where its option was left out, as in tskit. */
export class StatResult {
  readonly axes: readonly Axis[];
  readonly shape: readonly number[];
  /** In row-major order: the last axis changes fastest. */
  readonly values: Float64Array;

  /** @internal */
  constructor(values: Float64Array, axes: (Axis | undefined)[]) {
    this.values = values;
    this.axes = axes.filter((axis) => axis !== undefined);
    this.shape = this.axes.map(({ size }) => size);
  }

  /** One number, by its place on every axis. A result without axes takes no arguments. */
  get(...places: number[]): number {
    const fits = (place: number, axis: number) => Number.isInteger(place) && place >= 0 && place < this.shape[axis];
    if (places.length !== this.shape.length || !places.every(fits)) {
      const axes = this.axes.map(({ name, size }) => `${name}: ${size}`).join(", ");
      throw invalidOption(`[${places.join(", ")}] is not a place in a result of shape [${axes}]`);
    }
    return this.values[places.reduce((offset, place, axis) => offset * this.shape[axis] + place, 0)];
  }

  /** Arrays nested as deep as there are axes. */
  toArray(): NestedNumbers {
    let next = 0;
    const nest = (axis: number): NestedNumbers =>
      axis === this.shape.length ? this.values[next++] : Array.from({ length: this.shape[axis] }, () => nest(axis + 1));
    return nest(0);
  }

  toJSON(): { shape: readonly number[]; axes: object[]; values: NestedNumbers } {
    const axes = this.axes.map((axis) => ({ ...axis, breakpoints: axis.breakpoints && Array.from(axis.breakpoints) }));
    return { shape: this.shape, axes, values: this.toArray() };
  }
}

/** Offsets stay small integers below this. */
const MAX_VALUES = 2 ** 30;

const MAX_AXES_SHOWN = 6;

/** Room for an array of this shape. */
export function zeros(shape: readonly number[]): Float64Array {
  const count = shape.reduce((product, size) => product * size, 1);
  const sizes = shape.filter((size) => size > 1);
  const what = `a result of ${sizes.slice(0, MAX_AXES_SHOWN).join(" x ")}${sizes.length > MAX_AXES_SHOWN ? " x …" : ""}`;
  const hint = "Use fewer windows, sample sets, samples or sites.";
  if (count > MAX_VALUES) throw tooLarge(what, MAX_VALUES, "numbers", { hint });
  try {
    return new Float64Array(count);
  } catch (cause) {
    throw new HaplokitError("HAPLOKIT_OUT_OF_MEMORY", `there is no memory for ${what} numbers`, { hint, cause });
  }
}

/** Cuts `values` into a row for each divisor. */
export function divideRows(values: Float64Array, divisors: Float64Array): void {
  const size = values.length / divisors.length;
  for (let row = 0, at = 0; row < divisors.length; row++) for (let i = 0; i < size; i++) values[at++] /= divisors[row];
}
