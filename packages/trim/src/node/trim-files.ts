import { availableParallelism } from "node:os";
import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { fileSource, writeFiles } from "@haplokit/io/node";
import type { ReadsInput, ReadsOptions } from "@haplokit/reads";
import { isPaired } from "@haplokit/reads/internal";
import type { TrimOptions } from "../options.ts";
import type { TrimReport } from "../report/trim-report.ts";
import { run } from "../run.ts";
import { resolveOptions } from "../settings.ts";
import { expandAdapterFiles } from "./adapter-files.ts";
import { type OutputPaths, openOutputs } from "./output-paths.ts";
import { startWorkers } from "./threads.ts";

export interface TrimFilesOptions extends TrimOptions, OutputPaths, ReadsOptions {
  /** One file, the mates' two files, or one where they alternate. `-` is standard input. */
  input: string | readonly [string, string] | { readonly interleaved: string };
  /** Where to write the JSON report. */
  json?: string;
  /** How many threads trim, 1 by default. 0 takes all that there are. The results do not depend on it. */
  cores?: number;
  /** What the reports give as the command line. */
  commandLine?: readonly string[];
}

/**
 * Trims files, as the command does. Adapters may be given as `file:PATH`.
 * The outputs appear together when all are whole; a run that fails leaves none.
 */
export async function trimFiles(options: TrimFilesOptions): Promise<TrimReport> {
  const { signal, json, cores: asked = 1 } = options;
  if (!Number.isInteger(asked) || asked < 0)
    throw invalidOption(`cores (-j) must be a whole number from 0, not ${asked}`);
  const cores = asked || availableParallelism();
  const paths = typeof options.input === "string" ? [options.input] : Object.values(options.input);
  const input = readsInput(options.input);

  const inputs = [...paths];
  const adapters = await expandAdapterFiles(options.adapters, inputs, options);
  const read2 = { ...options.read2, adapters: await expandAdapterFiles(options.read2?.adapters, inputs, options) };
  const settings = resolveOptions({ ...options, adapters, read2 });

  return writeFiles({ inputs, signal }, async (files) => {
    const jsonFile = json === undefined ? undefined : await files.open(json);
    const report = await run(settings, input, await openOutputs(options, isPaired(input), files), {
      ...options,
      paths,
      startHelpers: cores > 1 ? (job) => startWorkers(job, cores - 1) : undefined,
    });
    if (jsonFile) await writeText(jsonFile, report.json());
    return report;
  });
}

function readsInput(paths: TrimFilesOptions["input"]): ReadsInput {
  if (typeof paths === "string") return fileSource(paths);
  if ("interleaved" in paths) return { interleaved: fileSource(paths.interleaved) };
  if (paths[0] === "-" && paths[1] === "-")
    throw invalidOption("only one input can be standard input", "Use --interleaved for pairs in one stream.");
  return [fileSource(paths[0]), fileSource(paths[1])];
}
