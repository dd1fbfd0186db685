import { isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { type Input, openTable, readLines, type Sink, type TextOptions, writeText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import type { Hierarchy } from "./hierarchy.ts";
import { MAX_LISTED, MAX_NAMES } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import { cladeOf, type Taxon, taxonName } from "./taxon.ts";
import type { Ancestry } from "./taxonomy.ts";

export interface ReadTaxaOptions extends TextOptions {
  /** Reads this column of a table, each cell as written. Without it the file is a list, and blank lines are skipped. */
  column?: string;
  /** `false` makes every taxon a clade. */
  isTip?: boolean;
  /** Refuses, with its line, a name that this does not know. */
  hierarchy?: Hierarchy;
  /** Refuses, with its line, a taxon that this does not have. */
  taxonomy?: Ancestry;
}

export async function readTaxa(input: Input, options: ReadTaxaOptions = {}): Promise<Taxon[]> {
  checkOptions("readTaxa", options);
  const taxa: Taxon[] = [];
  const add = (text: string, line: number) => {
    const taxon = options.isTip === false ? cladeOf(taxonName(text)) : text;
    try {
      if (taxa.length === MAX_LISTED) throw tooLarge("the list", MAX_LISTED, "taxa");
      options.hierarchy?.coaxName(taxonName(taxon));
      options.taxonomy?.parents(taxon);
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input), line }) : error;
    }
    taxa.push(taxon);
  };
  if (options.column !== undefined) await readColumn(input, [options.column], options, add);
  else for (const [i, line] of (await readLines(input, options)).entries()) if (line.trim()) add(line.trim(), i + 1);
  return taxa;
}

/** The taxa as `readTaxa` reads them back, one a line unless `separator` says otherwise. `plain` leaves out the slashes. */
export function formatTaxa(taxa: Iterable<Taxon>, options: { separator?: string; plain?: boolean } = {}): string {
  const { separator = "\n", plain = false } = checkOptions("formatTaxa", options);
  return Array.from(taxa, (taxon) => (plain ? taxonName(taxon) : taxon)).join(separator);
}

/** The names that a release of Pango's `lineage_notes.txt` or Nextstrain's `clades.tsv` has, less the withdrawn ones. */
export async function readVersion(input: Input, options: TextOptions = {}): Promise<Set<string>> {
  checkOptions("readVersion", options);
  const names = new Set<string>();
  await readColumn(input, ["lineage", "clade"], options, (cell) => {
    const [name] = cell.trim().split(/\s/, 1);
    if (/^[^*#]/.test(name)) names.add(name);
    if (names.size > MAX_NAMES)
      throw tooLarge("the version", MAX_NAMES, "names", { file: options.name ?? inputName(input) });
  });
  return names;
}

async function readColumn(
  input: Input,
  names: string[],
  options: TextOptions,
  visit: (cell: string, line: number) => void,
): Promise<void> {
  const table = await openTable(input, { ...options, header: names });
  try {
    const column = table.column(...names);
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) visit(rows.cell(row, column), rows.line(row));
    }
  } finally {
    await table.close();
  }
}

/** Writes a taxon a line, as `readTaxa` reads them back. `plain` leaves out the slashes. */
export async function writeTaxa(taxa: Iterable<Taxon>, sink: Sink, options: { plain?: boolean } = {}): Promise<void> {
  checkOptions("writeTaxa", options);
  return writeText(
    sink,
    Array.from(taxa, (taxon) => `${formatTaxa([taxon], options)}\n`),
  );
}
