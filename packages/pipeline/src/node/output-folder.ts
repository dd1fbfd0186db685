// Everything is made in a scratch folder and renamed into place, so a run may be killed at any moment.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { hostname } from "node:os";
import path from "node:path";
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { writeText } from "@haplokit/io";
import { fileError, isRunning, trackUnfinished } from "@haplokit/io/internal/node";
import { writeFiles } from "@haplokit/io/node";

/** What a run writes at the top, in the order they appear: the record is there only when the rest is whole. */
export const RESULTS = {
  genomes: "consensus.fa",
  dataset: "dataset.vcz",
  /** In place of the one dataset, if the reference has several sequences. */
  datasets: "dataset-by-sequence",
  summary: "summary.csv",
  page: "report.html",
  record: "run.json",
} as const;

export const RECORD_TAG = "haplokit run";

/** In each sample's folder. */
export const SAMPLE_FILES = {
  quality: "qc.json",
  trimming: "trim.json",
  spikein: "spikein/snaq.json",
  log: "consensus/log.json.gz",
  genome: "consensus/consensus.fa.gz",
  aligned: "aligned.fa",
} as const;

/** Holds the scratch folders, and marks the folder around it as one whose results a run may replace. */
const OWN_FOLDER = ".haplokit-run";
const SCRATCH_NAME = /^(?<kind>plate|samples)-(?<pid>\d+)-(?<host>.*)$/;

/** Those of this process, which its id cannot tell from those that a dead process of the same id left. */
const scratchInUse = new Set<string>();

export const sampleFolder = (outdir: string, name: string): string => path.join(outdir, "samples", name);

/** A FASTA record's name, with its `sequence` if the reference has several. No sample's name has a slash. */
export const recordName = (sample: string, sequence?: string): string =>
  sequence === undefined ? sample : `${sample}/${sequence}`;

/** As it is spelt, and with its symbolic links followed. */
function bothPaths(file: string): string[] {
  try {
    return [path.resolve(file), realpathSync.native(file)];
  } catch {
    return [path.resolve(file)];
  }
}

/** Marks `outdir` as a run's, unless that would put at risk files that no run made. */
export function claimFolder(outdir: string, inputs: readonly string[]): void {
  const own = path.join(outdir, OWN_FOLDER);
  const replaced = [...Object.values(RESULTS), "samples", OWN_FOLDER].map((name) => path.resolve(outdir, name));
  const places = replaced.flatMap(bothPaths).map((result) => result + path.sep);
  const input = inputs.find((file) =>
    bothPaths(file).some((each) => places.some((place) => (each + path.sep).startsWith(place))),
  );
  if (input) {
    throw new HaplokitError("HAPLOKIT_OUTPUT_IS_INPUT", "this input lies where the run writes its results", {
      file: input,
      hint: "Choose another output folder.",
    });
  }
  // The mark is looked for last, because a job on another node may be claiming the folder just now.
  const foreign = replaced.find(existsSync);
  if (foreign && !existsSync(own) && !hasRecord(outdir)) {
    throw new HaplokitError("HAPLOKIT_OUTPUT_EXISTS", "this exists, and haplokit run did not make it", {
      file: foreign,
      hint: "Choose another output folder.",
    });
  }
  writing(outdir, () => {
    mkdirSync(own, { recursive: true });
    mkdirSync(path.join(outdir, "samples"), { recursive: true });
  });
}

/** The mark is an empty, hidden folder, which copying and object stores often leave behind. */
function hasRecord(outdir: string): boolean {
  try {
    return JSON.parse(readFileSync(path.join(outdir, RESULTS.record), "utf8")).tag === RECORD_TAG;
  } catch {
    return false;
  }
}

/**
 * Runs `work` with a scratch folder, after clearing those that killed runs left. Runs of some `samples` may go side by
 * side, as a cluster's jobs do, but a run of the `plate` needs the folder to itself.
 */
export async function withScratch<Result>(
  outdir: string,
  kind: "plate" | "samples",
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  const own = path.resolve(outdir, OWN_FOLDER);
  const host = encodeURIComponent(hostname());
  const scratch = path.join(own, `${kind}-${process.pid}-${host}`);
  if (scratchInUse.has(scratch)) throw inUse(outdir, process.pid, scratch);
  scratchInUse.add(scratch);
  const untrack = trackUnfinished(() => removeIfPossible(scratch));
  try {
    // Made before the others are looked at, so that two runs that start together cannot both go on.
    writing(outdir, () => {
      remove(scratch);
      mkdirSync(scratch);
    });
    for (const name of readdirSync(own)) {
      const other = SCRATCH_NAME.exec(name)?.groups;
      const folder = path.join(own, name);
      if (!other || folder === scratch) continue;
      const isLive = other.host === host ? isAtWork(Number(other.pid), folder) : undefined;
      if (isLive && [kind, other.kind].includes("plate")) throw inUse(outdir, Number(other.pid), folder);
      if (isLive === false || (isLive === undefined && isAbandoned(folder))) remove(folder);
    }
    return await work(scratch);
  } catch (error) {
    throw isHaplokitError(error) ? asInPlace(error, { scratch, outdir }) : error;
  } finally {
    untrack();
    scratchInUse.delete(scratch);
    removeIfPossible(scratch);
  }
}

/** The scratch folder is gone by the time an error is read, so its file is named by where it would have gone. */
export function asInPlace(
  error: HaplokitError,
  { scratch, outdir }: { scratch: string; outdir: string },
): HaplokitError {
  if (!error.file?.startsWith(scratch + path.sep)) return error;
  const file = path.join(outdir, path.relative(scratch, error.file));
  return new HaplokitError(error.code, error.reason, { ...error, file, cause: error });
}

/** Puts a file or folder in the place of another, which is never left half deleted under its own name. */
export function moveIntoPlace(made: string, target: string): void {
  writing(target, () => {
    const old = `${made}~old`;
    if (existsSync(target)) renameSync(target, old);
    if (existsSync(made)) renameSync(made, target);
    remove(old);
  });
}

export const remove = (file: string): void => rmSync(file, { recursive: true, force: true });

/** Threads may still be writing there. What stays is cleared by the next run. */
function removeIfPossible(scratch: string): void {
  try {
    remove(scratch);
  } catch {}
}

export const writeFile = (file: string, text: string | AsyncIterable<string>): Promise<void> =>
  writeFiles({}, async (outputs) => writeText(await outputs.open(file), text));

export function writing<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw fileError(error, "write", file);
  }
}

const isAtWork = (pid: number, scratch: string): boolean =>
  pid === process.pid ? scratchInUse.has(scratch) : isRunning(pid);

const DAY_MS = 86_400_000;

/** Whether a process on another machine lives cannot be asked, but no sample takes a day. */
function isAbandoned(folder: string): boolean {
  return Date.now() - (statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0) > DAY_MS;
}

function inUse(outdir: string, pid: number, scratch: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_OUTPUT_IN_USE", `another run, process ${pid}, is writing here`, {
    file: outdir,
    hint: `Wait for it to end. If that process is no run, delete ${scratch}.`,
  });
}
