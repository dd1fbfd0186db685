import { rounded } from "../units.ts";
import type { ChromosomeColumns } from "./chromosome-columns.ts";
import type { MapColumn } from "./layout.ts";

/** Files round their columns, so an interval may be off by this share and this many cM. */
const SLACK_SHARE = 0.02;
const SLACK_CENTIMORGANS = 0.001;
const SLACK_OF_TOTAL = 0.01;

export interface Disagreement {
  /** The first row that disagrees. */
  line?: number;
  /** Whether the lengths of the whole differ, rather than only some intervals. */
  changesTotal: boolean;
  /** Whether each rate is that of the interval before its row, as in Eagle's maps. */
  isShifted: boolean;
  message: string;
}

/** How a chromosome's rates and cM differ, if it has both and they do. */
export function compareColumns(columns: ChromosomeColumns, column: MapColumn): Disagreement | undefined {
  const { lines, positions, values, others } = columns;
  if (!others) return undefined;
  const [rates, centimorgans] = column === "rate" ? [values, others] : [others, values];
  const { byRates, byMap, count, countIfShifted, firstRow } = tally(positions, rates, centimorgans);
  const changesTotal = differ(byRates, byMap, SLACK_OF_TOTAL);
  if (count === 0 && !changesTotal) return undefined;

  const unreadable = others.findIndex(Number.isNaN);
  if (unreadable >= 0) {
    const message = `the ${column === "rate" ? "cM" : "rate"} column has cells that are not numbers`;
    return { line: lines[unreadable], changesTotal: false, isShifted: false, message };
  }
  const totals = `the rates add up to ${rounded(byRates)} cM and the cM column spans ${rounded(byMap)}`;
  const intervals = `they disagree on ${count} of ${others.length - 1} intervals`;
  const isShifted = count > 1 && countIfShifted === 0;
  const shift = isShifted ? "; each rate fits the interval before its row, not after" : "";
  return { line: lines[firstRow], changesTotal, isShifted, message: `${totals}; ${intervals}${shift}` };
}

function differ(a: number, b: number, share: number): boolean {
  return !(Math.abs(a - b) <= SLACK_CENTIMORGANS + (share * (a + b)) / 2);
}

/** The length by each column, and the intervals on which they differ as they stand and with the rates a row earlier. */
function tally(positions: Float64Array, rates: Float64Array, centimorgans: Float64Array) {
  const sums = { byRates: 0, byMap: 0, count: 0, countIfShifted: 0, firstRow: -1 };
  for (let i = 1; i < positions.length; i++) {
    const megabases = (positions[i] - positions[i - 1]) / 1e6;
    const rise = centimorgans[i] - centimorgans[i - 1];
    sums.byRates += rates[i - 1] * megabases;
    sums.byMap += rise;
    if (differ(rates[i] * megabases, rise, SLACK_SHARE)) sums.countIfShifted++;
    if (differ(rates[i - 1] * megabases, rise, SLACK_SHARE) && sums.count++ === 0) sums.firstRow = i - 1;
  }
  return sums;
}
