import { isHaplokitError } from "@haplokit/core";
import { sum } from "@haplokit/core/internal/collections";
import { type Input, openTable, type TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import type { Consistency } from "../consistency.ts";
import { checkOptions } from "../option-keys.ts";
import { type CellReader, numberOrText, requireColumns, tableRecords } from "../table-rows.ts";
import { validate } from "../validate.ts";
import { VIRIDIAN_QC_COLUMNS, type ViridianQcRow, viridianQcRowSchema } from "./qc-table.ts";

export const QC_TABLE_HEADER = /^(?=.*\bRef_pos\b).*\bCons_pos\b/m;

/** Streams the rows of a `qc.tsv.gz`. */
export async function* readViridianQc(
  input: Input,
  options: TableReadOptions = {},
): AsyncGenerator<ViridianQcRow, void> {
  checkOptions("readViridianQc", options);
  try {
    yield* qcRows(input, options);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
  }
}

export async function* qcRows(
  input: Input,
  options: TableReadOptions,
  check?: Consistency,
): AsyncGenerator<ViridianQcRow, void> {
  const table = await openTable(input, { ...options, header: ["Ref_pos"] });
  await requireColumns(table, VIRIDIAN_QC_COLUMNS);
  for await (const [record, line] of tableRecords(table, readerOf)) {
    const row = validate(viridianQcRowSchema, record, line);
    if (check) checkRow(row, line, check);
    yield row;
  }
}

const text: CellReader = (rows, row, column) => rows.cell(row, column).trim();

const list: CellReader = (rows, row, column) => {
  const cell = rows.cell(row, column).trim();
  return cell === "." ? [] : cell.split(";");
};

const depth: CellReader = (rows, row, column) =>
  rows.cell(row, column).trim() === "." ? null : numberOrText(rows, row, column);

function readerOf(column: string): CellReader {
  if (["Amplicon", "Primer", "Mask"].includes(column)) return list;
  return column.endsWith("_nt") || !VIRIDIAN_QC_COLUMNS.some((known) => known === column) ? text : depth;
}

const COUNTS = ["A", "a", "C", "c", "G", "g", "T", "t", "I", "i", "D", "d"] as const;

function checkRow(row: ViridianQcRow, line: number, check: Consistency): void {
  const clean = sum(COUNTS.map((column) => row[column]));
  const underPrimers = sum(COUNTS.map((column) => row[`X_${column}`]));
  check.equal(`line ${line}, Clean_depth`, row.Clean_depth, "the clean counts add up to", clean);
  check.equal(`line ${line}, Total_depth`, row.Total_depth, "the counts add up to", clean + underPrimers);
}
