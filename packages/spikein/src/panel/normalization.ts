import { quote, tooLarge } from "@haplokit/core/internal";
import { type Input, openTable, type RowBatch, type TableReadOptions } from "@haplokit/io";
import { AMPLICON_NUMBER, invalidPanel } from "./amplicons.ts";

const MAX_FACTORS = 100_000;
const MAX_WARNINGS = 10;
const FACTOR_COLUMN = /^(ratio|(norm\w* ?)?factor)$/i;

/** The factor of each of the amplicons `numbers`, from a table of two columns in either order, with or without a header. */
export async function readFactors(
  input: Input,
  numbers: readonly string[],
  options: TableReadOptions,
): Promise<number[]> {
  const table = await openTable(input, { ...options, spaces: true, header: "optional", comment: "#" });
  const factors = new Map<number, number>();
  let notes = 0;
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const line = rows.line(row);
      const fault = (reason: string) => invalidPanel(reason, table.name, line);
      const cells = rows.cells(row).map((cell) => cell.trim());
      const nameColumn = cells.findIndex((cell) => AMPLICON_NUMBER.test(cell));
      if (nameColumn < 0) {
        // Totals and notes. A misspelt amplicon is refused below, for having no factor.
        const place = { line, hint: "If it is a total or a note, delete the row." };
        if (++notes <= MAX_WARNINGS) table.guess(`${quote(rows.text(row))} names no amplicon`, "it is left out", place);
        continue;
      }
      const name = quote(cells[nameColumn]);
      const column = factorColumn(rows, row, nameColumn, table.columns);
      if (column === undefined) {
        throw fault(`${name} has more than one number`).at({
          hint: "Name the factors' column RATIO. Between commas, a decimal comma needs quotes.",
        });
      }
      const factor = rows.number(row, column);
      if (!(factor >= 0)) {
        throw fault(
          `the factor of ${name} must be a number from 0, such as 1.25, not ${quote(rows.cell(row, column))}`,
        ).at({ hint: rows.numberHint(row, column) });
      }
      const number = AMPLICON_NUMBER.exec(cells[nameColumn])?.[1];
      if ((factors.get(Number(number)) ?? factor) !== factor) throw fault(`amplicon ${number} has a second factor`);
      factors.set(Number(number), factor);
      if (factors.size > MAX_FACTORS) throw tooLarge("the table", MAX_FACTORS, "amplicons", { file: table.name, line });
    }
  }
  const chosen = numbers.map((number) => {
    const factor = factors.get(Number(number));
    if (factor !== undefined) return factor;
    const hint = `Its row has a name such as PANEL-Amp${number}, and a number.`;
    throw invalidPanel(`there is no factor for amplicon ${number}`, table.name).at({ hint });
  });
  if (factors.size > chosen.length) {
    options.onWarning?.(`${table.name} has ${factors.size} amplicons, but the reference has ${chosen.length}`);
  }
  return chosen;
}

/** The column that the header names, or else the one beside the name. Undefined if a second number leaves it open. */
function factorColumn(rows: RowBatch, row: number, nameColumn: number, header: readonly string[]): number | undefined {
  const named = header.findIndex((cell) => FACTOR_COLUMN.test(cell));
  if (named >= 0 && named !== nameColumn && header.length === rows.width(row)) return named;
  const isAfter = nameColumn === 0 || rows.cell(row, nameColumn + 1).trim() !== "";
  const [column, beyond] = isAfter ? [nameColumn + 1, nameColumn + 2] : [nameColumn - 1, nameColumn - 2];
  return beyond >= 0 && /^\s*[\d.,]+\s*$/.test(rows.cell(row, beyond)) ? undefined : column;
}
