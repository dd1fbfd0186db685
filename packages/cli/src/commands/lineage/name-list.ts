// Names given as arguments, or one a line in a file.
import { invalidOption } from "@haplokit/core/internal";
import { writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { Nomenclature } from "@haplokit/nomenclature";
import { type Hierarchy, type ListedName, readNames } from "@haplokit/taxonomy";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, withOutput } from "../../output.ts";
import { takesTables } from "../../table-flags.ts";
import { nomenclatureOf, type SystemFlags, systemFiles } from "./system-options.ts";

export interface NameFlags extends SystemFlags {
  output: string;
  names?: string;
}

export function addNameOptions(command: Command): Command {
  command
    .argument("[name...]", "lineages in any spelling, or - for one a line on standard input")
    .option("--names <file>", "read names from a file, one a line");
  return takesTables(addOutputOption(command), "names");
}

export class NameList {
  readonly file?: string;
  readonly #arguments: string[];

  constructor(names: string[], flags: NameFlags) {
    this.#arguments = names.length === 1 && names[0] === "-" ? [] : names;
    this.file = this.#arguments === names ? flags.names : "-";
    if (names.length > 0 === (flags.names !== undefined)) throw invalidOption("give either names or --names FILE");
    if (this.#arguments.some((name) => name.trim() === "")) throw invalidOption("one of the names is empty");
  }

  async read(hierarchy: Hierarchy, { reading }: Context): Promise<ListedName[]> {
    if (this.file !== undefined) return readNames(fileSource(this.file), { ...reading, hierarchy });
    return this.#arguments.map((text) => ({ text, name: hierarchy.coaxName(text, { lenient: true }) }));
  }
}

/** Prints each name as `respell` writes it, one a line. A final `*` is kept. */
export async function printRespelled(
  names: string[],
  flags: NameFlags,
  context: Context,
  respell: (nomenclature: Nomenclature, name: string) => string,
): Promise<void> {
  const list = new NameList(names, flags);
  await withOutput(flags, [list.file, ...systemFiles(flags)], async (sink) => {
    const nomenclature = await nomenclatureOf(flags, context);
    const line = ({ text, name }: ListedName) =>
      name === undefined
        ? `${text}\n`
        : `${respell(nomenclature, name)}${nomenclature.isAmbiguous(text.trim()) ? "*" : ""}\n`;
    await writeText(sink, (await list.read(nomenclature, context)).map(line));
  });
}
