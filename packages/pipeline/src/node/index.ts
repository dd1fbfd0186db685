/**
 * A plate of samples from reads to genomes and a report.
 *
 * ```ts
 * import { loadSchemes } from "@haplokit/consensus/node";
 * import { findSamples, runPlate } from "@haplokit/pipeline/node";
 *
 * const samples = await findSamples("plate.csv");
 * const outcomes = await runPlate(samples, { outdir: "results", consensus: await loadSchemes() });
 * for (const { summary } of outcomes) console.log(summary.sample, summary.status);
 * ```
 *
 * @module
 */
export { type FindOptions, findSamples } from "./find-samples.ts";
export { type PlateOptions, runPlate, type SampleOutcome } from "./run-plate.ts";
export type { PlateTrimOptions, StepOptions } from "./settings.ts";
export { type WorkflowOptions, writeWorkflow } from "./write-workflow.ts";
