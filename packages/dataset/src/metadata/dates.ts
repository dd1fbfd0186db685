// Spreadsheets respell dates, and text such as `31/01/2024` would neither sort nor compare.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import type { DateOrder, RowBatch, Table } from "@haplokit/io";
import { DateColumn } from "@haplokit/io/internal";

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

/** Elsewhere, `1.2.21` may be a version. */
export const isDateField = (name: string): boolean => /date|datum|fecha/i.test(name);

/** Whether a cell is a whole date, spelt otherwise than `2024-01-31`. */
export const isOtherDate = (cell: string): boolean => OTHER_DATE.test(cell);

/** Turns one column's other dates into ISO dates, once all its rows have shown whether the day comes first. */
export class DateRespeller {
  readonly #dates: DateColumn;
  readonly #idsBySample = new Map<number, number>();

  constructor(table: Table, column: number, order: DateOrder | undefined) {
    this.#dates = new DateColumn(table, column, { order });
  }

  /** `sample` is left out for a row that is not kept. */
  add(cell: string, rows: RowBatch, row: number, sample?: number): void {
    if (!isOtherDate(cell)) return;
    const id = orKeepAsText(() => this.#dates.add(rows, row));
    if (sample !== undefined) this.#idsBySample.set(sample, id);
  }

  respell(cells: string[]): void {
    if (this.#idsBySample.size === 0) return;
    const dates = orKeepAsText(() => this.#dates.resolve()).map(({ year, month, day }) =>
      [year, month, day].flatMap((part) => part?.toString().padStart(2, "0") ?? []).join("-"),
    );
    for (const [sample, id] of this.#idsBySample) {
      cells[sample] = dates[id] + (OTHER_DATE.exec(cells[sample])?.groups?.time ?? "");
    }
  }
}

function orKeepAsText<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!isHaplokitError(error)) throw error;
    const hint = `${error.hint ?? ""} To keep the column as it is, name it in the option \`textFields\`.`.trim();
    throw new HaplokitError(error.code, error.reason, { ...error, hint });
  }
}
