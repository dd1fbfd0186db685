// A workbook stores a date as a count of days. Only the cell's format tells it from any other number.
import { MAX_FORMAT_CHARS } from "./limits.ts";

/** A number is a count of digits to pad to, as in the format `000` of ids and postcodes. */
export type NumberFormat = "plain" | "date" | "date and time" | "time" | number;

/** The formats that have ids but no codes, with those of the Chinese, Japanese, Korean and Thai editions. */
const BUILT_IN: [first: number, last: number, format: NumberFormat][] = [
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "date and time"],
  [27, 31, "date"],
  [32, 35, "time"],
  [36, 36, "date"],
  [45, 47, "time"],
  [50, 58, "date"],
  [71, 74, "date"],
  [75, 76, "time"],
  [77, 77, "date and time"],
  [78, 80, "time"],
  [81, 81, "date"],
];

export const formatOfId = (id: number): NumberFormat =>
  BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "plain";

export function formatOfCode(code: string): NumberFormat {
  // Quoted and escaped text, padding, colours, conditions and locales have letters that mean nothing. `[h]` is hours.
  const [tokens] = code
    .slice(0, MAX_FORMAT_CHARS)
    .replace(/"[^"]*"|[\\_*].|\[(?!(h+|m+|s+)\])[^\]]*\]|am\/pm|a\/p/gi, "")
    .split(";");
  if (/^0+$/.test(tokens)) return tokens.length;
  if (/general|standard|#/i.test(tokens)) return "plain";
  const hasTime = /[hs]|\[m/i.test(tokens);
  if (/[dy]/i.test(tokens)) return hasTime ? "date and time" : "date";
  return hasTime ? "time" : /m/i.test(tokens) ? "date" : "plain";
}

const DAY_SECONDS = 86_400;
/** The count of 1 January 1970, in a workbook that starts in 1900 and in one that starts in 1904. */
const [UNIX_DAY, UNIX_DAY_1904] = [25_569, 24_107];
/** Excel counts a 29 February 1900 that never was. */
const FALSE_LEAP_DAY = 60;
/** The last day of the year 9999. */
const LAST_UNIX_DAY = 2_932_896;

/** The stored number in full, whatever the format rounds it to. Dates are as `2024-01-31` or `2024-01-31 14:30:00`. */
export function formatNumber(value: number, format: NumberFormat, starts1904: boolean): string {
  if (format === "plain" || value < 0) return String(value);
  if (typeof format === "number") return String(value).padStart(Number.isInteger(value) ? format : 0, "0");
  const allSeconds = Math.round(value * DAY_SECONDS);
  const day = Math.floor(allSeconds / DAY_SECONDS);
  const unixDay = day - (starts1904 ? UNIX_DAY_1904 : day < FALSE_LEAP_DAY ? UNIX_DAY - 1 : UNIX_DAY);
  if (unixDay > LAST_UNIX_DAY) return String(value);
  const seconds = format === "time" ? allSeconds : allSeconds % DAY_SECONDS;
  const time = [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0"))
    .join(":");
  if (format === "time") return time;
  // A formula that refers to an empty cell gives day 0, which is no date.
  if (value === 0) return "";
  const date = new Date(unixDay * DAY_SECONDS * 1000).toISOString().slice(0, 10);
  return format === "date" || seconds === 0 ? date : `${date} ${time}`;
}
