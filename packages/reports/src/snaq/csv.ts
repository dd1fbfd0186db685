import { type Input, openTable, type ReadOptions } from "@haplokit/io";
import { formatCell, guardFormulas, unguardFormulas } from "@haplokit/io/internal";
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

export async function readSnaqCsv(input: Input, options: ReadOptions): Promise<SnaqReport> {
  const table = await openTable(input, { ...options, header: ["FASTQ_File_Name"] });
  await requireColumns(table, SAMPLE_COLUMNS, snaqSpelling);
  const samples: SnaqSample[] = [];
  for await (const [record, line] of tableRecords(table, readerOf, snaqSpelling))
    samples.push(validate(snaqSampleSchema, record, line));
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
  const { columns = samples.length > 0 ? Object.keys(samples[0]) : SAMPLE_COLUMNS, header = true } = options;
  const cell = (value: unknown) => {
    if (typeof value === "string") return formatCell(guardFormulas(value), ",");
    return value === null ? "NA" : String(value ?? "");
  };
  const rows = samples.map((sample) => columns.map((column) => sample[column]));
  return (header ? [columns, ...rows] : rows).map((row) => `${row.map(cell).join(",")}\n`).join("");
}
