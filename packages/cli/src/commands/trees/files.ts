import type { Sink } from "@haplokit/io";
import type { TreeSequence } from "@haplokit/trees";
import { readTreeSequenceFile } from "@haplokit/trees/node";
import type { Context } from "../../context.ts";
import { aboutFile } from "../../file-errors.ts";
import { addOutputOption, isTerminal, withOutput } from "../../output.ts";
import { subcommandsOf } from "../../program.ts";

export interface OutputFlags {
  output: string;
}

/** A subcommand that reads one tree sequence and writes one output. */
export const fileCommand = subcommandsOf("<file>", "a .trees or .tsz file; - is standard input", addOutputOption);

/**
 * Loads the first of `inputs`, which lists every file that is read, and lets `write` fill the output. Its task draws no
 * progress over results on the same terminal.
 */
export function withTreeSequence(
  inputs: readonly [file: string, ...others: (string | undefined)[]],
  flags: OutputFlags,
  context: Context,
  write: (ts: TreeSequence, sink: Sink, task: Context["task"]) => Promise<void>,
): Promise<void> {
  const [file] = inputs;
  return withOutput(flags, inputs, async (sink) => {
    const ts = await readTreeSequenceFile(file, context.task);
    context.clearProgress();
    try {
      await write(ts, sink, isTerminal(flags) ? { ...context.task, onProgress: undefined } : context.task);
    } catch (error) {
      throw aboutFile(error, file);
    }
  });
}
