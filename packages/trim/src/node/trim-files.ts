import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { isStandardInput, threadCount } from "@haplokit/io/internal/node";
import { fileSource, writeFiles } from "@haplokit/io/node";
import type { ReadsOptions } from "@haplokit/reads";
import { isPaired } from "@haplokit/reads/internal/chunks";
import { laneAt, pathsOfLane } from "@haplokit/reads/internal/lanes";
import { checkOptions } from "../option-keys.ts";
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
  threads?: number;
  /** What the reports give as the command line. */
  commandLine?: readonly string[];
}

/**
 * Trims files, as the command does. Adapters may be given as `file:PATH`.
 * The outputs appear together when all are whole; a run that fails leaves none.
 */
export async function trimFiles(options: TrimFilesOptions): Promise<TrimReport> {
  const { signal, json } = checkOptions("trimFiles", options);
  const threads = threadCount(options.threads);
  const paths = pathsOfLane(options.input);
  const input = laneAt(options.input, fileSource);

  const inputs = [...paths];
  const adapters = await expandAdapterFiles(options.adapters, inputs, options);
  const read2 = { ...options.read2, adapters: await expandAdapterFiles(options.read2?.adapters, inputs, options) };
  if (inputs.filter(isStandardInput).length > 1) throw invalidOption("only one input can be standard input");
  const settings = resolveOptions({ ...options, adapters, read2 });

  return writeFiles({ inputs, signal }, async (files) => {
    const jsonFile = json === undefined ? undefined : await files.open(json);
    const report = await run(settings, input, await openOutputs(options, isPaired(input), files), {
      ...options,
      paths,
      startHelpers: threads > 1 ? (job) => startWorkers(job, threads - 1) : undefined,
    });
    if (jsonFile) await writeText(jsonFile, report.json());
    return report;
  });
}
