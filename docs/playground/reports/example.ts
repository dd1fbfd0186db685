import { consensusFiles, runConsensus } from "@haplokit/consensus";
import type { TaskOptions } from "@haplokit/core";
import { createTrimmer, qualityReport } from "@haplokit/trim";
import { asLane } from "../reads/lane.ts";
import { SimulatedRun } from "../reads/simulated-run.ts";

const ADAPTERS = ["AGATCGGAAGAGC"];

/** The reports of a small plate, laid out as by `haplokit run`. */
export async function example(_: undefined, { onProgress }: TaskOptions) {
  const run = new SimulatedRun(6000);
  const plate: Parameters<SimulatedRun["sequence"]>[] = [
    ["A1", 160],
    ["A2", 120],
    ["A3", 140, [11]],
    ["A4", 160, [], { mutations: run.mutations(), share: 0.35 }],
    ["A5", 100, [3, 4, 11]],
    ["A6", 4],
  ];
  const trimmer = createTrimmer({ adapters: ADAPTERS, read2: { adapters: ADAPTERS }, qualityCutoff: 20 });
  const reports: File[] = [];
  for (const [done, sample] of plate.entries()) {
    onProgress?.({ done, total: plate.length, unit: "samples" });
    const [sampleName] = sample;
    const add = (name: string, contents: BlobPart) =>
      reports.push(new File([contents], `samples/${sampleName}/${name}`));
    const files = run.sequence(...sample);
    const reads = asLane(files);
    add("qc.json", JSON.stringify(await qualityReport(files)));
    add("trim.json", (await trimmer.run(reads)).json());
    const { reference, scheme } = run;
    const result = await runConsensus({ reads, tech: "illumina", reference, schemes: [scheme], sampleName });
    for (const [name, bytes] of consensusFiles(result)) add(`consensus/${name}`, bytes as Uint8Array<ArrayBuffer>);
  }
  return { reports };
}
