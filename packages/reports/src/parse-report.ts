import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { readTableText } from "@haplokit/io/internal/table";
import { Consistency } from "./consistency.ts";
import { INFO_FILE_START, infoRows } from "./cutadapt/info-file.ts";
import { readJsonReport } from "./json-report.ts";
import { checkOptions } from "./option-keys.ts";
import type { ParsedReport, Recognised, ReportKind } from "./parsed-report.ts";
import { checkSnaqReport } from "./snaq/check.ts";
import { readSnaqCsv, SNAQ_HEADER } from "./snaq/csv.ts";
import { QC_TABLE_HEADER, qcRows } from "./viridian/read-qc-table.ts";

export interface ParseOptions extends TableReadOptions {
  /** Any other kind is refused as unknown, a table as soon as its start has been seen. */
  kinds?: readonly ReportKind[];
  /** False checks the rows of an info file or a QC table and leaves them out, so that a file of any size fits. */
  keepRows?: boolean;
}

const MAX_KEPT_ROWS = 2_000_000;
const MAX_BLANK_CHARS = 1 << 20;

/**
 * Recognises a report by its content, plain or compressed, validates it, and upgrades it to the newest layout of its
 * kind. Unknown keys are kept. Figures that contradict each other come back as `warnings`.
 */
export async function readReport(input: Input, options: ParseOptions = {}): Promise<ParsedReport> {
  checkOptions("readReport", options);
  const file = options.name ?? inputName(input);
  // Until it is known to be a report, a file may be any other of its folder, which is no reason to refuse.
  const blocks = readTableText(input, { ...options, strict: false });
  try {
    const check = new Consistency();
    const found = await recognise(blocks, check, { ...options, name: file });
    if (found && (options.kinds?.includes(found.kind) ?? true)) return { file, ...found, warnings: check.warnings };
    const wanted = options.kinds?.join(", ") ?? "cutadapt, Viridian, SNAQ-Vsoft or haplokit";
    throw new HaplokitError("HAPLOKIT_REPORT_UNKNOWN", `this is not a report of ${wanted}`);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file }) : error;
  } finally {
    await blocks.return();
  }
}

async function recognise(
  rest: AsyncGenerator<string, void>,
  check: Consistency,
  { kinds, keepRows = true, ...options }: ParseOptions,
): Promise<Recognised | undefined> {
  const decoded = { ...options, encoding: undefined, onProgress: undefined };
  let head = "";
  while (head.trim() === "") {
    const { value } = await rest.next();
    if (value === undefined) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file is empty");
    if (head.length > MAX_BLANK_CHARS) return undefined;
    head += value;
  }
  async function* blocks() {
    yield head;
    yield* rest;
  }
  // A stream can be opened only once, so the readers get the text that has been decoded here.
  async function* bytes() {
    for await (const block of blocks()) yield new TextEncoder().encode(block);
  }
  async function collect<Row>(rows: AsyncIterable<Row>): Promise<Row[]> {
    const kept: Row[] = [];
    for await (const row of rows) {
      if (keepRows && kept.push(row) > MAX_KEPT_ROWS) {
        throw tooLarge("the table", MAX_KEPT_ROWS, "rows", {
          hint: "Stream it with readCutadaptInfo or readViridianQc.",
        });
      }
    }
    return kept;
  }
  const wants = (kind: ReportKind) => kinds?.includes(kind) ?? true;

  const start = head.trimStart();
  if (start.startsWith("{")) return readJsonReport(blocks(), check);
  if (wants("snaq") && SNAQ_HEADER.test(start)) {
    const report = await readSnaqCsv(bytes(), decoded);
    checkSnaqReport(report, check);
    return { kind: "snaq", version: "csv", report };
  }
  if (wants("viridian-qc") && QC_TABLE_HEADER.test(start)) {
    return { kind: "viridian-qc", version: "1", report: await collect(qcRows(bytes(), decoded, check)) };
  }
  if (wants("cutadapt-info") && INFO_FILE_START.test(start)) {
    return { kind: "cutadapt-info", version: "1", report: await collect(infoRows(blocks(), check)) };
  }
  return undefined;
}
