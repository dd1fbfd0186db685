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

const MONTHS = "january february march april may june july august september october november december";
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
  const text = cell.trim().toLowerCase();
  if (NO_DATE.test(text)) return either({});
  const parts = (/^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.split(/[\s,./\u2010-\u2015年月日-]+/))
    .map((part) => part.replace(/^(\d\d?)(st|nd|rd|th)$/, "$1"))
    .filter((part) => part !== "" && !/^((mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|of)$/.test(part));
  if (parts.length === 0 || parts.length > 3) return either(undefined);
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return either(dateOf(first, second, third));
  // `Mar-24` is March 2024 to one spreadsheet and the 24th of March to another.
  if (third === undefined) return either(second?.length === 4 ? dateOf(second, first) : undefined);
  if (monthOfName(first)) return either(dateOf(third, first, second));
  if (monthOfName(second)) return either(dateOf(third, second, first));
  return { dmy: dateOf(third, second, first), mdy: dateOf(third, first, second) };
}

function monthOfName(text: string): number {
  return text.length < 3 ? 0 : MONTHS.split(" ").findIndex((name) => name.startsWith(text)) + 1;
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
