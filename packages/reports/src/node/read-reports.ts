import { readdir, stat } from "node:fs/promises";
import path from "node:path";
import { type HaplokitError, isHaplokitError } from "@haplokit/core";
import { readTextBlocks } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { fileError } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import { checkOptions } from "../option-keys.ts";
import { type ParseOptions, readReport } from "../parse-report.ts";
import type { ParsedReport, ReportKind } from "../parsed-report.ts";

export interface ReadReportsOptions extends Omit<ParseOptions, "name" | "kinds"> {
  /** What to look for in folders. By default that is what a summary uses: `cutadapt`, `qc`, `run`, `snaq` and `viridian`. */
  kinds?: readonly ReportKind[];
  /** The code page of CSV files that are not Unicode. */
  encoding?: string;
  /** Takes the error of a file that cannot be read, and lets the search go on. */
  onError?: (error: HaplokitError) => void;
}

const SUMMARY_KINDS: readonly ReportKind[] = ["cutadapt", "qc", "run", "snaq", "viridian"];
const CANDIDATE = /\.(json|csv|tsv|txt|info)$/i;
/** An empty file of such a name is what a killed run leaves, and must not go unnoticed. */
const REPORT_NAME = /^(log\.json|trim\.json|qc\.json|snaq\.(json|csv)|.*\.cutadapt\.json)$/;

/**
 * Reads files, standard input as `-`, and folders to any depth in order of name. A file that is named must be a report;
 * in a folder, whatever is not one is skipped.
 */
export async function* readReports(
  paths: readonly string[],
  given: ReadReportsOptions = {},
): AsyncGenerator<ParsedReport, void> {
  const { kinds = SUMMARY_KINDS, onError, encoding, ...options } = checkOptions("readReports", given);
  const fail = (error: unknown): undefined => {
    if (!onError || !isHaplokitError(error) || options.signal?.aborted) throw error;
    onError(error);
  };
  const skip = (file: string): undefined => {
    if (plainName(file) !== "snaq.csv" || !kinds.includes("snaq")) return;
    options.onWarning?.(`${file} is left out, since its header lacks FASTQ_File_Name or Viral_Load`);
  };
  for (const named of paths) {
    const isFolder = named !== "-" && (await stat(named).catch(() => undefined))?.isDirectory();
    for await (const file of isFolder ? candidates(named, fail) : [named]) {
      const parsed = await readReport(fileSource(file), {
        ...options,
        kinds: isFolder ? kinds : undefined,
        encoding: encoding !== undefined && (await isLegacyCsv(file, options.signal)) ? encoding : undefined,
      }).catch((error) => (isFolder && isOtherFile(error, file) ? skip(file) : fail(error)));
      if (parsed) yield parsed;
    }
  }
}

const plainName = (file: string): string => withoutCompressionSuffix(path.basename(file));

/** Programs write UTF-8, and a folder may hold their files beside one that a spreadsheet has saved again. */
async function isLegacyCsv(file: string, signal: AbortSignal | undefined): Promise<boolean> {
  if (!/\.csv$/i.test(plainName(file)) || !(await stat(file).catch(() => undefined))?.isFile()) return false;
  try {
    for await (const _ of readTextBlocks(fileSource(file), { encoding: "utf-8", signal }));
    return false;
  } catch (error) {
    // The parser meets any other fault again.
    return isHaplokitError(error) && error.code === "HAPLOKIT_TEXT_ENCODING";
  }
}

function isOtherFile(error: unknown, file: string): boolean {
  if (!isHaplokitError(error)) return false;
  if (error.code === "HAPLOKIT_REPORT_UNKNOWN") return true;
  // A report that is over a limit must not be skipped, but another program's file of one endless line may be.
  const isUnreadable = error.limit === "line" || ["HAPLOKIT_EMPTY_FILE", "HAPLOKIT_NOT_TEXT"].includes(error.code);
  return isUnreadable && !REPORT_NAME.test(plainName(file));
}

/** Links are followed, since workflow managers publish results as links, but each folder is entered once. */
async function* candidates(root: string, fail: (error: unknown) => undefined): AsyncGenerator<string, void> {
  const entered = new Set<string>();
  const pending = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const entry = next;
    const stats = await stat(entry, { bigint: true }).catch(() => undefined);
    if (stats?.isFile() && CANDIDATE.test(withoutCompressionSuffix(entry))) yield entry;
    if (!stats?.isDirectory() || entered.has(`${stats.dev}:${stats.ino}`)) continue;
    entered.add(`${stats.dev}:${stats.ino}`);
    const names = (await readdir(entry).catch((error) => fail(fileError(error, "read", entry)))) ?? [];
    for (const name of names.sort().reverse()) {
      if (!name.startsWith(".") && name !== "node_modules") pending.push(path.join(entry, name));
    }
  }
}
