import type { TaskOptions } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { DashboardOptions } from "@haplokit/dashboard";
import { threadCount } from "@haplokit/io/internal/node";
import { DEFAULT_THRESHOLDS, type Metric, type SampleSummary, type Thresholds } from "@haplokit/reports";
import { parseThresholds } from "@haplokit/reports/internal";
import { checkOptions } from "../option-keys.ts";
import type { PlateSample } from "../plate-sample.ts";
import { refuseProblems } from "../problems.ts";
import { plateProblems } from "./find-samples.ts";
import { gather } from "./gather.ts";
import { claimFolder, withScratch } from "./output-folder.ts";
import { checkSteps, checksum, describeSteps, type StepOptions } from "./settings.ts";
import type { UpdatedSample } from "./update-sample.ts";
import { updateSamples } from "./update-samples.ts";

export interface PlateOptions extends StepOptions, DashboardOptions, TaskOptions {
  outdir: string;
  /** They decide which genomes pass. Changing them processes no sample again. */
  thresholds?: Thresholds;
  /** All that there are by default, or for 0. The results do not depend on it. */
  threads?: number;
  /** `false` updates the samples' folders and no more. Such runs may share an output folder, as a cluster's jobs do. */
  gather?: boolean;
  /** Other files that the run has read, which it must not replace. */
  inputs?: readonly string[];
  onSample?: (outcome: SampleOutcome) => void;
}

export interface SampleOutcome {
  readonly summary: SampleSummary;
  /** Its folder was up to date. */
  readonly reused: boolean;
  /** Why it could not be processed. Failing a quality check is no error. */
  readonly error?: string;
  /** The error lies with the machine, such as a full disk, and not with the reads. The next run tries again. */
  readonly retryable?: boolean;
}

const outcomeOf = ({ view, reused, error, retryable }: UpdatedSample): SampleOutcome => ({
  summary: view.summary,
  reused,
  error,
  retryable,
});

/**
 * Trims each sample, runs the spike-in QC if asked, builds the consensus, and gathers the plate's results in `outdir`.
 * Samples whose reads and options are as before are not processed again. It may be killed at any moment.
 */
export async function runPlate(samples: readonly PlateSample[], options: PlateOptions): Promise<SampleOutcome[]> {
  const { outdir, consensus, trim, spikein, keepReads, thresholds = {}, signal } = checkOptions("runPlate", options);
  checkPlate(samples, options);
  const threads = threadCount(options.threads ?? 0);
  const steps = { consensus, trim, spikein, keepReads };
  const described = describeSteps(steps);
  const reads = samples.flatMap(({ lanes }) => lanes.flat());
  claimFolder(outdir, [...reads, ...(consensus.schemeFiles ?? []), ...(options.inputs ?? [])]);

  const isGathered = options.gather ?? true;
  return withScratch(outdir, isGathered ? "plate" : "samples", async (scratch) => {
    const atOnce = Math.min(threads, samples.length);
    const stepsChecksum = checksum(described);
    const setup = { steps, stepsChecksum, thresholds, outdir, scratch, threads: Math.floor(threads / atOnce) };
    let done = 0;
    const onUpdated = (sample: UpdatedSample) => {
      for (const message of sample.warnings) options.onWarning?.(`${sample.view.summary.sample}: ${message}`);
      options.onSample?.(outcomeOf(sample));
      options.onProgress?.({ done: ++done, total: samples.length, unit: "samples" });
    };
    const updated = await updateSamples(samples, setup, { atOnce, signal, onUpdated });
    if (isGathered)
      await gather(updated, setup, { ...options, described: { ...described, thresholds: withDefaults(thresholds) } });
    return updated.map(outcomeOf);
  });
}

/** Throws what {@link runPlate} would for a bad sample or option, and writes nothing. */
export function checkPlate(samples: readonly PlateSample[], options: PlateOptions): void {
  threadCount(options.threads);
  if (options.outdir === "") throw invalidOption("the output folder needs a name");
  checkSteps(options);
  parseThresholds(options.thresholds ?? {});
  refuseProblems(plateProblems(samples), undefined);
}

function withDefaults(given: Thresholds): Thresholds {
  const metrics = Object.keys({ ...DEFAULT_THRESHOLDS, ...given }) as Metric[];
  return Object.fromEntries(metrics.map((metric) => [metric, { ...DEFAULT_THRESHOLDS[metric], ...given[metric] }]));
}
