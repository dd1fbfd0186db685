import { type ErrorCode, HaplokitError, type Wording } from "@haplokit/core";
import { checkChoice, option, quote, tooLarge, wording } from "@haplokit/core/internal";
import { MAX_DATE_SPELLINGS } from "../limits.ts";
import type { Table } from "./open-table.ts";
import {
  type DateOrder,
  type DateReadings,
  dateHint,
  mayStartWithYear,
  type PartialDate,
  readDate,
  withoutTime,
} from "./parse-date.ts";
import type { RowBatch } from "./row-batch.ts";

interface Spelling extends DateReadings {
  text: string;
  line: number;
}

const ORDER_HINT = wording`Set ${option("dateOrder")} to dmy or mdy, or write dates as 2024-01-31.`;

/**
 * The one reader of a table's dates. Whether `01/02/2024` puts the day first is settled by the column's other dates,
 * and never guessed, so meanings are known only after the last row.
 */
export class DateColumn {
  readonly #file: string;
  readonly #column: number;
  readonly #order?: DateOrder;
  readonly #ids = new Map<string, number>();
  readonly #spellings: Spelling[] = [];

  constructor(table: Table, column: number, { order }: { order?: DateOrder } = {}) {
    if (order !== undefined) checkChoice(option("dateOrder"), order, ["dmy", "mdy"]);
    this.#file = table.name;
    this.#column = column;
    this.#order = order;
  }

  /** Takes in a row's date, and returns its index in what {@link resolve} will return. Equal cells share one. */
  add(rows: RowBatch, row: number): number {
    const cell = withoutTime(rows.cell(row, this.#column));
    const known = this.#ids.get(cell);
    if (known !== undefined) return known;
    // A copy, because a slice would keep its whole block of the file alive.
    const spelling = { ...readDate(cell), text: structuredClone(cell), line: rows.line(row) };
    if (!spelling.dmy && !spelling.mdy) {
      throw this.#fault("HAPLOKIT_INVALID_DATE", spelling, "is not a date", dateHint(cell));
    }
    if (this.#ids.size >= MAX_DATE_SPELLINGS) {
      throw tooLarge("the column", MAX_DATE_SPELLINGS, "different dates", { file: this.#file, line: spelling.line });
    }
    this.#ids.set(spelling.text, this.#spellings.length);
    return this.#spellings.push(spelling) - 1;
  }

  resolve(): PartialDate[] {
    if (!this.#order) this.#refuseYearFirst();
    const proof = this.#order ? undefined : this.#spellings.find(({ dmy, mdy }) => !dmy || !mdy);
    const order = this.#order ?? (proof && (proof.dmy ? "dmy" : "mdy"));
    return this.#spellings.map((spelling) => {
      if (!order && spelling.dmy?.month !== spelling.mdy?.month) {
        throw this.#fault("HAPLOKIT_AMBIGUOUS_DATE", spelling, "may have its day or its month first", ORDER_HINT);
      }
      const date = spelling[order ?? "dmy"];
      if (date) return date;
      const why = proof ? `, as ${quote(proof.text)} on line ${proof.line} has it` : "";
      const first = order === "dmy" ? "day" : "month";
      throw this.#fault("HAPLOKIT_INVALID_DATE", spelling, `is not a date with the ${first} first${why}`);
    });
  }

  #refuseYearFirst(): void {
    const short = this.#spellings.filter(({ text }) => /^\d\d-\d\d-\d\d$/.test(text.trim()));
    if (short.length === 0 || !short.every(({ text }) => mayStartWithYear(text))) return;
    throw this.#fault("HAPLOKIT_AMBIGUOUS_DATE", short[0], "may have its year first or last", ORDER_HINT);
  }

  #fault(code: ErrorCode, { text, line }: Spelling, reason: string, hint?: string | Wording): HaplokitError {
    return new HaplokitError(code, `${quote(text)} ${reason}`, { file: this.#file, line, hint });
  }
}
