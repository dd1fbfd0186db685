import { quote, tooLarge } from "@haplokit/core/internal";
import { type Input, openTable, type TableReadOptions } from "@haplokit/io";
import { formatCell, guardFormulas, isTotalLabel, unguardFormulas } from "@haplokit/io/internal/table";
import { checkOptions } from "../option-keys.ts";
import { type CellReader, numberOrText, requireColumns, tableRecords } from "../table-rows.ts";
import { validate } from "../validate.ts";
import {
  PANEL_COLUMN,
  SAMPLE_COLUMNS,
  type SnaqReport,
  type SnaqSample,
  snaqReport,
  snaqSampleSchema,
  snaqSpelling,
  TEXT_COLUMNS,
} from "./report.ts";

export const SNAQ_HEADER = /^(?=.*\bFASTQ_File_Name\b).*\bViral_Load\b/im;

const text: CellReader = (rows, row, column) => unguardFormulas(rows.cell(row, column));

/** R prints these for an absent count or a division by zero. */
const UNDEFINED = /^\s*(NA|NaN|Inf)?\s*$/;

const figure: CellReader = (rows, row, column) =>
  UNDEFINED.test(rows.cell(row, column)) ? null : numberOrText(rows, row, column);

function readerOf(column: string): CellReader {
  if (TEXT_COLUMNS.includes(column)) return text;
  return SAMPLE_COLUMNS.includes(column) || PANEL_COLUMN.test(column) ? figure : text;
}

const MAX_CELLS = 20_000_000;
const READS_FILE = /\.(f(ast)?[aq]|fna|[bs]am)\b/i;

const hasCommand = (record: Record<string, unknown>): boolean => /[a-z]{2}/i.test(`${record["SNAQ-SEQ_Command_Line"]}`);

/** A total or a note that someone added has neither reads nor a command. But a whole column may have been cleared. */
function isAddedRow(record: Record<string, unknown>, first: SnaqSample | undefined): boolean {
  const name = `${record.FASTQ_File_Name}`.trim();
  if (hasCommand(record) || READS_FILE.test(name)) return false;
  return name === "" || isTotalLabel(name) || (first !== undefined && hasCommand(first));
}

export async function readSnaqCsv(input: Input, options: TableReadOptions): Promise<SnaqReport> {
  const table = await openTable(input, { ...options, header: ["FASTQ_File_Name"] });
  await requireColumns(table, SAMPLE_COLUMNS, snaqSpelling);
  const samples: SnaqSample[] = [];
  let cells = 0;
  for await (const [record, line] of tableRecords(table, readerOf, snaqSpelling)) {
    cells += table.columns.length;
    if (cells > MAX_CELLS) throw tooLarge("the table", MAX_CELLS, "cells", { line });
    if (isAddedRow(record, samples[0])) {
      const doubt = `the row ${quote(`${record.FASTQ_File_Name}`)} names no reads and no command`;
      table.guess(doubt, "it is left out", { line, hint: "If it is no sample, delete the row." });
    } else samples.push(validate(snaqSampleSchema, record, line));
  }
  return snaqReport(samples);
}

export interface SnaqCsvOptions {
  /** By default the keys of the first sample. A sample that lacks one gets an empty cell. */
  columns?: readonly string[];
  /** False for rows that will be appended. */
  header?: boolean;
}

/** Rows of SNAQ-Vsoft's CSV. Text that a spreadsheet would run as a formula gets an apostrophe, which reading removes. */
export function formatSnaqCsv(samples: readonly SnaqSample[], options: SnaqCsvOptions = {}): string {
  const { columns = samples.length > 0 ? Object.keys(samples[0]) : SAMPLE_COLUMNS, header = true } = checkOptions(
    "formatSnaqCsv",
    options,
  );
  const cell = (value: unknown) => {
    if (value === null) return "NA";
    if (typeof value === "string") return formatCell(guardFormulas(value), ",");
    return typeof value === "object" ? formatCell(guardFormulas(JSON.stringify(value)), ",") : String(value ?? "");
  };
  const rows = samples.map((sample) =>
    columns.map((column) => (Object.hasOwn(sample, column) ? sample[column] : undefined)),
  );
  return (header ? [columns, ...rows] : rows).map((row) => `${row.map(cell).join(",")}\n`).join("");
}
