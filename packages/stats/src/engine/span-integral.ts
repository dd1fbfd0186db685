import type { GenomeWindows } from "../inputs/windows.ts";
import { zeros } from "../result.ts";

/**
 * Rows of numbers that change in steps along the genome, integrated over each window. A row costs nothing between its
 * changes, apart from once a window.
 */
export class SpanIntegral {
  /** The rows as they stand. Call `settle` before changing one. */
  readonly current: Float64Array;
  /** By window, row and column. */
  readonly areas: Float64Array;

  readonly #width: number;
  readonly #breakpoints: Float64Array;
  readonly #settledTo: Float64Array;
  #window = 0;
  #position = 0;

  constructor({ breakpoints, count }: GenomeWindows, rows: number, width: number) {
    this.areas = zeros(count, rows, width);
    this.current = zeros(rows, width);
    this.#width = width;
    this.#breakpoints = breakpoints;
    this.#settledTo = new Float64Array(rows);
  }

  /** Adds what the row has been worth since it was last settled. */
  settle(row: number): void {
    const span = this.#position - this.#settledTo[row];
    if (span === 0) return;
    this.#settledTo[row] = this.#position;
    const { current, areas } = this;
    const offset = this.#window * current.length;
    for (let i = row * this.#width, end = i + this.#width; i < end; i++)
      if (current[i] !== 0) areas[offset + i] += span * current[i];
  }

  /** Holds the rows as they are up to `position`. */
  advanceTo(position: number): void {
    const breakpoints = this.#breakpoints;
    while (this.#window + 1 < breakpoints.length && breakpoints[this.#window + 1] <= position) {
      this.#position = breakpoints[this.#window + 1];
      this.#settleAll();
      this.#window++;
    }
    this.#position = position;
  }

  #settleAll(): void {
    for (let row = 0; row < this.#settledTo.length; row++) this.settle(row);
  }
}
