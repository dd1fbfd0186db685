/** `only .` is for a table that shows points: a comma among them is a slip, and more likely a separator than a mark. */
export type DecimalMark = "." | "," | "only .";

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** `1,234` is a thousand to some and a little over one to others. */
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** `1,234,567`, `1 234` and `1'234` can only be whole numbers. */
const GROUPED = /^[+-]?[1-9]\d{0,2}((,\d{3}){2,}|(\.\d{3}){2,}|([ '\u00a0\u202f]\d{3})+)$/;

/** The decimal mark that `cell` proves its table to use, if it proves one. */
export function provenDecimalMark(cell: string): DecimalMark | undefined {
  if (!NUMBER.test(cell) || MAY_BE_THOUSANDS.test(cell)) return undefined;
  return cell.match(/[.,]/)?.[0] as DecimalMark | undefined;
}

/** NaN for anything but a finite number, and for one whose meaning the table's decimal mark leaves open. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  const text = cell.trim().replace(/^\u2212/, "-");
  if (GROUPED.test(text)) return Number(text.replace(/[^-\d]/g, ""));
  if (!NUMBER.test(text) || (mark === "only ." && text.includes(","))) return Number.NaN;
  if (!text.includes(mark === "," ? "," : ".") && MAY_BE_THOUSANDS.test(text)) return Number.NaN;
  const value = Number(text.replace(",", "."));
  return Number.isFinite(value) ? value : Number.NaN;
}

const COMMA = 44;
const POINT = 46;
const ZERO = 48;
/** Up to here the digits and the power of ten are exact doubles, so one division rounds correctly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: EXACT_DIGITS + 1 }, (_, power) =>
  Number(`1e${power}`),
);

/** {@link parseNumber} of a part of `text`, without making a string for the usual plain decimal. */
export function parseNumberAt(text: string, codes: Uint8Array, start: number, end: number, mark: DecimalMark): number {
  const markCode = mark === "," ? COMMA : POINT;
  let digits = 0;
  let markAt = -1;
  let at = start;
  for (; at < end; at++) {
    const char = codes[at];
    if (char >= ZERO && char <= ZERO + 9) digits = 10 * digits + (char - ZERO);
    else if (char === markCode && markAt < 0) markAt = at;
    else break;
  }
  const count = end - start - (markAt < 0 ? 0 : 1);
  if (at < end || count === 0 || count > EXACT_DIGITS) return parseNumber(text.slice(start, end), mark);
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[end - markAt - 1];
}
