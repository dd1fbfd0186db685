import { consensusFiles, readReferences, readScheme, runConsensus, type Tech } from "@haplokit/consensus";
import type { TaskOptions } from "@haplokit/core";
import { dashboardHtml, describeSamples } from "@haplokit/dashboard";
import { readLines } from "@haplokit/io";
import { readReport } from "@haplokit/reports";
import { sampleNameOfReads } from "@haplokit/reports/internal";
import { stemOf } from "../worker/files.ts";
import { asLane } from "./lane.ts";

const DEPTH_BINS = 600;

interface ConsensusRequest {
  reads: File[];
  scheme: File[];
  reference: File[];
  tech: Tech;
}

export async function consensus({ reads, tech, ...given }: ConsensusRequest, task: TaskOptions) {
  const genome = await readReferences(given.reference[0], task);
  const schemes = await Promise.all(given.scheme.map((file) => readScheme(stemOf(file), file, task)));
  const sampleName = sampleNameOfReads(reads[0].name, { paired: reads.length === 2 }) || "sample";
  const result = await runConsensus({ ...task, reads: asLane(reads), tech, ...genome, schemes, sampleName });

  const files = new Map<string, File>();
  for (const [name, bytes] of consensusFiles(result)) {
    files.set(name, new File([bytes as Uint8Array<ArrayBuffer>], `${sampleName}.${name}`));
  }
  const log = await readReport(files.get("log.json") as File);
  const samples = await describeSamples([log], { qcTableOf: () => files.get("qc.tsv") });
  files.set("report.html", new File([dashboardHtml(samples, { title: sampleName })], `${sampleName}.report.html`));
  return {
    summary: samples[0].summary,
    minDepth: result.limits.coverageMinX,
    sequences: result.sequences.map(({ name, reads: { depth } }, i) => {
      const entry = result.log.reference_sequences?.[i];
      const amplicons = (entry ?? result.log).amplicons ?? [];
      return { name, length: depth.length, isAbsent: entry?.result === "Absent", amplicons, depth: binned(depth) };
    }),
    variants: await variantsOf(files.get("variants.vcf")),
    files: ["consensus.fa", "variants.vcf", "report.html", "qc.tsv", "log.json"].flatMap(
      (name) => files.get(name) ?? [],
    ),
  };
}

function binned(depths: ArrayLike<number>) {
  const width = Math.ceil(depths.length / DEPTH_BINS);
  return Array.from({ length: Math.ceil(depths.length / width) }, (_, bin) => {
    const [left, right] = [bin * width, Math.min(depths.length, (bin + 1) * width)];
    let total = 0;
    for (let position = left; position < right; position++) total += depths[position];
    return { left, right, reads: total / (right - left) };
  });
}

async function variantsOf(vcf: File | undefined) {
  const records = vcf ? (await readLines(vcf)).filter((line) => line && !line.startsWith("#")) : [];
  return records.map((record) => {
    const [sequence, position, , ref, alt, , filter, , , sample] = record.split("\t");
    const [, depth, agreeing] = sample.split(":").map(Number);
    // Without a genotype, the row is a length in doubt, and the consensus does not have its allele.
    const isCalled = !sample.startsWith("./.");
    return { sequence, position: Number(position), ref, alt, isCalled, filter, depth, agreeing };
  });
}
