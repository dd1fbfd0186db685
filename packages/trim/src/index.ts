/**
 * Adapter and quality trimming, with cutadapt's results. Paths and threads are under `@haplokit/trim/node`.
 *
 * ```ts
 * import { createTrimmer } from "@haplokit/trim";
 *
 * const trimmer = createTrimmer({ adapters: ["AGATCGGAAGAGC"], minimumLength: 4 });
 * const reads = trimmer.records(new Blob([">r1\nACGTACGTAGATCGGAAG\n"]));
 * for await (const read of reads) console.log(read.sequence); // ACGTACGT
 * console.log(reads.report().text());
 * ```
 *
 * @module
 */
export { type AdapterFileOptions, adaptersFromFasta } from "./adapters/adapters-from-fasta.ts";
export type {
  Action,
  AdapterSpec,
  AdapterType,
  PairFilter,
  QualityCutoff,
  Read2Options,
  TrimOptions,
} from "./options.ts";
export type { TrimReport } from "./report/trim-report.ts";
export type { Demultiplexer, Destination, Output, ReadsOutput, TrimOutputs } from "./sinks/outputs.ts";
export { adaptersReport, formatAdaptersReport } from "./survey/adapters-report.ts";
export {
  type AdapterDetection,
  type DetectedAdapter,
  type DetectOptions,
  detectAdapters,
} from "./survey/detect-adapters.ts";
export { type QualityOptions, qualityReport } from "./survey/quality-report.ts";
export { createTrimmer, type TrimmedRead, type TrimmedReads, type Trimmer } from "./trimmer.ts";
