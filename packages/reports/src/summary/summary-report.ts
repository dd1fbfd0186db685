import { checkChoice } from "@haplokit/core/internal";
import { formatCell, guardFormulas } from "@haplokit/io/internal/table";
import { z } from "zod";
import { count } from "../counts.ts";
import { METRIC_NAMES, type Metric, SEQUENCE_METRICS } from "./metrics.ts";
import type { Control } from "./sample-notes.ts";

export interface Reason {
  readonly status: "warn" | "fail";
  /** Absent if the reason is not a limit. */
  readonly metric?: Metric;
  /** Marks the warning of a negative control that has coverage, which bears on the other samples too. */
  readonly contamination?: true;
  readonly message: string;
}

/** A figure is null if no report gave it. */
export interface SampleSummary extends Record<Metric, number | null> {
  sample: string;
  status: "pass" | "warn" | "fail";
  /** Failures first. */
  reasons: Reason[];
  date: string | null;
  control: Control | null;
  /** Of the consensus run. `Unknown` means that it never finished. */
  result: "Success" | "Fail" | "Unknown" | null;
  scheme: string | null;
}

export interface SummaryReport {
  tag: "haplokit summary";
  schemaVersion: [1, number];
  samples: SampleSummary[];
}

const figure = z.number().nullable();
const figures = Object.fromEntries(
  METRIC_NAMES.map((name) => [name, SEQUENCE_METRICS.includes(name) ? figure.optional() : figure]),
);

/** What {@link formatSummaries} writes as JSON. */
export const summaryReportSchema: z.ZodType<SummaryReport> = z.looseObject({
  tag: z.literal("haplokit summary"),
  schemaVersion: z.tuple([z.literal(1), count]),
  samples: z.array(
    z.looseObject({
      sample: z.string(),
      status: z.enum(["pass", "warn", "fail"]),
      reasons: z.array(
        // A later minor version may add metrics.
        z.looseObject({
          status: z.enum(["warn", "fail"]),
          metric: (z.string() as z.ZodType<Metric>).optional(),
          contamination: z.literal(true).optional(),
          message: z.string(),
        }),
      ),
      date: z.string().nullable(),
      control: z.enum(["negative", "positive"]).nullable(),
      result: z.enum(["Success", "Fail", "Unknown"]).nullable(),
      scheme: z.string().nullable(),
      ...(figures as Record<Metric, z.ZodNullable<z.ZodNumber>>),
    }),
  ),
});

/** Version 1.0 has no counts of sequences. */
export function upgradeSummaryReport(report: SummaryReport): SummaryReport {
  const unknown = Object.fromEntries(SEQUENCE_METRICS.map((name) => [name, null]));
  // The first spread keeps the order of the keys.
  const samples = report.samples.map((sample) => ({ ...sample, ...unknown, ...sample }));
  const isOld = report.schemaVersion[1] === 0;
  return { ...report, samples, ...(isOld && { schemaVersion: [1, 1], upgraded_from: "1.0" }) };
}

const FIGURE_COLUMNS = METRIC_NAMES.filter((name) => !SEQUENCE_METRICS.includes(name));
const COLUMNS = ["sample", "status", "result", "scheme", ...FIGURE_COLUMNS, "date", "control", "reasons"] as const;

/** A table has a row a sample, and empty cells for null. Text that a spreadsheet would run gets an apostrophe. */
export function formatSummaries(summaries: readonly SampleSummary[], format: "tsv" | "csv" | "json"): string {
  checkChoice("format", format, ["tsv", "csv", "json"]);
  if (format === "json") {
    const report: SummaryReport = { tag: "haplokit summary", schemaVersion: [1, 1], samples: [...summaries] };
    return `${JSON.stringify(report, null, 2)}\n`;
  }
  const delimiter = format === "csv" ? "," : "\t";
  const cell = (value: SampleSummary[keyof SampleSummary]): string => {
    if (Array.isArray(value)) return cell(value.map(({ message }) => message.replace(/\s+/g, " ")).join("; "));
    return typeof value === "string" ? formatCell(guardFormulas(value), delimiter) : String(value ?? "");
  };
  // These come last and only when needed, so that no column moves under a script that counts them.
  const columns = [
    ...COLUMNS,
    ...SEQUENCE_METRICS.filter((name) => summaries.some((each) => typeof each[name] === "number")),
  ];
  const rows = summaries.map((summary) => columns.map((column) => cell(summary[column])));
  return [columns, ...rows].map((row) => `${row.join(delimiter)}\n`).join("");
}
