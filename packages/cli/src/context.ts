import type { TaskOptions } from "@haplokit/core";
import { type TableReadOptions, writeText } from "@haplokit/io";
import { standardOutput } from "@haplokit/io/node";
import { withFlagNames } from "./flag-names.ts";
import { ProgressBar } from "./progress-bar.ts";

/** How a command reaches the person who ran it. */
export interface Context {
  /** Spread into a library call's options: draws progress and prints warnings. */
  readonly task: TaskOptions;
  /** The flags of the command that is running, which are the only ones that a message may name. */
  flags?: readonly string[];
  /** `task` with the command's flags for tables, for a call that reads a table or a list. */
  reading: TableReadOptions;
  /** Writes results to standard output. */
  print(text: string | Iterable<string> | AsyncIterable<string>): Promise<void>;
  /** Writes to standard error. */
  note(text: string): void;
  clearProgress(): void;
}

const ignore = () => {};

export function createContext(): Context {
  // Messages that nobody can read are no reason to lose the results.
  process.stderr.off("error", ignore).on("error", ignore);
  const bar = process.stderr.isTTY ? new ProgressBar(process.stderr) : undefined;
  const note = (text: string) => {
    bar?.clear();
    process.stderr.write(text);
  };
  const task: TaskOptions = {
    onProgress: bar && ((progress) => bar.update(progress)),
    onWarning: (message, details) =>
      note(`haplokit: warning: ${withFlagNames(message, details?.options, context.flags)}\n`),
  };
  const context: Context = {
    task,
    reading: task,
    print(text) {
      bar?.clear();
      return writeText(standardOutput(), text);
    },
    note,
    clearProgress: () => bar?.clear(),
  };
  return context;
}
