import { HaplokitError, invalidOption, isHaplokitError } from "@haplokit/core";
import { inputName, type Sink, withoutCompressionSuffix } from "@haplokit/io";
import { fileSource, writeFiles } from "@haplokit/io/node";
import type { TreeSequence } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { examples } from "../../program.ts";

export interface OutputFlags {
  output: string;
  /** A second input, which the output must not replace either. */
  reference?: string;
}

/** A subcommand that reads one tree sequence and writes one output. */
export function fileCommand(program: Command, name: string, summary: string, ...exampleArguments: string[]): Command {
  return program
    .command(name)
    .description(summary)
    .argument("<file>", "a .trees or .tsz file; - is standard input")
    .option("-o, --output <file>", "where to write; - is standard output", "-")
    .addHelpText("after", examples(...exampleArguments.map((line) => `haplokit trees ${name} ${line}`)));
}

export function checkOneStandardInput(file: string, other: string | undefined): void {
  if (file === "-" && other === "-") throw invalidOption("only one file can be standard input");
}

export function withOutput(file: string, flags: OutputFlags, write: (sink: Sink) => Promise<void>): Promise<void> {
  checkOneStandardInput(file, flags.reference);
  const inputs = flags.reference === undefined ? [file] : [file, flags.reference];
  return writeFiles({ inputs }, async (outputs) => write(await outputs.open(flags.output)));
}

/** The library's hints, in terms of flags. */
const HINTS: Record<string, string> = {
  HAPLOKIT_NOT_ONE_ROOT: "Use newick with --each-root, --index or --position, or nexus with --no-trees.",
  HAPLOKIT_GRAPH_TOO_LARGE: "Draw the history of a few nodes, as with --samples 0,1.",
  HAPLOKIT_VCF_POSITION_ZERO: "Use --positions plus-one, or --allow-position-zero.",
  HAPLOKIT_NEGATIVE_BRANCH: "Raise it with --min-branch-length.",
  HAPLOKIT_SAMPLE_TIMES_DIFFER: "Import one tree with --index, or widen --time-tolerance if this is rounding.",
  HAPLOKIT_ALLELE_IS_MISSING_CHARACTER: "Choose another with --missing.",
};

/** A fault in the data gains the file's name, and a hint that speaks of flags. */
export function aboutFile(error: unknown, file: string): unknown {
  if (!isHaplokitError(error) || error.code === "HAPLOKIT_INVALID_OPTION") return error;
  const hint = HINTS[error.code] ?? error.hint;
  return new HaplokitError(error.code, error.reason, {
    ...error,
    file: error.file ?? inputName(fileSource(file)),
    hint,
  });
}

/** Loads `file` and lets `write` fill the output. Its task draws no progress over results on the same terminal. */
export function withTreeSequence(
  file: string,
  flags: OutputFlags,
  context: Context,
  write: (ts: TreeSequence, sink: Sink, task: Context["task"]) => Promise<void>,
): Promise<void> {
  return withOutput(file, flags, async (sink) => {
    const ts = await load(file, context.task);
    context.clearProgress();
    try {
      await write(ts, sink, isTerminal(flags) ? { ...context.task, onProgress: undefined } : context.task);
    } catch (error) {
      throw aboutFile(error, file);
    }
  });
}

const isTerminal = ({ output }: OutputFlags): boolean => output === "-" && process.stdout.isTTY;

export function suffixOf(name: string): string {
  return /\.(\w+)$/.exec(withoutCompressionSuffix(name))?.[1].toLowerCase() ?? "";
}

export function refuseTerminal(flags: OutputFlags): void {
  if (isTerminal(flags)) throw invalidOption("the result is binary, and standard output is a terminal", "Use -o FILE.");
}
