import { invalidOption } from "@haplokit/core/internal";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { Context } from "./context.ts";
import { takeTableOptions, warnOfUnreadTables } from "./table-flags.ts";

/** Parses `argv` by the options and actions that `define` gives the command `haplokit NAME`, and runs it. */
export async function runProgram(
  name: string,
  argv: string[],
  context: Context,
  define: (program: Command) => void,
): Promise<void> {
  let help = "";
  const collect = (text: string) => {
    help += text;
  };
  const program = new Command(`haplokit ${name}`)
    .exitOverride()
    .configureOutput({ writeOut: collect, writeErr: collect, outputError: () => {} });
  define(program);
  let chosen = name;
  for (const family of [program, ...program.commands]) {
    family.hook("preSubcommand", (_, subcommand) => {
      chosen += ` ${subcommand.name()}`;
    });
  }
  program.hook("preAction", (_, command) => {
    context.flags = command.options.flatMap(({ long }) => long ?? []);
    context.reading = takeTableOptions(command, context.task, context.note);
  });
  program.hook("postAction", (_, command) => warnOfUnreadTables(command, context.task));
  try {
    await program.parseAsync(argv, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return context.print(help);
    if (error.code === "commander.help") {
      context.note(help);
      throw invalidOption(`${name} needs one of these commands`);
    }
    const reason = error.message.replace(/^error: |\.$/g, "").replaceAll("\n", " ");
    throw invalidOption(reason, `See haplokit ${chosen} --help.`);
  }
}

/** For `command.addHelpText("after", …)`. */
export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

/** Makes a family's subcommands, which all read one `argument`. `addOptions` gives them the options that they share. */
export function subcommandsOf(argument: string, description: string, addOptions = (command: Command) => command) {
  return (program: Command, name: string, summary: string, ...exampleArguments: string[]): Command =>
    addOptions(program.command(name))
      .description(summary)
      .argument(argument, description)
      .addHelpText("after", examples(...exampleArguments.map((line) => `${program.name()} ${name} ${line}`)));
}

export function numberArgument(text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) throw new InvalidArgumentError("It must be a number.");
  return Number(text);
}

export function integerArgument(text: string): number {
  if (!Number.isSafeInteger(numberArgument(text))) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

/** `A, B` as `["A", "B"]`. Giving the option again adds to the list. */
export function listArgument(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

const MAX_IDS = 1 << 25;

/** `0-2,7` as `[0, 1, 2, 7]`. */
export function idsArgument(text: string, earlier: number[] = []): number[] {
  const ranges = listArgument(text).map((item) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(item) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!(length > 0)) throw new InvalidArgumentError("It must be ids or ranges, as in 0-9,15.");
    return { first: Number(first), length };
  });
  if (ranges.reduce((sum, { length }) => sum + length, earlier.length) > MAX_IDS) {
    throw new InvalidArgumentError(`It must be at most ${MAX_IDS.toLocaleString("en")} ids.`);
  }
  return earlier.concat(ranges.flatMap(({ first, length }) => Array.from({ length }, (_, i) => first + i)));
}

export const dateOrderOption = (): Option =>
  new Option("--date-order <order>", "how to read 01/02/2024, if no other date shows it").choices(["dmy", "mdy"]);

export const threadsOption = (byDefault = 1): Option =>
  new Option("-j, --threads <n>", "how many threads to use; 0 is one for each core")
    .argParser(integerArgument)
    .default(byDefault);
