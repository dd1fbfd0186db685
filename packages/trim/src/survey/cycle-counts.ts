import { sum } from "@haplokit/core/internal/collections";
import type { ReadBatch } from "@haplokit/reads";
import type { QcCycle } from "@haplokit/reports";

/** Each of the first cycles has a row. Later rows grow wider, so that a read of megabases adds few. */
const SINGLE_CYCLES = 1000;
const ROW_GROWTH = 1 / 32;
const CHARACTERS = 128;

/** The letters and qualities seen at each cycle. */
export class CycleCounts {
  /** Row `i` holds the cycles from `bounds[i]` up to `bounds[i + 1]`. */
  readonly #bounds = [0];
  #letters = new Float64Array(0);
  #qualities = new Float64Array(0);
  #longest = 0;

  add({ bytes, columns, count, hasQualities }: ReadBatch): void {
    this.#cover(columns.length.reduce((a, b) => Math.max(a, b)));
    for (let read = 0; read < count; read++) {
      this.#tally(this.#letters, bytes, columns.sequenceStart[read], columns.length[read]);
      if (hasQualities) this.#tally(this.#qualities, bytes, columns.qualityStart[read], columns.length[read]);
    }
  }

  rowOf(cycle: number): number {
    return cycle < SINGLE_CYCLES ? cycle : this.#bounds.findLastIndex((bound) => bound <= cycle);
  }

  /** The count of each quality character over all cycles. */
  qualityTotals(): number[] {
    const totals = new Array<number>(CHARACTERS).fill(0);
    for (const [cell, count] of this.#qualities.entries()) totals[cell % CHARACTERS] += count;
    return totals;
  }

  rows(qualityBase: number): QcCycle[] {
    return this.#bounds.slice(0, -1).map((start, row) => {
      const ofRow = (counts: Float64Array) => counts.subarray(row * CHARACTERS, (row + 1) * CHARACTERS);
      const letters = ofRow(this.#letters);
      const [A, C, G, T] = [..."ACGT"].map(
        (base) => letters[base.charCodeAt(0)] + letters[base.toLowerCase().charCodeAt(0)],
      );
      return {
        start,
        end: Math.min(this.#bounds[row + 1], this.#longest),
        bases: { A, C, G, T, other: sum(letters) - A - C - G - T },
        quality: summarise(ofRow(this.#qualities), qualityBase),
      };
    });
  }

  #tally(counts: Float64Array, bytes: Uint8Array, start: number, length: number): void {
    const single = Math.min(length, SINGLE_CYCLES);
    for (let cycle = 0; cycle < single; cycle++) counts[cycle * CHARACTERS + bytes[start + cycle]]++;
    for (let row = single, cycle = single; cycle < length; row++) {
      for (const end = Math.min(length, this.#bounds[row + 1]); cycle < end; cycle++)
        counts[row * CHARACTERS + bytes[start + cycle]]++;
    }
  }

  #cover(length: number): void {
    if (length <= this.#longest) return;
    this.#longest = length;
    const bounds = this.#bounds;
    for (let end = bounds[bounds.length - 1]; end < length; bounds.push(end)) {
      end += end < SINGLE_CYCLES ? 1 : Math.ceil(end * ROW_GROWTH);
    }
    [this.#letters, this.#qualities] = [this.#letters, this.#qualities].map((counts) => {
      const larger = new Float64Array((bounds.length - 1) * CHARACTERS);
      larger.set(counts);
      return larger;
    });
  }
}

function summarise(counts: Float64Array, base: number): QcCycle["quality"] {
  const total = sum(counts);
  if (total === 0) return null;
  const percentile = (percent: number) => {
    let char = 0;
    for (let seen = counts[0]; 100 * seen < percent * total; seen += counts[char]) char++;
    return char - base;
  };
  const mean = counts.reduce((sum, count, char) => sum + count * (char - base), 0) / total;
  const [p10, p25, median, p75, p90] = [10, 25, 50, 75, 90].map(percentile);
  return { mean: Math.round(100 * mean) / 100, p10, p25, median, p75, p90 };
}
