import { invalidOption } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { writeFiles } from "@haplokit/io/node";
import type { TreeSequence } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { aboutFile } from "../../file-errors.ts";
import { isTerminal } from "../../output.ts";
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
