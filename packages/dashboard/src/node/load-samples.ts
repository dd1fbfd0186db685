import { existsSync } from "node:fs";
import type { Source } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { readReports } from "@haplokit/reports/node";
import { type DescribeOptions, describeSamples } from "../describe-samples.ts";
import { checkOptions } from "../option-keys.ts";
import type { DashboardSample } from "../page-data.ts";

/** The samples of the reports in files and folders. A damaged report throws, or goes to `onError`. */
export async function loadSamples(paths: readonly string[], options: DescribeOptions = {}): Promise<DashboardSample[]> {
  checkOptions("loadSamples", options);
  return describeSamples(readReports(paths, options), { qcTableOf: qcTableBeside, ...options });
}

/** `qc.tsv.gz` for `log.json.gz`, and `S1.qc.tsv.gz` for `S1.log.json.gz`, if it is there. */
export function qcTableBeside(logFile: string): Source | undefined {
  const prefix = /^(.*)log\.json(\.gz)?$/s.exec(logFile)?.[1];
  const table = ["qc.tsv.gz", "qc.tsv"].map((name) => prefix + name).find(existsSync);
  return prefix === undefined || table === undefined ? undefined : fileSource(table);
}
