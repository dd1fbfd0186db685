import type { AdaptersReport } from "./adapters.ts";
import type { CladesReport } from "./clades.ts";
import type { ReportWarning } from "./consistency.ts";
import type { CutadaptInfoRow } from "./cutadapt/info-file.ts";
import type { CutadaptReport } from "./cutadapt/report.ts";
import type { QcReport } from "./qc.ts";
import type { RunRecord } from "./run-record.ts";
import type { SnaqReport } from "./snaq/report.ts";
import type { SummaryReport } from "./summary/summary-report.ts";
import type { ViridianLog } from "./viridian/log.ts";
import type { ViridianQcRow } from "./viridian/qc-table.ts";

/** A report in the newest layout of its kind, and the version in which it was found. */
export type Recognised = { readonly version: string } & (
  | { readonly kind: "adapters"; readonly report: AdaptersReport }
  | { readonly kind: "clades"; readonly report: CladesReport }
  | { readonly kind: "cutadapt"; readonly report: CutadaptReport }
  | { readonly kind: "cutadapt-info"; readonly report: CutadaptInfoRow[] }
  | { readonly kind: "qc"; readonly report: QcReport }
  | { readonly kind: "run"; readonly report: RunRecord }
  | { readonly kind: "snaq"; readonly report: SnaqReport }
  | { readonly kind: "summary"; readonly report: SummaryReport }
  | { readonly kind: "viridian"; readonly report: ViridianLog }
  | { readonly kind: "viridian-qc"; readonly report: ViridianQcRow[] }
);

/** Later releases may add kinds. */
export type ParsedReport = Recognised & { readonly file: string; readonly warnings: readonly ReportWarning[] };

export type ReportKind = ParsedReport["kind"];
