import { invalidOption } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { writeFiles } from "@haplokit/io/node";
import type { Command } from "commander";
import { type SystemFlags, systemFiles } from "./system-options.ts";

export interface OutputFlags extends SystemFlags {
  output?: string;
}

export function addOutputOption(command: Command): Command {
  return command.option("-o, --output <file>", "write here instead of to standard output");
}

/** Runs `work` with the command's output, which may be none of `inputs` nor the alias key. */
export function withOutput(
  flags: OutputFlags,
  inputs: (string | undefined)[],
  work: (sink: Sink) => Promise<unknown>,
): Promise<unknown> {
  const files = [...inputs, ...systemFiles(flags)].filter((file) => file !== undefined);
  if (files.filter((file) => file === "-").length > 1) throw invalidOption("only one input can be standard input");
  return writeFiles({ inputs: files }, async (outputs) => work(await outputs.open(flags.output ?? "-")));
}
