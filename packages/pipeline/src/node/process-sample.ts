// One sample's steps, from its lanes to the files of its folder.

import { mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import type { Tech } from "@haplokit/consensus";
import { writeConsensus } from "@haplokit/consensus/node";
import type { TaskOptions } from "@haplokit/core";
import { fileSource, writeFiles } from "@haplokit/io/node";
import type { Lane, ReadsInput } from "@haplokit/reads";
import { formatSnaqCsv, type ViridianLog } from "@haplokit/reports";
import { snaqReport } from "@haplokit/reports/internal";
import { analyzeSample } from "@haplokit/spikein";
import { createTrimmer, detectAdapters, qualityReport, type TrimOptions } from "@haplokit/trim";
import type { LanePaths, PlateSample } from "../plate-sample.ts";
import { recordName, remove, SAMPLE_FILES, writeFile, writing } from "./output-folder.ts";
import { MINIMUM_LENGTH, type PlateTrimOptions, type StepOptions } from "./settings.ts";

const ILLUMINA_QUALITY_CUTOFF = 20;
/** Shorter matches are mostly chance, and the mapper clips what is left. */
const ADAPTER_OVERLAP = 8;
const READS_FOR_ADAPTERS = 20_000;
/** These files are read once and then deleted. */
const QUICK_GZIP = { compression: "gzip", level: 1 } as const;

export interface SampleWork extends StepOptions, TaskOptions {
  sample: PlateSample;
  tech: Tech;
  folder: string;
  threads: number;
}

const laneOf = ([first, second]: LanePaths): Lane =>
  second === undefined ? fileSource(first) : [fileSource(first), fileSource(second)];

const inputOf = (lanes: readonly LanePaths[]): ReadsInput => ({ lanes: lanes.map(laneOf) });

export async function processSample(work: SampleWork): Promise<void> {
  const { sample, folder, trim = {}, spikein, signal, onWarning } = work;
  const mates = [...sample.lanes[0].keys()];
  const readsFiles = (step: string) =>
    mates.map((mate) => path.join(folder, `${step}_${mate + 1}.fq.gz`)) as unknown as LanePaths;
  const [trimmed, cleaned] = [readsFiles("trimmed"), readsFiles("cleaned")];

  const byMate = mates.map((mate) => ({ lanes: sample.lanes.map((lane) => fileSource(lane[mate])) }));
  await writeFile(path.join(folder, SAMPLE_FILES.quality), JSON.stringify(await qualityReport(byMate, { signal })));
  let lanes = sample.lanes;
  if (trim) {
    await trimReads(inputOf(lanes), trimmed, trim, work);
    lanes = [trimmed];
  }
  if (spikein) {
    await removeStandards(inputOf(lanes), cleaned, spikein, work);
    lanes = [cleaned];
  }

  const { log, passed } = await writeConsensus({
    ...work.consensus,
    reads: inputOf(lanes),
    tech: work.tech,
    sampleName: sample.name,
    outdir: path.dirname(path.join(folder, SAMPLE_FILES.log)),
    threads: work.threads,
    invocation: { command: "haplokit run" },
    signal,
    onWarning,
  });
  if (passed) await writeFile(path.join(folder, SAMPLE_FILES.aligned), alignedFasta(sample.name, log));

  if (work.keepReads && lanes !== sample.lanes) {
    for (const [mate, kept] of readsFiles("reads").entries()) writing(kept, () => renameSync(lanes[0][mate], kept));
  }
  for (const file of [...trimmed, ...cleaned]) remove(file);
}

async function trimReads(
  input: ReadsInput,
  files: LanePaths,
  given: PlateTrimOptions,
  work: SampleWork,
): Promise<void> {
  const { signal } = work;
  const isPaired = files.length === 2;
  const trimmer = createTrimmer({
    qualityCutoff: given.qualityCutoff ?? (work.tech === "illumina" ? ILLUMINA_QUALITY_CUTOFF : undefined),
    minimumLength: given.minimumLength ?? MINIMUM_LENGTH,
    ...((given.adapters ?? given.adapters2)
      ? { adapters: given.adapters, read2: isPaired ? { adapters: given.adapters2 } : undefined }
      : await detectedAdapters(input, signal)),
  });
  const report = await writeFiles({ signal }, async (outputs) => {
    const open = async (file: string) => ({ sink: await outputs.open(file, { compression: false }), ...QUICK_GZIP });
    const first = await open(files[0]);
    return trimmer.run(input, { output: isPaired ? [first, await open(files[1])] : first }, { signal });
  });
  await writeFile(path.join(work.folder, SAMPLE_FILES.trimming), report.json());
}

async function detectedAdapters(input: ReadsInput, signal: AbortSignal | undefined): Promise<TrimOptions> {
  const { read1, read2 } = await detectAdapters(input, { maxReads: READS_FOR_ADAPTERS, signal });
  return {
    adapters: read1,
    read2: read2 ? { adapters: read2 } : undefined,
    overlap: ADAPTER_OVERLAP,
    // A Nanopore read has an adapter at each end.
    times: Math.max(1, new Set(read1.map(({ type }) => type)).size),
  };
}

async function removeStandards(
  input: ReadsInput,
  files: LanePaths,
  { panel, ...options }: NonNullable<StepOptions["spikein"]>,
  { sample, folder, signal, onWarning }: SampleWork,
): Promise<void> {
  const result = await writeFiles({ signal }, async (outputs) => {
    const kept = await Promise.all(files.map((file) => outputs.open(file, QUICK_GZIP)));
    return analyzeSample(panel, input, { ...options, kept, commandLine: "haplokit run", signal, onWarning });
  });
  // The row names the user's files, since the trimmed ones are about to go.
  const row = { ...result.row, FASTQ_File_Name: sample.lanes.flat().join(";") };
  const json = path.join(folder, SAMPLE_FILES.spikein);
  writing(json, () => mkdirSync(path.dirname(json)));
  await writeFile(json, `${JSON.stringify(snaqReport([row]), null, 2)}\n`);
  await writeFile(json.replace(/json$/, "csv"), formatSnaqCsv([row]));
}

function alignedFasta(sample: string, log: ViridianLog): string {
  const passed = log.reference_sequences?.filter(({ result }) => result === "Success") ?? [
    { name: undefined, sequences: log.sequences },
  ];
  return passed.map(({ name, sequences }) => `>${recordName(sample, name)}\n${onReference(sequences)}\n`).join("");
}

/** The consensus with a letter for each base of the reference: `-` where that is deleted, and N beyond the amplicons. */
function onReference(sequences: ViridianLog["sequences"]): string {
  const [reference, consensus] = [sequences?.msa_ref ?? "", sequences?.masked_consensus_msa ?? ""];
  const letters = [...consensus].filter((_, column) => reference[column] !== "-").join("");
  const [first, last] = [letters.search(/[^-]/), [...letters].findLastIndex((letter) => letter !== "-")];
  return letters
    .slice(first, last + 1)
    .padStart(last + 1, "N")
    .padEnd(letters.length, "N");
}
