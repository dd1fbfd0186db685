// Names given as arguments, or one a line in a file.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { readLines, writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { Nomenclature } from "@haplokit/nomenclature";
import { isUnassigned } from "@haplokit/taxonomy";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, type OutputFlags, withOutput } from "./output.ts";
import { nomenclatureOf } from "./system-options.ts";

export interface NameFlags extends OutputFlags {
  names?: string;
}

export function addNameOptions(command: Command): Command {
  command
    .argument("[name...]", "lineages in any spelling, or - for one a line on standard input")
    .option("--names <file>", "read names from a file, one a line");
  return addOutputOption(command);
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

  /** Converts each name. A line of a file that names no lineage goes to `unassigned`, which keeps the lines in step. */
  async map<Result>(
    context: Context,
    convert: (name: string) => Result,
    unassigned: (text: string) => Result,
  ): Promise<Result[]> {
    if (this.file === undefined) return this.#arguments.map((name) => convert(name));
    const source = fileSource(this.file);
    const lines = await readLines(source, context.task);
    if (lines.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no names", { file: source.name });
    return lines.map((line, index) => {
      const text = line.trim().replace(/^"(.*)"$/, "$1");
      try {
        return isUnassigned(text) ? unassigned(text) : convert(text);
      } catch (error) {
        throw isHaplokitError(error) ? error.at({ file: source.name, line: index + 1 }) : error;
      }
    });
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
  await withOutput(flags, [list.file], async (sink) => {
    const nomenclature = await nomenclatureOf(flags, context);
    const line = (text: string) => {
      const star = nomenclature.isAmbiguous(text.trim()) ? "*" : "";
      return `${respell(nomenclature, nomenclature.coaxName(text, { lenient: true }))}${star}\n`;
    };
    await writeText(sink, await list.map(context, line, (text) => `${text}\n`));
  });
}
