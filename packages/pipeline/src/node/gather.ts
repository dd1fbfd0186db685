// The results at the top of the output folder.
import { mkdirSync } from "node:fs";
import path from "node:path";
import type { SchemeSet } from "@haplokit/consensus/node";
import { type TaskOptions, VERSION } from "@haplokit/core";
import { type DashboardOptions, dashboardHtml } from "@haplokit/dashboard";
import { createDataset } from "@haplokit/dataset/node";
import { readText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import { formatSummaries, METRICS, type Metric, type RunRecord, type SampleSummary } from "@haplokit/reports";
import {
  moveIntoPlace,
  RECORD_TAG,
  RESULTS,
  recordName,
  remove,
  SAMPLE_FILES,
  sampleFolder,
  writeFile,
  writing,
} from "./output-folder.ts";
import type { RunSetup, UpdatedSample } from "./update-sample.ts";

/** A chunk's empty part is compressed too, so the dataset's default of 10,000 would cost a plate seconds. */
const SAMPLES_PER_CHUNK = 1000;

const MAX_NAME_LETTERS = 100;

const DESCRIPTIONS = {
  status: "pass, or warn for a genome that passed with a doubt",
  reasons: "Why the status is warn",
  date: "The date in the sample sheet",
  control: "positive for a positive control",
  tech: "The sequencing technology",
  scheme: "The amplicon scheme",
};

const hasPassed = ({ status, result, control }: SampleSummary): boolean =>
  status !== "fail" && result === "Success" && control !== "negative";

export async function gather(
  samples: readonly UpdatedSample[],
  setup: RunSetup,
  options: DashboardOptions & TaskOptions & { described: Record<string, unknown> },
): Promise<void> {
  const made = (name: string) => path.join(setup.scratch, name);
  const passed = samples.filter(({ view }) => hasPassed(view.summary));
  const views = samples.map(({ view }) => view);
  await writeFile(made(RESULTS.genomes), genomes(passed, setup));
  await writeDatasets(passed, setup, options.signal);
  await writeFile(
    made(RESULTS.summary),
    formatSummaries(
      views.map(({ summary }) => summary),
      "csv",
    ),
  );
  await writeFile(made(RESULTS.page), dashboardHtml(views, options));
  await writeFile(made(RESULTS.record), `${JSON.stringify(record(samples, options.described), null, 2)}\n`);

  remove(path.join(setup.outdir, RESULTS.record));
  for (const name of Object.values(RESULTS)) moveIntoPlace(made(name), path.join(setup.outdir, name));
}

/** The lines after each header of a FASTA file that the run wrote. */
async function sequenceLines(outdir: string, sample: string, file: string): Promise<string[]> {
  const text = await readText(fileSource(path.join(sampleFolder(outdir, sample), file)));
  return text.split(/^>[^\n]*\n/m).slice(1);
}

async function* genomes(passed: readonly UpdatedSample[], { outdir }: RunSetup): AsyncGenerator<string> {
  for (const { view, sequences } of passed) {
    const { sample } = view.summary;
    const records = await sequenceLines(outdir, sample, SAMPLE_FILES.genome);
    for (const [i, lines] of records.entries()) yield `>${recordName(sample, sequences?.[i])}\n${lines}`;
  }
}

/** A dataset has one contig, so each of several sequences gets its own, of the samples that have it. */
async function writeDatasets(
  passed: readonly UpdatedSample[],
  setup: RunSetup,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { reference, references = [reference] } = setup.steps.consensus;
  if (references.length === 1)
    return writeDataset(path.join(setup.scratch, RESULTS.dataset), reference, passed, setup, signal);
  const folder = path.join(setup.scratch, RESULTS.datasets);
  writing(folder, () => mkdirSync(folder));
  for (const [index, each] of references.entries()) {
    const samples = passed.filter(({ sequences }) => sequences?.includes(each.name));
    // The number keeps apart names that differ only in case, or in what a file's name cannot hold.
    const name = `${index + 1}-${each.name.replace(/[^\w.+-]/g, "_").slice(0, MAX_NAME_LETTERS)}.vcz`;
    if (samples.length > 0) await writeDataset(path.join(folder, name), each, samples, setup, signal);
  }
}

async function writeDataset(
  target: string,
  { name, sequence }: SchemeSet["reference"],
  passed: readonly UpdatedSample[],
  { outdir }: RunSetup,
  signal: AbortSignal | undefined,
): Promise<void> {
  async function* alignments() {
    for (const { view, sequences } of passed) {
      const id = view.summary.sample;
      const records = await sequenceLines(outdir, id, SAMPLE_FILES.aligned);
      yield { id, sequence: records[sequences?.indexOf(name) ?? 0].trimEnd() };
    }
  }
  const metrics = (Object.keys(METRICS) as Metric[]).filter((name) =>
    passed.some(({ view }) => view.summary[name] !== null),
  );
  const rows = passed.map(({ view: { summary }, tech }) => {
    const { sample, status, date, control, scheme } = summary;
    const reasons = summary.reasons.map(({ message }) => message).join("; ");
    const figures = Object.fromEntries(metrics.map((name) => [name, summary[name]]));
    return [
      sample,
      { status, reasons, date: date ?? "", control: control ?? "", tech, scheme: scheme ?? "", ...figures },
    ] as const;
  });
  const labels = Object.fromEntries(metrics.map((name) => [name, METRICS[name].label]));
  await createDataset(target, {
    reference: { id: name, length: sequence.length },
    alignments: alignments(),
    metadata: new Map(rows),
    descriptions: passed.length > 0 ? { ...DESCRIPTIONS, ...labels } : undefined,
    samplesChunkSize: SAMPLES_PER_CHUNK,
    signal,
  });
}

function record(samples: readonly UpdatedSample[], options: Record<string, unknown>): RunRecord {
  return {
    tag: RECORD_TAG,
    schemaVersion: [1, 0],
    versions: { haplokit: VERSION, node: process.versions.node },
    options,
    samples: samples.map(({ view: { summary }, lanes, tech, error = null }) => ({
      name: summary.sample,
      tech,
      date: summary.date,
      control: summary.control,
      lanes: lanes.map((lane) => lane.map(({ path, sha256 }) => ({ path, sha256 }))),
      status: summary.status,
      error,
    })),
  };
}
