import { rounded } from "../units.ts";
import type { MapColumn } from "./layout.ts";
import type { ChromosomeColumns } from "./read-columns.ts";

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
  const [rates, centimorgans] = column === "rate" ? [values, others] : [others, values];
  const differ = (a: number, b: number, share: number) =>
    !(Math.abs(a - b) <= SLACK_CENTIMORGANS + share * Math.max(a, b));
  let [byRates, byMap, count, countIfShifted] = [0, 0, 0, 0];
  let line: number | undefined;
  for (let i = 1; i < others.length; i++) {
    const megabases = (positions[i] - positions[i - 1]) / 1e6;
    const rise = centimorgans[i] - centimorgans[i - 1];
    byRates += rates[i - 1] * megabases;
    byMap += rise;
    if (differ(rates[i] * megabases, rise, SLACK_SHARE)) countIfShifted++;
    if (differ(rates[i - 1] * megabases, rise, SLACK_SHARE)) {
      count++;
      line ??= lines[i - 1];
    }
  }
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
  return { line, changesTotal, isShifted, message: `${totals}; ${intervals}${shift}` };
}
