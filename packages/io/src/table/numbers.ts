import { withoutInvisible } from "../text/invisible.ts";

/** How a column writes its numbers. */
export interface NumberStyle {
  readonly decimalMark: "." | ",";
  /** The other mark parts thousands, so `1,234` is not in doubt. */
  readonly isGrouped?: boolean;
  /** A comma among decimal points is a slip, and more likely a separator than a mark. */
  readonly refusesComma?: boolean;
}

const NUMBER = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
/** `1,234` is a thousand to some and a little over one to others. */
const MAY_BE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** As `1,234,567`, `1.234,5` and `1 234`: the whole part, what parts its thousands, the decimal mark and the rest. */
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’ \u00a0\u2009\u202f])\d{3}(?:\2\d{3}){0,6})(?:(?!\2)([.,])(\d+))?$/;

/** Most cells have a letter or no mark, and need no closer look. */
const HAS_MARK = /^[^a-df-z.,\uff0c\uff0e]*[.,\uff0c\uff0e]/i;

/** Digits and signs as East Asian keyboards type them. */
const FULL_WIDTH = /[\uff0b-\uff19]/g;

const tidy = (cell: string): string =>
  withoutInvisible(cell)
    .trim()
    .replace(FULL_WIDTH, (char) => char.normalize("NFKC"))
    .replace(/[\u2212\u2013]/g, "-");

export const mayBeThousands = (cell: string): boolean => MAY_BE_THOUSANDS.test(tidy(cell));

/** What `cell` proves about the style of its column. */
export function provenStyle(cell: string): NumberStyle | undefined {
  if (!HAS_MARK.test(cell)) return undefined;
  const text = tidy(cell);
  if (MAY_BE_THOUSANDS.test(text)) return undefined;
  const [, , between, fraction] = GROUPED.exec(text) ?? [];
  if (between === "." || between === ",") return { decimalMark: between === "." ? "," : ".", isGrouped: true };
  const decimalMark = fraction ?? (NUMBER.test(text) ? /[.,]/.exec(text)?.[0] : undefined);
  return decimalMark === "." || decimalMark === "," ? { decimalMark } : undefined;
}

/** NaN for anything but a finite number, and for one whose meaning the column's style leaves open. */
export function parseNumber(cell: string, style: NumberStyle): number {
  const text = tidy(cell);
  if (MAY_BE_THOUSANDS.test(text)) {
    if (text.includes(style.decimalMark)) return Number(text.replace(",", "."));
    return style.isGrouped ? Number(text.replace(/[.,]/, "")) : Number.NaN;
  }
  if (NUMBER.test(text)) {
    const value = Number(style.refusesComma ? text : text.replace(",", "."));
    return Number.isFinite(value) ? value : Number.NaN;
  }
  const [, whole, between, , fraction = "0"] = GROUPED.exec(text) ?? [];
  return whole ? Number(`${whole.replaceAll(between, "")}.${fraction}`) : Number.NaN;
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
export function parseNumberAt(text: string, codes: Uint8Array, start: number, end: number, style: NumberStyle): number {
  const markCode = style.decimalMark === "," ? COMMA : POINT;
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
  if (at < end || count === 0 || count > EXACT_DIGITS) return parseNumber(text.slice(start, end), style);
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[end - markAt - 1];
}
