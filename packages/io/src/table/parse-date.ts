import { withoutInvisible } from "../text/invisible.ts";

/** A date of which the end may be unknown, as in `2024-03` and `2024-XX-XX`. A cell without a date has no part. */
export interface PartialDate {
  readonly year?: number;
  /** From 1. */
  readonly month?: number;
  readonly day?: number;
}

/** Which of the first two numbers of `01/02/2024` is the day. */
export type DateOrder = "dmy" | "mdy";

/** What a cell means under each order. They differ only for a date that ends in its year. */
export type DateReadings = Record<DateOrder, PartialDate | undefined>;

/** In English, German, Dutch, French, Spanish, Portuguese and Italian, without accents. */
const MONTHS = [
  "january januari janvier enero janeiro gennaio janner",
  "february februari fevrier febrero fevereiro febbraio",
  "march marz mrz maart mrt mars marzo marco",
  "april avril abril aprile",
  "may mai mei mayo maio maggio",
  "june juni juin junio junho giugno",
  "july juli juillet julio julho luglio",
  "august augustus aout agosto",
  "september septembre septiembre setembro settembre",
  "october oktober octobre octubre outubro ottobre",
  "november novembre noviembre novembro",
  "december dezember decembre diciembre dezembro dicembre",
];
/** How databases and spreadsheets show an empty date. */
const ZERO_DATE = /^(0000-00-00|1900-01-00|0?0[./-]0?1[./-]1900|0?1\/0?0\/1900)$/;
/** `2024.5` may be May or the middle of the year. */
const DECIMAL_YEAR = /^\d{4}[.,]\d+$/;
const FILLER = /^((mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|of|de|)$/;
const MAX_DATE_CHARS = 100;
const NO_DATE = /^(|[.?-]|#?n\/?a|nan|nat|none|null|unknown|missing|not (collected|provided|applicable)|xxxx.*)$/;
const UNKNOWN_PART = /^(xx|00|\?\?)$/;
/** As in POSIX, two digits from here on are a year of the 1900s. */
const FIRST_SHORT_YEAR = 69;

/** The time of day and its zone are dropped: a sample's date is the local one. */
export function withoutTime(cell: string): string {
  const colon = cell.indexOf(":");
  return colon < 0 ? cell : cell.slice(0, colon).replace(/[T\s]\d\d?$/, "");
}

export function readDate(cell: string): DateReadings {
  const either = (date: PartialDate | undefined) => ({ dmy: date, mdy: date });
  const text = withoutInvisible(cell).trim().toLowerCase();
  if (NO_DATE.test(text) || ZERO_DATE.test(text)) return either({});
  if (text.length > MAX_DATE_CHARS || DECIMAL_YEAR.test(text)) return either(undefined);
  const parts = partsOf(text.normalize("NFKD").replace(/\p{M}/gu, ""));
  if (parts.length === 0 || parts.length > 3) return either(undefined);
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return either(dateOf(first, second, third));
  // `Mar-24` is March 2024 to one spreadsheet and the 24th of March to another.
  if (third === undefined) return either(second?.length === 4 ? dateOf(second, first) : undefined);
  if (monthOfName(first)) return either(dateOf(third, first, second));
  if (monthOfName(second)) return either(dateOf(third, second, first));
  return { dmy: dateOf(third, second, first), mdy: dateOf(third, first, second) };
}

/** Whether `cell` reads as well with its year first, as `24-03-05` does. */
export function mayStartWithYear(cell: string): boolean {
  const [, year, month, day] = /^(\d\d)-(\d\d)-(\d\d)$/.exec(cell.trim()) ?? [];
  return year !== undefined && dateOf(year, month, day) !== undefined;
}

/** What to do about a cell that is no date. */
export function dateHint(cell: string): string {
  const text = cell.trim();
  // Workbooks count from 1900 or from 1904, and the number does not say which.
  if (/^[2-6]\d{4}([.,]\d+)?$/.test(text))
    return "It looks like a spreadsheet's count of days: format the column as dates.";
  if (/^#+$/.test(text)) return "The spreadsheet's column was too narrow to show it.";
  return DECIMAL_YEAR.test(text)
    ? "Write a month as 2024-01; decimal years are not read."
    : "Write dates as 2024-01-31.";
}

function partsOf(text: string): string[] {
  const packed = /^(\d{4})(\d\d)(\d\d)(?:t\d{4,6}z?)?$/.exec(text) ?? /^(\d\d?)([a-z]{3})(\d\d|\d{4})$/.exec(text);
  return (packed?.slice(1) ?? text.split(/[\s,./_\u2010-\u2015\u2212年月日-]+/))
    .map((part) => part.replace(/^(\d\d?)(st|nd|rd|th|er)$/, "$1"))
    .filter((part) => !FILLER.test(part));
}

/** From 1, or 0 unless `text` starts the name of one month alone. */
function monthOfName(text: string): number {
  if (!/^[a-z]{3}/.test(text)) return 0;
  const isNamed = (names: string) => ` ${names}`.includes(` ${text}`);
  const month = MONTHS.findIndex(isNamed);
  return month === MONTHS.findLastIndex(isNamed) ? month + 1 : 0;
}

function dateOf(yearText: string, monthText = "xx", dayText = "xx"): PartialDate | undefined {
  if (!/^([12]\d)?\d\d$/.test(yearText)) return undefined;
  const digits = Number(yearText);
  const year = yearText.length === 4 ? digits : digits + (digits < FIRST_SHORT_YEAR ? 2000 : 1900);
  if (UNKNOWN_PART.test(monthText)) return UNKNOWN_PART.test(dayText) ? { year } : undefined;
  const month = /^\d\d?$/.test(monthText) ? Number(monthText) : monthOfName(monthText);
  if (month < 1 || month > 12) return undefined;
  if (UNKNOWN_PART.test(dayText)) return { year, month };
  const day = /^\d\d?$/.test(dayText) ? Number(dayText) : 0;
  return day >= 1 && day <= new Date(Date.UTC(year, month, 0)).getUTCDate() ? { year, month, day } : undefined;
}
