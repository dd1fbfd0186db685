import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { readZip } from "@haplokit/codecs";
import { decodeAlleles, encodeAlleles, maskAmbiguous, maskFlankingDeletions } from "@haplokit/core";
import { type Dataset, mutationData, nodeData, readAlignments, readReference } from "@haplokit/dataset";
import { copyDataset, createDataset, openDataset } from "@haplokit/dataset/node";
import { MemorySink } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { load } from "@haplokit/trees/node";
import type { Resolve, Suite } from "../suite.ts";

interface Writing {
  samplesChunkSize?: number;
  variantsChunkSize?: number;
  zip?: boolean;
}

interface Importing extends Writing {
  fastas: string[];
  reference?: string;
  metadata?: string;
  viridian?: boolean;
  descriptions?: Record<string, string>;
}

type Choice = { samples?: string[] };
type ArgQuestion = { file: string; inheritanceStats?: boolean; parsimonyStats?: boolean };

const onDataset =
  <Rest>(ask: (dataset: Dataset, rest: Rest) => unknown) =>
  async (question: Rest & { file: string }, resolve: Resolve) =>
    ask(await openDataset(resolve(question.file)), question);

async function fastaOf(dataset: Dataset, { samples }: Choice): Promise<string> {
  const sink = new MemorySink();
  await dataset.writeFasta(sink, { samples });
  return sink.text();
}

async function readBack({ zip }: Writing, write: (target: string) => Promise<void>): Promise<unknown> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "haplokit-conformance-"));
  try {
    const target = path.join(folder, zip ? "new.vcz.zip" : "new.vcz");
    await write(target);
    const dataset = await openDataset(target);
    const consolidated = zip
      ? await (await readZip(readFileSync(target))).get(".zmetadata")?.read()
      : readFileSync(path.join(target, ".zmetadata"));
    return {
      summary: dataset.summary(),
      sampleIds: await dataset.sampleIds(),
      fieldDescriptors: dataset.fieldDescriptors(),
      metadataColumns: await dataset.metadataColumns(),
      fasta: await fastaOf(dataset, {}),
      layout: JSON.parse(new TextDecoder().decode(consolidated)).metadata,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const calls: Suite = {
  summary: onDataset((dataset) => dataset.summary()),
  sampleIds: onDataset((dataset) => dataset.sampleIds()),
  fieldDescriptors: onDataset((dataset) => dataset.fieldDescriptors()),
  metadata: onDataset((dataset, { sample }: { sample: string }) => dataset.metadata(sample)),
  metadataColumns: onDataset((dataset, { fields }: { fields?: string[] }) => dataset.metadataColumns({ fields })),
  samplesWhere: onDataset((dataset, { field, value }: { field: string; value: string }) =>
    dataset.samplesWhere({ [field]: value }),
  ),
  alignment: onDataset(async (dataset, question: { sample: string; position?: number; length?: number }) =>
    decodeAlleles(await dataset.alignment(question.sample, { from: question.position, length: question.length })),
  ),
  countAllele: onDataset(async (dataset, { allele }: { allele: string }) => {
    const [code] = encodeAlleles(allele);
    const counts = [];
    for await (const { sequence } of dataset.alignments())
      counts.push(sequence.filter((found) => found === code).length);
    return counts;
  }),
  variants: onDataset(async (dataset, { samples, positions }: Choice & { positions?: number[] }) => {
    const variants = [];
    for await (const { genomePosition, genotypes, alleles } of dataset.variants({
      samples,
      genomePositions: positions,
    })) {
      variants.push({ position: genomePosition, genotypes, alleles });
    }
    return variants;
  }),
  writeFasta: onDataset(fastaOf),

  encodeAlleles: ({ text }: { text: string }) => encodeAlleles(text),
  decodeAlleles: ({ codes }: { codes: number[] }) => decodeAlleles(codes),
  maskAmbiguous: ({ codes }: { codes: number[] }) => maskAmbiguous(codes),
  maskFlankingDeletions: ({ codes }: { codes: number[] }) => maskFlankingDeletions(codes),

  import({ fastas, reference, metadata, viridian, ...options }: Importing, resolve) {
    const source = (file: string) => fileSource(resolve(file));
    return readBack(options, async (target) =>
      createDataset(target, {
        ...options,
        reference: reference === undefined ? undefined : await readReference(source(reference)),
        alignments: readAlignments(fastas.map(source)),
        metadata: metadata === undefined ? undefined : { table: source(metadata), viridian },
      }),
    );
  },
  copy: onDataset((dataset, options: Writing & Choice) =>
    readBack(options, (target) => copyDataset(dataset, target, options)),
  ),
  reorder: onDataset((dataset, { fields }: { fields: string[] }) =>
    readBack({}, (target) => copyDataset(dataset, target, { sortBy: fields })),
  ),

  nodeData: async ({ file, ...options }: ArgQuestion, resolve) => nodeData(await load(resolve(file)), options),
  mutationData: async ({ file, ...options }: ArgQuestion, resolve) => mutationData(await load(resolve(file)), options),
};
