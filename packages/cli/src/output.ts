// The --output of every command that writes one file.

import { invalidOption } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import { isStandardInput, isStandardOutput } from "@haplokit/io/internal/node";
import { writeFiles } from "@haplokit/io/node";
import type { Command } from "commander";
import type { Context } from "./context.ts";
import { aboutFile } from "./file-errors.ts";

export interface OutputFlags {
  output: string;
}

export function addOutputOption(command: Command): Command {
  return command.option("-o, --output <file>", "where to write; - is standard output", "-");
}

/** The inputs that were given, of which only one may be standard input. */
export function checkedInputs(...files: readonly (string | undefined)[]): string[] {
  const given = files.filter((file) => file !== undefined);
  if (given.filter(isStandardInput).length > 1) throw invalidOption("only one input can be standard input");
  return given;
}

/** Lets `write` fill the output, which appears only if that succeeds. `inputs` must list every file that is read. */
export function withOutput<Result>(
  { output }: OutputFlags,
  inputs: readonly (string | undefined)[],
  write: (sink: Sink) => Promise<Result>,
): Promise<Result> {
  return writeFiles({ inputs: checkedInputs(...inputs) }, async (outputs) => write(await outputs.open(output)));
}

/** The file that a command works on, and then every other file that it reads. */
type Inputs = readonly [file: string, ...others: (string | undefined)[]];

/** As {@link withOutput}, for what `read` makes of the first input. A fault in the data gains that file's name. */
export function outputFrom<Value>(read: (file: string, task: Context["task"]) => Promise<Value>) {
  return (
    inputs: Inputs,
    flags: OutputFlags,
    context: Context,
    write: (value: Value, sink: Sink, task: Context["task"]) => Promise<void>,
  ): Promise<void> =>
    withOutput(flags, inputs, async (sink) => {
      try {
        const value = await read(inputs[0], context.task);
        context.clearProgress();
        await write(value, sink, writingTask(flags, context));
      } catch (error) {
        throw aboutFile(error, inputs[0]);
      }
    });
}

/** It draws no progress over results on the same terminal. */
export const writingTask = (flags: OutputFlags, { task }: Context): Context["task"] =>
  isTerminal(flags) ? { ...task, onProgress: undefined } : task;

export function suffixOf(name: string): string {
  return /\.(\w+)$/.exec(withoutCompressionSuffix(name))?.[1].toLowerCase() ?? "";
}

export const isTerminal = ({ output }: OutputFlags): boolean => isStandardOutput(output) && process.stdout.isTTY;

export function refuseTerminal(flags: OutputFlags): void {
  if (isTerminal(flags)) throw invalidOption("the result is binary, and standard output is a terminal", "Use -o FILE.");
}
