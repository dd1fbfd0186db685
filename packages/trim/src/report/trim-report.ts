import type { CutadaptReport } from "@haplokit/reports";
import type { Job } from "../pipeline.ts";
import type { Settings } from "../settings.ts";
import { layOut } from "./json-layout.ts";
import { jsonReport, type RunFacts } from "./json-report.ts";
import type { Statistics } from "./statistics.ts";
import { minimalReport, textReport } from "./text-report.ts";

/** What a run did, in each of cutadapt's forms. */
export class TrimReport {
  /** The figures, as cutadapt's JSON report (schema 0.3) has them. */
  readonly data: CutadaptReport;
  readonly #settings: Settings;

  /** @internal */
  constructor(statistics: Statistics, job: Job, facts: RunFacts) {
    this.data = jsonReport(statistics, job, facts);
    this.#settings = job.settings;
  }

  /** The text of the JSON file. */
  json(): string {
    return `${layOut(this.data, "")}\n`;
  }

  /** The full report for people. */
  text(): string {
    return textReport(this.data, this.#settings);
  }

  /** A header and one row of tab-separated figures. */
  minimal(): string {
    return minimalReport(this.data);
  }
}
