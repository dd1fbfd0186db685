// cutadapt's report for people. Tools such as MultiQC parse it too, so its words and spacing are kept exactly.
import { VERSION } from "@haplokit/core";
import type { CutadaptReport } from "@haplokit/reports";
import type { Settings } from "../settings.ts";
import { adapterSection, hasSuspectNeighbour, percent } from "./adapter-section.ts";
import { CUTADAPT_VERSION } from "./json-report.ts";

const FILTER_LABELS = {
  too_short: "that were too short",
  too_long: "that were too long",
  too_many_n: "with too many N",
  too_many_expected_errors: "with too many exp. errors",
  casava_filtered: "failed CASAVA filter",
  discard_trimmed: "discarded as trimmed",
  discard_untrimmed: "discarded as untrimmed",
} as const;

/** `toLocaleString` would take longer to load than a small run takes. */
const grouped = (count: number): string =>
  String(count)
    .replace(/\B(?=(\d{3})+$)/g, ",")
    .padStart(13);

export function textReport(report: CutadaptReport, settings: Settings): string {
  const { paired } = report.input;
  const heading = [
    `This is cutadapt ${CUTADAPT_VERSION}'s report format, written by haplokit ${VERSION}`,
    `Command line parameters: ${(report.command_line_arguments.length > 0 ? report.command_line_arguments : [report.input.path1]).join(" ")}`,
    `Processing ${paired ? "paired" : "single"}-end reads on ${report.cores} core${report.cores > 1 ? "s" : ""} ...`,
  ];
  if (report.read_counts.input === 0) return [...heading, "No reads processed!", ""].join("\n");

  const lines = [...heading, "", "=== Summary ===", "", ...readSummary(report), "", ...baseSummary(report), ""];
  const isRevcomp = report.read_counts.reverse_complemented !== null;
  const sections = [report.adapters_read1, report.adapters_read2 ?? []].flatMap((adapters, mate) => {
    const prefix = paired ? `${mate === 0 ? "First" : "Second"} read: ` : "";
    const polyA = mate === 0 ? report.poly_a_trimmed_read1 : report.poly_a_trimmed_read2;
    return [
      ...adapters.flatMap((counts, id) => adapterSection(prefix, counts, settings.mates[mate].adapters[id], isRevcomp)),
      ...(polyA ? polyASection(paired ? `R${mate + 1} poly-A` : "Poly-A", polyA) : []),
    ];
  });
  const warning = [
    "WARNING:",
    "    One or more of your adapter sequences may be incomplete.",
    "    Please see the detailed output above.",
  ];
  return `${[...lines, ...sections, ...(isSuspect(report) ? warning : [])].join("\n").trimEnd()}\n`;
}

function isSuspect(report: CutadaptReport): boolean {
  return [...report.adapters_read1, ...(report.adapters_read2 ?? [])].some(hasSuspectNeighbour);
}

function readSummary({ input: { paired }, read_counts: counts }: CutadaptReport): string[] {
  const what = paired ? "Pairs" : "Reads";
  const row = (label: string, count: number | null) =>
    count === null ? [] : [`${label.padEnd(33)}${grouped(count)} (${percent(count, counts.input)})`];
  const outcomes = (Object.keys(FILTER_LABELS) as (keyof typeof FILTER_LABELS)[]).flatMap((outcome) =>
    row(`${what} ${FILTER_LABELS[outcome]}:`, counts.filtered[outcome]),
  );
  return [
    `Total ${paired ? "read pairs" : "reads"} processed:`.padEnd(33) + grouped(counts.input),
    ...row(paired ? "  Read 1 with adapter:" : "Reads with adapters:", counts.read1_with_adapter),
    ...row("  Read 2 with adapter:", counts.read2_with_adapter),
    ...row("Reverse-complemented:", counts.reverse_complemented),
    ...(outcomes.length > 0 ? ["", "== Read fate breakdown ==", ...outcomes] : []),
    ...row(`${what} written (passing filters):`, counts.output),
  ];
}

function baseSummary({ input: { paired }, basepair_counts: counts }: CutadaptReport): string[] {
  const rows = (label: string, key: "input" | "quality_trimmed" | "poly_a_trimmed" | "output") => {
    const total = counts[key];
    if (total === null) return [];
    const share = key === "input" ? "" : ` (${percent(total, counts.input)})`;
    const mates = paired ? [counts[`${key}_read1`], counts[`${key}_read2`]] : [];
    return [
      `${label.padEnd(27)}${grouped(total)} bp${share}`,
      ...mates.flatMap((count, mate) => (count === null ? [] : `  Read ${mate + 1}: ${grouped(count)} bp`)),
    ];
  };
  return [
    ...rows("Total basepairs processed:", "input"),
    ...rows("Quality-trimmed:", "quality_trimmed"),
    ...rows("Poly-A-trimmed:", "poly_a_trimmed"),
    ...rows("Total written (filtered):", "output"),
  ];
}

function polyASection(title: string, rows: { len: number; count: number }[]): string[] {
  return [`=== ${title} trimmed ===`, "", "length\tcount", ...rows.map(({ len, count }) => `${len}\t${count}`), "", ""];
}

export function minimalReport(report: CutadaptReport): string {
  const { read_counts: reads, basepair_counts: bases } = report;
  const fields = {
    status: isSuspect(report) ? "WARN" : "OK",
    in_reads: reads.input,
    in_bp: bases.input,
    too_short: reads.filtered.too_short,
    too_long: reads.filtered.too_long,
    too_many_n: reads.filtered.too_many_n,
    out_reads: reads.output,
    "w/adapters": reads.read1_with_adapter,
    qualtrim_bp: bases.quality_trimmed_read1,
    out_bp: bases.output_read1,
    ...(report.input.paired && {
      "w/adapters2": reads.read2_with_adapter,
      qualtrim2_bp: bases.quality_trimmed_read2,
      out2_bp: bases.output_read2,
    }),
  };
  return `${Object.keys(fields).join("\t")}\n${Object.values(fields)
    .map((value) => value ?? 0)
    .join("\t")}\n`;
}
