import { existsSync, mkdirSync, statSync } from "node:fs";
import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { readText, writeText } from "@haplokit/io";
import { parseJson } from "@haplokit/io/internal/text";
import { fileSource, writeFiles } from "@haplokit/io/node";
import { WORKFLOW_FILES } from "../generated/workflow.ts";
import { checkOptions } from "../option-keys.ts";
import type { PlateSample } from "../plate-sample.ts";
import { refuseProblems } from "../problems.ts";
import { formatSampleSheet } from "../sample-sheet.ts";
import { plateProblems } from "./find-samples.ts";
import { claimFolder, writing } from "./output-folder.ts";

export interface WorkflowOptions {
  outdir: string;
  /** Where the workflow goes; by default, `workflow` in `outdir`. */
  folder?: string;
  /** The words that start `haplokit run` with all its options, `--outdir` among them, from the working folder. */
  command: readonly string[];
  /** For each job, 1 by default. */
  threads?: number;
  /** Other files that were read, such as the sheet, which the workflow must not replace. */
  inputs?: readonly string[];
}

const TAG = "haplokit workflow";
const CONFIG_VERSION = 1;
/** A job's first try gets these, and each later try as much again. */
const NEEDS = { mem_mb: 1000, minutes: 15, retries: 2 };

/**
 * Writes a Snakemake workflow with a job for each sample, and returns its folder. Written again, it keeps what users
 * adjust: the profiles, and the needs in `config.json`.
 */
export async function writeWorkflow(samples: readonly PlateSample[], options: WorkflowOptions): Promise<string> {
  const {
    outdir,
    folder = path.join(outdir, "workflow"),
    command,
    threads = 1,
    inputs = [],
  } = checkOptions("writeWorkflow", options);
  refuseProblems(plateProblems(samples), undefined);
  const absolute = samples.map((sample) => ({
    ...sample,
    lanes: sample.lanes.map(([first, second]) =>
      second === undefined ? ([path.resolve(first)] as const) : ([path.resolve(first), path.resolve(second)] as const),
    ),
  }));
  const config = {
    tag: TAG,
    version: CONFIG_VERSION,
    ...NEEDS,
    ...(await earlierConfig(folder)),
    threads,
    cwd: process.cwd(),
    command,
    outdir: path.resolve(outdir),
    samples: Object.fromEntries(absolute.map(({ name, lanes }) => [name, lanes.flat()])),
  };
  const read = [...Object.values(config.samples).flat(), ...inputs];
  claimFolder(outdir, read);
  const files = {
    "config.json": `${JSON.stringify(config, null, 2)}\n`,
    // With a byte-order mark, it is read as UTF-8 whatever encoding the jobs are given for other tables.
    "samples.csv": `\ufeff${formatSampleSheet(absolute)}`,
    ...WORKFLOW_FILES,
  };
  // The results, and the workflow with them, may lie within a folder of reads.
  const readFiles = read.filter((file) => !existsSync(file) || !statSync(file).isDirectory());
  await writeFiles({ inputs: readFiles }, async (outputs) => {
    for (const [name, text] of Object.entries(files)) {
      const file = path.join(folder, name);
      if (name.startsWith("profiles/") && existsSync(file)) continue;
      writing(file, () => mkdirSync(path.dirname(file), { recursive: true }));
      await writeText(await outputs.open(file), text);
    }
  });
  return folder;
}

async function earlierConfig(folder: string): Promise<object> {
  const file = path.join(folder, "config.json");
  const taken = [file, path.join(folder, "samples.csv"), path.join(folder, "Snakefile")].find(existsSync);
  if (!taken) return {};
  const text = taken === file ? await readText(fileSource(file)) : "";
  const hint = "Choose another folder for the workflow.";
  if (!text.includes(`"${TAG}"`)) {
    throw new HaplokitError("HAPLOKIT_OUTPUT_EXISTS", "this exists, and haplokit run did not make it", {
      file: taken,
      hint,
    });
  }
  const code = "HAPLOKIT_WORKFLOW_CONFIG";
  const config = Object(parseJson(text, code, { file }));
  if (config.version === CONFIG_VERSION) return config;
  throw new HaplokitError(code, `this haplokit reads only version ${CONFIG_VERSION} of the file`, { file, hint });
}
