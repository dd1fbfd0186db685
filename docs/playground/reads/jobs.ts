import type { TaskOptions } from "@haplokit/core";
import { createTrimmer, detectAdapters, qualityReport } from "@haplokit/trim";
import { FileSink, stemOf } from "../worker/files.ts";
import { asLane } from "./lane.ts";
import { SimulatedRun } from "./simulated-run.ts";

export { consensus } from "./consensus-job.ts";

export function example() {
  const run = new SimulatedRun(10_000);
  return { reads: run.sequence("S1", 250, [19]), ...run.files() };
}

export const findAdapters = (reads: File[], task: TaskOptions) => detectAdapters(asLane(reads), task);

export const quality = async (file: File, task: TaskOptions) => (await qualityReport([file], task)).files[0];

interface TrimRequest {
  reads: File[];
  /** For each mate. */
  adapters: string[][];
  qualityCutoff?: number;
  minimumLength: number;
  format: "fastq" | "fasta";
}

export async function trim({ reads, adapters, format, ...options }: TrimRequest, task: TaskOptions) {
  const trimmer = createTrimmer({ ...options, adapters: adapters[0], read2: adapters[1] && { adapters: adapters[1] } });
  const sinks = reads.map(() => new FileSink());
  const [first, second] = sinks.map((sink) => ({ sink, compression: "gzip" as const }));
  const report = await trimmer.run(asLane(reads), { output: second ? [first, second] : first }, task);
  return {
    trimmed: sinks.map((sink, mate) => sink.file(`${stemOf(reads[mate])}.trimmed.${format}.gz`)),
    json: new File([report.json()], `${stemOf(reads[0])}.cutadapt.json`),
    text: report.text(),
    data: report.data,
  };
}
