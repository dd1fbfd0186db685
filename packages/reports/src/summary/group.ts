import type { TaskOptions } from "@haplokit/core";
import { listed } from "@haplokit/core/internal";
import { partOf } from "../consistency.ts";
import type { CutadaptReport } from "../cutadapt/report.ts";
import type { ParsedReport } from "../parsed-report.ts";
import type { QcFile } from "../qc.ts";
import type { SnaqSample } from "../snaq/report.ts";
import type { ViridianLog } from "../viridian/log.ts";
import { MATE_NUMBER, nameByReads, nameInRunFolder, nameOfViridianRun } from "./sample-names.ts";
import type { SampleNote } from "./sample-notes.ts";
import type { SampleReports } from "./sample-reports.ts";

/** Set `sample` to name the report's sample yourself. */
export type NamedReport = ParsedReport & { readonly sample?: string };

/** The part of a report that is about one sample. */
type Entry = {
  name: string;
  /** The name is from one file of reads, so that a final `_1` may be its own or a mate's. */
  single?: boolean;
  /** The JSON path of the part, where a report has several. */
  path?: string;
} & (
  | { kind: "cutadapt"; part: CutadaptReport }
  | { kind: "qc"; part: QcFile }
  | { kind: "viridian"; part: ViridianLog }
  | { kind: "snaq"; part: SnaqSample }
);

/**
 * Joins the reports of different tools by sample, in order of name. Row tables and summaries are left out. `notes`, by
 * sample name, are laid over those in the records of `haplokit run`. A sample with an error needs no report.
 */
export function groupBySample(
  reports: Iterable<NamedReport>,
  { notes: given, onWarning }: { notes?: ReadonlyMap<string, SampleNote> } & TaskOptions = {},
): SampleReports[] {
  const sources = [...reports];
  const notes = new Map(sources.flatMap(notesOfRun));
  for (const [sample, note] of given ?? []) notes.set(sample, { ...notes.get(sample), ...note });
  const entries = sources.flatMap((source) => {
    const name = source.sample ?? nameInRunFolder(source.file);
    const warnings = warningsByPart(source);
    return entriesOf(source).map((entry) => ({
      ...entry,
      ...(name && { name, single: false }),
      warnings: warnings.get(entry.path ?? "") ?? [],
    }));
  });
  // macOS spells an accent in a file's name apart from its letter, and a spreadsheet does not.
  const notesByName = new Map(Array.from(notes, ([sample, note]) => [sample.normalize(), note]));
  const nameOf = mateJoiner(entries);
  const samples = new Map<string, SampleReports>();
  const groupOf = (sample: string): SampleReports => {
    const empty = { cutadapt: [], qc: [], viridian: [], snaq: [], warnings: [] };
    if (!samples.has(sample))
      samples.set(sample, { sample, ...empty, note: notesByName.get(sample.normalize()) ?? {} });
    return samples.get(sample) as SampleReports;
  };
  for (const [sample, { error }] of notes) if (error) groupOf(sample);
  const seen = new Set<string>();
  for (const entry of entries) {
    const sample = nameOf(entry);
    // The same figures come twice from `snaq.csv` and `snaq.json`, or from a report and its copy.
    const identity = JSON.stringify([sample, fingerprint(entry)]);
    if (seen.has(identity)) continue;
    seen.add(identity);
    const group = groupOf(sample);
    (group[entry.kind] as Entry["part"][]).push(entry.part);
    for (const warning of entry.warnings) group.warnings.push(warning);
  }
  // A name that a spreadsheet has respelt would otherwise lose its date, or cease to be a control, unnoticed.
  const names = new Set(Array.from(samples.keys(), (sample) => sample.normalize()));
  const unmatched = [...(given?.keys() ?? [])].filter((sample) => !names.has(sample.normalize()));
  if (unmatched.length > 0) onWarning?.(`the sheet has samples that no report has: ${listed(unmatched)}`);
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const { viridian, snaq } of samples.values()) {
    viridian.sort((a, b) => timeOf(a.run_summary.start_time) - timeOf(b.run_summary.start_time));
    snaq.sort((a, b) => timeOf(a["SNAQ-SEQ_Analysis_Date"]) - timeOf(b["SNAQ-SEQ_Analysis_Date"]));
  }
  return [...samples.values()].sort((a, b) => compare(a.sample, b.sample));
}

function warningsByPart({ file, warnings }: ParsedReport): Map<string, string[]> {
  const byPart = new Map<string, string[]>();
  for (const { path, message } of warnings) {
    const sentences = byPart.get(partOf(path)) ?? [];
    sentences.push(`${file}: ${path} ${message}`);
    byPart.set(partOf(path), sentences);
  }
  return byPart;
}

function notesOfRun({ kind, report }: ParsedReport): [string, SampleNote][] {
  if (kind !== "run") return [];
  return report.samples.map(({ name, date, control, error }) => [
    name,
    { date: date ?? undefined, control: control ?? false, error: error ?? undefined },
  ]);
}

/** A date that a spreadsheet has respelt may read two ways. Such rows keep their order, before any appended since. */
const timeOf = (date: string): number => (/^\d{4}-/.test(date) && Date.parse(date)) || 0;

function entriesOf({ kind, report, file }: ParsedReport): Entry[] {
  const named = (reads: string, paired: boolean) => ({ name: nameByReads(reads, paired, file), single: !paired });
  switch (kind) {
    case "cutadapt":
      return [{ kind, part: report, ...named(report.input.path1, report.input.path2 !== null) }];
    case "qc":
      return report.files.map((part, i) => ({ kind, part, path: `$.files[${i}]`, ...named(part.file, false) }));
    case "viridian":
      return [{ kind, part: report, name: nameOfViridianRun(report, file) }];
    case "snaq":
      return report.samples.map((part, i) => {
        // SNAQ-Vsoft gives single reads the mate `NA`.
        const paths = part.FASTQ_File_Name.replace(/;NA$/, "").split(";");
        return { kind, part, path: `$.samples[${i}]`, ...named(paths[0], paths.length > 1) };
      });
    default:
      return [];
  }
}

function fingerprint({ kind, part }: Entry): unknown[] {
  switch (kind) {
    case "cutadapt":
      return [kind, part.command_line_arguments, part.input, part.read_counts];
    case "qc":
      return [kind, part.file, part.reads, part.bases, part.gcPercent];
    case "viridian":
      return [kind, part.run_summary];
    case "snaq":
      return [
        kind,
        part.FASTQ_File_Name,
        part["SNAQ-SEQ_Analysis_Date"],
        part["SNAQ-SEQ_Command_Line"],
        part.Viral_Load ?? 0,
      ];
  }
}

/** `X_1` joins `X` if another report knows that sample, or if `X_1` and `X_2` have as many reads as each other. */
function mateJoiner(entries: readonly Entry[]): (entry: Entry) => string {
  const known = new Set(entries.map(({ name }) => name));
  const reads = new Map(entries.flatMap(({ kind, name, part }) => (kind === "qc" ? [[name, part.reads]] : [])));
  return ({ name, single }) => {
    if (!single || !MATE_NUMBER.test(name)) return name;
    const [first, second] = [1, 2].map((mate) => reads.get(name.slice(0, -1) + mate));
    const stem = name.slice(0, -2);
    return known.has(stem) || (first !== undefined && first === second) ? stem : name;
  };
}
