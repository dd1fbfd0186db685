import { quote } from "@haplokit/core/internal";
import { isDateField } from "./dates.ts";
import type { NewField } from "./field-types.ts";

/** Whether these are thousands, a list or a postcode, only the user knows. */
const GROUPED_DIGITS = /^-?[1-9]\d{0,2}([.,' \u00a0\u202f]\d{3})+([.,]\d+)?$/;
/** From 1982 to 2064. */
const SPREADSHEET_DAYS = /^[345]\d{4}([.,]\d+)?$/;

/** Why a table's column may not be stored as its author meant, as the end of a sentence. */
export function doubtAbout(name: string, { kind, cells }: NewField): string | undefined {
  const filled = cells.filter((cell) => cell !== "");
  if (filled.length > 0 && isDateField(name) && filled.every((cell) => SPREADSHEET_DAYS.test(cell))) {
    return "is stored as numbers, which look like a spreadsheet's counts of days. Format them as dates";
  }
  if (kind !== "text") return undefined;
  const others = filled.filter((cell) => !/^[-\d]/.test(cell) || Number.isNaN(Number(cell)));
  const words = others.filter((cell) => !GROUPED_DIGITS.test(cell));
  if (2 * words.length >= filled.length) return undefined;
  const example = others.length > 0 ? `, such as ${quote(others[0])},` : "";
  return `is stored as text, since some cells${example} are not plain numbers`;
}
