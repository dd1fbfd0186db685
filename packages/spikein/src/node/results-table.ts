import { isAscii, isUtf8 } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { openTable, writeText } from "@haplokit/io";
import { fileError } from "@haplokit/io/internal/node";
import type { Outputs } from "@haplokit/io/node";
import { formatSnaqCsv, readReport, type SnaqReport, type SnaqSample } from "@haplokit/reports";
import { snaqReport } from "@haplokit/reports/internal";

interface EarlierRows {
  /** The file as it is stored. */
  bytes: Uint8Array;
  columns: readonly string[];
  samples: SnaqSample[];
}

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
/** Each run reads all of it, and writes it again as JSON. */
const MAX_MEGABYTES = 30;
const DELIMITER_NAMES: Record<string, string> = { ";": "semicolons", "\t": "tabs" };
const PANEL_COLUMN = /^NR\d+$|^%CC/i;

/** The folder's `snaq.csv`, if it has one. Throws unless `rows` can be appended to it. `seen` is an earlier look. */
export async function readEarlierRows(
  folder: string,
  rows: readonly SnaqSample[],
  onWarning: ((message: string) => void) | undefined,
  seen?: EarlierRows,
): Promise<EarlierRows | undefined> {
  const file = path.join(folder, "snaq.csv");
  const hint = "Move it away, or choose another output folder.";
  const size = (await stat(file).catch(() => undefined))?.size ?? 0;
  if (size > MAX_MEGABYTES * 1e6) throw tooLarge("the table", MAX_MEGABYTES, "MB", { file, hint });
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ENOENT" && error.code !== "ENOTDIR") throw fileError(error, "read", file);
  });
  if (!bytes || /^\s*$/.test(new TextDecoder().decode(bytes))) return undefined;
  if (seen && bytes.equals(seen.bytes)) return seen;
  const refusal = (why: string) =>
    new HaplokitError("HAPLOKIT_SPIKEIN_CANNOT_APPEND", `cannot append, because ${why}`, { file, hint });
  const columns = Object.keys(rows[0]);
  const table = await openTable(bytes, { name: file, header: columns });
  await table.close();
  if (bytes.includes(0)) throw refusal("it was saved as UTF-16 or UTF-32, not UTF-8");
  if (table.delimiter !== ",") {
    throw refusal(`it was saved with ${DELIMITER_NAMES[table.delimiter] ?? quote(table.delimiter)}, not commas`);
  }
  if (!isUtf8(bytes) && !isAscii(Buffer.from(formatSnaqCsv(rows)))) {
    throw refusal("it is no longer UTF-8, which the new rows need");
  }
  const ours = new Map(columns.map((column) => [column.toLowerCase(), column]));
  const theirs = table.columns.map((column) => ours.get(column.toLowerCase()) ?? column);
  const missing = columns.find((column) => !theirs.includes(column));
  if (missing) throw refusal(`it has no column ${quote(missing)}`);
  const foreign = theirs.find((column) => PANEL_COLUMN.test(column) && !columns.includes(column));
  if (foreign) throw refusal(`its column ${quote(foreign)} is of another panel`);
  const { report } = await readReport(bytes, { name: file, kinds: ["snaq"], onWarning });
  return { bytes, columns: theirs, samples: (report as SnaqReport).samples };
}

/** Writes `snaq.csv` and `snaq.json`, in which earlier rows keep their bytes. The caller holds the folder's lock. */
export async function writeRows(
  folder: string,
  rows: readonly SnaqSample[],
  outputs: Outputs,
  earlier: EarlierRows | undefined,
): Promise<void> {
  const csv = await outputs.open(path.join(folder, "snaq.csv"));
  if (earlier) await csv.write(earlier.bytes);
  await writeText(csv, earlier ? appendix(earlier, rows) : formatSnaqCsv(rows));
  const samples = [...(earlier?.samples.map(withZeros) ?? []), ...rows];
  await writeText(
    await outputs.open(path.join(folder, "snaq.json")),
    `${JSON.stringify(snaqReport(samples), null, 2)}\n`,
  );
}

/** Follows the file's own order of columns and its line ends. */
function appendix({ bytes, columns }: EarlierRows, rows: readonly SnaqSample[]): string {
  const firstEnd = bytes.findIndex((byte) => byte === LINE_FEED || byte === CARRIAGE_RETURN);
  const lineEnd = /^\r\n?/.exec(String.fromCharCode(bytes[firstEnd], bytes[firstEnd + 1]))?.[0] ?? "\n";
  const isEnded = [LINE_FEED, CARRIAGE_RETURN].includes(bytes[bytes.length - 1]);
  const lines = rows.map((row) => formatSnaqCsv([row], { columns, header: false }).slice(0, -1) + lineEnd);
  return (isEnded ? "" : lineEnd) + lines.join("");
}

/** SNAQ-Vsoft prints `NA` where we give 0. */
function withZeros(sample: SnaqSample): SnaqSample {
  return Object.fromEntries(Object.entries(sample).map(([column, value]) => [column, value ?? 0])) as SnaqSample;
}
