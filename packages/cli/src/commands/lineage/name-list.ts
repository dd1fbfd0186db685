// Names given as arguments, or one a line in a file.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { readLines, writeText } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import type { Nomenclature } from "@haplokit/nomenclature";
import { isUnassigned } from "@haplokit/taxonomy";
import type { Command } from "commander";
import type { Context } from "../../context.ts";
import { addOutputOption, withOutput } from "../../output.ts";
import { nomenclatureOf, type SystemFlags, systemFiles } from "./system-options.ts";

export interface NameFlags extends SystemFlags {
  output: string;
  names?: string;
}

export function addNameOptions(command: Command): Command {
  command
    .argument("[name...]", "lineages in any spelling, or - for one a line on standard input")
    .option("--names <file>", "read names from a file, one a line");
  return addOutputOption(command);
}

const HEADER = /^(names?|targets?|[\w ]{0,12}(lineages?|clades?|pango))$/i;

/** A spreadsheet may save a column with quotes, and with empty cells beside it. */
function onlyCell(line: string): string {
  let end = line.length;
  while (end > 0 && ",; \t".includes(line[end - 1])) end--;
  return line
    .slice(0, end)
    .trim()
    .replace(/^"(.*)"$/, "$1");
}

export class NameList {
  readonly file?: string;
  readonly #arguments: string[];
  readonly #encoding?: string;

  constructor(names: string[], flags: Pick<NameFlags, "names" | "encoding">) {
    this.#encoding = flags.encoding;
    this.#arguments = names.length === 1 && names[0] === "-" ? [] : names;
    this.file = this.#arguments === names ? flags.names : "-";
    if (names.length > 0 === (flags.names !== undefined)) throw invalidOption("give either names or --names FILE");
    if (this.#arguments.some((name) => name.trim() === "")) throw invalidOption("one of the names is empty");
  }

  /** Converts each name. A header, a comment or another line without a lineage goes to `unassigned`, which keeps the lines in step. */
  async map<Result>(
    context: Context,
    convert: (name: string) => Result,
    unassigned: (text: string) => Result,
  ): Promise<Result[]> {
    if (this.file === undefined) return this.#arguments.map((name) => convert(name));
    const source = fileSource(this.file);
    const lines = await readLines(source, { ...context.task, encoding: this.#encoding });
    if (lines.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no names", { file: source.name });
    return lines.map((line, index) => {
      const text = onlyCell(line);
      try {
        return isUnassigned(text) || text.startsWith("#") ? unassigned(text) : convert(text);
      } catch (error) {
        if (isHaplokitError(error) && HEADER.test(text)) return unassigned(text);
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
  await withOutput(flags, [list.file, ...systemFiles(flags)], async (sink) => {
    const nomenclature = await nomenclatureOf(flags, context);
    const line = (text: string) => {
      const star = nomenclature.isAmbiguous(text.trim()) ? "*" : "";
      return `${respell(nomenclature, nomenclature.coaxName(text, { lenient: true }))}${star}\n`;
    };
    await writeText(sink, await list.map(context, line, (text) => `${text}\n`));
  });
}
