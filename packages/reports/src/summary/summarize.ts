import type { TaskOptions } from "@haplokit/core";
import { listed, quote, throwIfAborted } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
import type { ViridianLog } from "../viridian/log.ts";
import { groupBySample, type NamedReport } from "./group.ts";
import { measure, sequencesCounted } from "./metrics.ts";
import { describeCoverage, isNamedAsNegative } from "./negative-control.ts";
import type { SampleNote } from "./sample-notes.ts";
import type { SampleReports } from "./sample-reports.ts";
import type { Reason, SampleSummary } from "./summary-report.ts";
import { brokenLimits, parseThresholds, type Thresholds } from "./thresholds.ts";

export interface SummaryOptions extends TaskOptions {
  thresholds?: Thresholds;
  /** By sample name. A name that no report has gives a warning. */
  notes?: ReadonlyMap<string, SampleNote>;
}

/** `thresholds` are laid over the defaults, limit by limit. */
export function summarizeSample(reports: SampleReports, thresholds: Thresholds = {}): SampleSummary {
  const figures = measure(reports);
  const { date = null, error } = reports.note;
  const control = (reports.note.control ?? (isNamedAsNegative(reports.sample) && "negative")) || null;
  const log = reports.viridian.at(-1);
  const limits = brokenLimits(figures, parseThresholds(thresholds)).map((reason) => namingSequences(reason, log));
  // To give no genome is what a negative control is for. But a run that was cut off shows nothing either way.
  const isControlRun = control === "negative" && log?.run_summary.result !== "Unknown";
  const findings = isControlRun ? contamination(reports) : [...runFailures(reports), ...limits];
  const all: Reason[] = error ? [{ status: "fail", message: error }] : [...findings, ...doubts(reports)];
  const reasons = ["fail", "warn"].flatMap((status) => all.filter((reason) => reason.status === status));
  return {
    sample: reports.sample,
    status: reasons[0]?.status ?? "pass",
    reasons,
    date,
    control,
    result: log?.run_summary.result ?? null,
    scheme: log?.amplicon_scheme_name ?? null,
    ...figures,
  };
}

/** Which segment is missing matters more than how many are. */
function namingSequences(reason: Reason, log: ViridianLog | undefined): Reason {
  const names = sequencesCounted(log, reason.metric);
  if (!names?.length) return reason;
  const state = reason.metric === "failedSequences" ? "failed" : `${names.length === 1 ? "is" : "are"} absent`;
  return {
    ...reason,
    message: `${names.length} of ${log?.reference_sequences?.length} sequences ${state}: ${listed(names)}`,
  };
}

function contamination(reports: SampleReports): Reason[] {
  const coverage = describeCoverage(reports);
  return coverage
    ? [{ status: "warn", contamination: true, message: `The negative control has coverage: ${coverage}` }]
    : [];
}

function runFailures({ viridian }: SampleReports): Reason[] {
  const run = viridian.at(-1)?.run_summary;
  if (!run || run.result === "Success") return [];
  const fallback =
    run.result === "Fail" ? "The consensus failed" : `The consensus stopped after ${quote(run.last_stage_completed)}`;
  // After a check that failed, the log also names the stage, which tells the reader nothing more.
  const causes = run.errors.filter((message, i) => i === 0 || !message.startsWith("Error during stage"));
  return (causes.length > 0 ? causes : [fallback]).map((message) => ({ status: "fail", message }));
}

function doubts({ viridian, snaq, cutadapt, warnings }: SampleReports): Reason[] {
  const messages = [...warnings];
  const log = viridian.at(-1);
  const mixture = log?.run_summary.mixture;
  if (log?.amplicon_scheme_name && log.scheme_choice?.library) {
    messages.push("Another scheme seems to have made the reads, and its primers can hide variants");
  }
  if (mixture?.likely) messages.push(`Likely a mixture: ${mixture.mixed_sites} sites have a second base`);
  if (viridian.length > 1) messages.push(`${viridian.length} consensus runs have this name, and the latest counts`);
  if (snaq.length > 1) messages.push(`${snaq.length} spike-in results have this name, and the latest counts`);
  if (new Set(cutadapt.map(({ input }) => input.path1)).size < cutadapt.length) {
    messages.push("Several trimming reports name the same input, and their counts were added");
  }
  return messages.map((message) => ({ status: "warn", message }));
}

/** One summary a sample, in order of name. The bulk of each log is dropped as it comes, so thousands fit in memory. */
export async function summarizeReports(
  reports: Iterable<NamedReport> | AsyncIterable<NamedReport>,
  options: SummaryOptions = {},
): Promise<SampleSummary[]> {
  const { thresholds = {}, notes, signal, onWarning } = checkOptions("summarizeReports", options);
  parseThresholds(thresholds);
  const kept: NamedReport[] = [];
  for await (const parsed of reports) {
    throwIfAborted(signal);
    kept.push(withoutBulk(parsed));
  }
  return groupBySample(kept, { notes, onWarning }).map((sample) => summarizeSample(sample, thresholds));
}

/** A report without the rows and the sections that no summary uses. */
export function withoutBulk(parsed: NamedReport): NamedReport {
  if (parsed.kind === "viridian-qc" || parsed.kind === "cutadapt-info") return { ...parsed, report: [] };
  if (parsed.kind !== "viridian") return parsed;
  const bulk = { self_qc: null, sequences: null };
  const reference_sequences = parsed.report.reference_sequences?.map((entry) => ({ ...entry, ...bulk }));
  return { ...parsed, report: { ...parsed.report, ...bulk, reference_sequences, debug: null, viridian: null } };
}
