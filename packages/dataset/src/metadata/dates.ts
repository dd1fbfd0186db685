// Spreadsheets respell dates, and text such as `31/01/2024` would neither sort nor compare.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import type { DateOrder, RowBatch, Table } from "@haplokit/io";
import { DateColumn } from "@haplokit/io/internal/table";

const SPELLINGS = [
  /\d\d?[./-] ?\d\d?[./-] ?(\d\d){1,2}/,
  /\d{4}[./]\d\d?[./]\d\d?/,
  /\d{4}-(\d-\d\d?|\d\d-\d)/,
  /(\d\d?(st|nd|rd|th|\.)?[ -]MONTH,?[ -]|MONTH \d\d?(st|nd|rd|th)?,? )(\d\d){1,2}/,
];
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
const OTHER_DATE = /* @__PURE__ */ new RegExp(
  `^ ?(${SPELLINGS.map(({ source }) => source.replaceAll("MONTH", MONTH)).join("|")})(?<time>[ T]\\d\\d?:.*)? ?$`,
  "i",
);

/** Elsewhere, as in `validated_with` or `update`, `1.2.21` may be a version. */
export const isDateField = (name: string): boolean =>
  /(?<![a-z])(date|fecha)s?(?![a-z])|datum/i.test(name.replace(/([a-z])([A-Z])/g, "$1 $2"));

/** Whether a cell is a whole date, spelt otherwise than `2024-01-31`. */
export const isOtherDate = (cell: string): boolean => OTHER_DATE.test(cell);

/** Turns one column's other dates into ISO dates, once all its rows have shown whether the day comes first. */
export class DateRespeller {
  readonly #file: string;
  readonly #dates: DateColumn;
  readonly #idsBySample = new Map<number, number>();

  constructor(table: Table, column: number, order: DateOrder | undefined) {
    this.#file = table.name;
    this.#dates = new DateColumn(table, column, { order });
  }

  /** `sample` is left out for a row that is not kept. Its date may show the order, and need not be a valid one. */
  add(cell: string, rows: RowBatch, row: number, sample?: number): void {
    if (!isOtherDate(cell)) return;
    try {
      const id = this.#dates.add(rows, row);
      if (sample !== undefined) this.#idsBySample.set(sample, id);
    } catch (error) {
      if (sample !== undefined || !isHaplokitError(error)) throw withTextHint(error);
    }
  }

  respell(cells: string[]): void {
    if (this.#idsBySample.size === 0) return;
    try {
      const dates = this.#dates.resolve();
      const thisYear = new Date().getFullYear();
      for (const [sample, id] of this.#idsBySample) {
        const { year, month, day } = dates[id];
        if (year !== undefined && year > thisYear) this.#refuseShortYear(cells[sample], year);
        const iso = [year, month, day].flatMap((part) => part?.toString().padStart(2, "0") ?? []).join("-");
        cells[sample] = iso + (OTHER_DATE.exec(cells[sample])?.groups?.time ?? "");
      }
    } catch (error) {
      throw withTextHint(error);
    }
  }

  /** `25/03/55` may be a birth as well as an expiry. */
  #refuseShortYear(cell: string, year: number): void {
    if (cell.includes(String(year))) return;
    throw new HaplokitError("HAPLOKIT_AMBIGUOUS_DATE", `${quote(cell)} may be in ${year - 100} or in ${year}`, {
      file: this.#file,
      hint: "Write the year in full.",
    });
  }
}

function withTextHint(error: unknown): unknown {
  if (!isHaplokitError(error)) return error;
  const hint = wording`${error.hint ?? ""} To keep the column as it is, name it in ${option("textFields")}.`;
  return new HaplokitError(error.code, error.reason, { ...error, hint });
}
