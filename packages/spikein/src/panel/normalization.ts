import type { TaskOptions } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { type Input, openTable } from "@haplokit/io";
import { AMPLICON_NUMBER, invalidPanel } from "./amplicons.ts";

/** The factor of each of the amplicons `numbers`, from a table of two columns in either order, with or without a header. */
export async function readFactors(input: Input, numbers: readonly string[], options: TaskOptions): Promise<number[]> {
  const table = await openTable(input, { ...options, spaces: true, header: false, comment: "#" });
  const factors = new Map<number, number>();
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const fault = (reason: string) => invalidPanel(reason, table.name, rows.line(row));
      const cells = rows.cells(row).map((cell) => cell.trim());
      const nameColumn = Math.max(
        0,
        cells.findIndex((cell) => AMPLICON_NUMBER.test(cell)),
      );
      const factorColumn = cells[nameColumn + 1] || nameColumn === 0 ? nameColumn + 1 : nameColumn - 1;
      const [name, factor] = [cells[nameColumn], rows.number(row, factorColumn)];
      const number = AMPLICON_NUMBER.exec(name)?.[1];
      const isHeader = number === undefined && factors.size === 0 && Number.isNaN(factor);
      if (isHeader) continue;
      if (number === undefined) throw fault(`${quote(name)} is not an amplicon's name, such as PANEL-Amp001`);
      if (!(factor >= 0))
        throw fault(`the factor of ${quote(name)} must be 0 or more, not ${quote(rows.cell(row, factorColumn))}`);
      if ((factors.get(Number(number)) ?? factor) !== factor) throw fault(`amplicon ${number} has a second factor`);
      factors.set(Number(number), factor);
    }
  }
  const chosen = numbers.map((number) => {
    const factor = factors.get(Number(number));
    if (factor === undefined) throw invalidPanel(`there is no factor for amplicon ${number}`, table.name);
    return factor;
  });
  if (factors.size > chosen.length) {
    options.onWarning?.(`${table.name} has ${factors.size} amplicons, but the reference has ${chosen.length}`);
  }
  return chosen;
}
