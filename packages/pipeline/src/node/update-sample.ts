// Brings one sample's folder up to date, and reads its reports.

import { existsSync, mkdirSync, renameSync } from "node:fs";
import path from "node:path";
import type { Tech } from "@haplokit/consensus";
import { isHaplokitError, VERSION } from "@haplokit/core";
import { type DashboardSample, describeSamples } from "@haplokit/dashboard";
import { qcTableBeside } from "@haplokit/dashboard/node";
import { memoryError } from "@haplokit/io/internal/node";
import { fileSource } from "@haplokit/io/node";
import { readReport, type Thresholds } from "@haplokit/reports";
import { guessTechnology } from "../guess-technology.ts";
import type { PlateSample } from "../plate-sample.ts";
import { asInPlace, moveIntoPlace, remove, SAMPLE_FILES, sampleFolder, writeFile, writing } from "./output-folder.ts";
import { processSample } from "./process-sample.ts";
import {
  fileSizes,
  type InputFile,
  identifyLanes,
  readState,
  type SampleState,
  STATE_FILE,
  STATE_VERSION,
} from "./sample-state.ts";
import { checksum, type StepOptions } from "./settings.ts";

/** What the samples of a run share. */
export interface RunSetup {
  steps: StepOptions;
  /** The checksum of the steps' description. */
  stepsChecksum: string;
  thresholds?: Thresholds;
  outdir: string;
  scratch: string;
  /** For each sample. */
  threads: number;
}

export interface UpdatedSample {
  view: DashboardSample;
  /** If the reference has several sequences, those that gave a consensus, in the order of the sample's FASTA files. */
  sequences?: string[];
  lanes: InputFile[][];
  tech: Tech | null;
  reused: boolean;
  error?: string;
  /** The error lies with the machine rather than the reads, and the next run tries again. */
  retryable?: boolean;
  warnings: string[];
}

/** Raise it when the same reads and options give another genome. Builds from source all share one version. */
const METHOD_REVISION = 2;

/** Failures of files and threads. Any other `HaplokitError` comes from what the reads hold, and would come again. */
const MACHINE_FAULT =
  /^HAPLOKIT_(IO|FILE_NOT_FOUND|IS_A_FOLDER|PERMISSION_DENIED|DISK_FULL|WORKER_FAILED|ABORTED|OUT_OF_MEMORY|OUTPUT_.*)$/;

export async function updateSample(sample: PlateSample, setup: RunSetup, signal?: AbortSignal): Promise<UpdatedSample> {
  const folder = sampleFolder(setup.outdir, sample.name);
  const earlier = readState(folder);
  const lanes = await identifyLanes(sample.lanes, earlier);
  const contents = lanes.map((lane) => lane.map(({ sha256 }) => sha256));
  const fingerprint = checksum([VERSION, METHOD_REVISION, setup.stepsChecksum, sample.name, sample.tech, contents]);
  const made = path.join(setup.scratch, "samples", sample.name);
  const warnings: string[] = [];

  // An error names its file, so it does not outlast a move.
  const hasMoved = JSON.stringify(earlier?.lanes) !== JSON.stringify(lanes);
  const isCurrent = earlier?.fingerprint === fingerprint && !(earlier.error && hasMoved);
  // Reports that cannot be read, though they have their sizes, are made again too.
  const known = isCurrent
    ? await describe(sample, setup, earlier.error ?? undefined).catch(() => undefined)
    : undefined;
  const reused = isCurrent && known !== undefined;
  writing(made, () => mkdirSync(made, { recursive: true }));
  try {
    const outcome = reused ? earlier : await makeFolder(sample, setup, made, (text) => warnings.push(text), signal);
    const state: SampleState = { ...outcome, version: STATE_VERSION, fingerprint, lanes };
    const stateFile = path.join(made, STATE_FILE);
    if (!reused || hasMoved) {
      await writeFile(stateFile, `${JSON.stringify(state, null, 2)}\n`);
      if (reused) writing(folder, () => renameSync(stateFile, path.join(folder, STATE_FILE)));
      else moveIntoPlace(made, folder);
    }
    const error = state.error ?? undefined;
    return { ...(known ?? (await describe(sample, setup, error))), lanes, tech: state.tech, reused, error, warnings };
  } finally {
    remove(made);
  }
}

async function makeFolder(
  sample: PlateSample,
  { steps, threads, scratch, outdir }: RunSetup,
  folder: string,
  onWarning: (message: string) => void,
  signal: AbortSignal | undefined,
): Promise<Pick<SampleState, "tech" | "error" | "files">> {
  let tech = sample.tech ?? (sample.lanes[0].length === 2 ? "illumina" : null);
  try {
    if (!tech) {
      tech = await guessTechnology(fileSource(sample.lanes[0][0]));
      onWarning(`no tech was given, and the reads look like ${tech}`);
    }
    await processSample({ ...steps, sample, tech, folder, threads, signal, onWarning });
    return { tech, error: null, files: fileSizes(folder) };
  } catch (error) {
    if (!isHaplokitError(error) || MACHINE_FAULT.test(error.code)) throw error;
    remove(folder);
    writing(folder, () => mkdirSync(folder));
    return { tech, error: asInPlace(error, { scratch, outdir }).message, files: {} };
  }
}

/** A sample whose update threw. Any earlier folder stays, but is no result of this run. */
export async function failedSample(sample: PlateSample, setup: RunSetup, cause: unknown): Promise<UpdatedSample> {
  const known = memoryError(cause);
  const error = isHaplokitError(known) ? asInPlace(known, setup).message : `internal error: ${cause}`;
  const { view } = await describe(sample, setup, error);
  return { view, lanes: [], tech: sample.tech ?? null, reused: false, error, retryable: true, warnings: [] };
}

async function describe(
  { name, date, control }: PlateSample,
  setup: RunSetup,
  error?: string,
): Promise<Pick<UpdatedSample, "view" | "sequences">> {
  const { quality, trimming, spikein, log } = SAMPLE_FILES;
  const paths = [quality, trimming, spikein, log].map((file) => path.join(sampleFolder(setup.outdir, name), file));
  const reports = await Promise.all(
    (error ? [] : paths.filter(existsSync)).map((file) => readReport(fileSource(file))),
  );
  const [view] = await describeSamples(
    reports.map((report) => ({ ...report, sample: name })),
    { thresholds: setup.thresholds, notes: new Map([[name, { date, control, error }]]), qcTableOf: qcTableBeside },
  );
  const entries = reports.find((each) => each.kind === "viridian")?.report.reference_sequences;
  return { view, sequences: entries?.filter(({ result }) => result === "Success").map((entry) => entry.name) };
}
