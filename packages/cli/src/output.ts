// The --output of every command that writes one file.

import { invalidOption } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { withoutCompressionSuffix } from "@haplokit/io/internal";
import { isStandardInput, isStandardOutput } from "@haplokit/io/internal/node";
import { writeFiles } from "@haplokit/io/node";
import type { Command } from "commander";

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
  { output }: { output: string },
  inputs: readonly (string | undefined)[],
  write: (sink: Sink) => Promise<Result>,
): Promise<Result> {
  return writeFiles({ inputs: checkedInputs(...inputs) }, async (outputs) => write(await outputs.open(output)));
}

export function suffixOf(name: string): string {
  return /\.(\w+)$/.exec(withoutCompressionSuffix(name))?.[1].toLowerCase() ?? "";
}

export const isTerminal = ({ output }: { output: string }): boolean => isStandardOutput(output) && process.stdout.isTTY;

export function refuseTerminal(flags: { output: string }): void {
  if (isTerminal(flags)) throw invalidOption("the result is binary, and standard output is a terminal", "Use -o FILE.");
}
