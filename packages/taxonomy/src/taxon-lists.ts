import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { type Input, type Sink, type TableReadOptions, writeText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { visitList, withTable } from "@haplokit/io/internal/table";
import type { Hierarchy } from "./hierarchy.ts";
import { MAX_LISTED, MAX_NAMES } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import { cladeOf, isUnassigned, type Taxon, taxonName } from "./taxon.ts";
import type { Ancestry } from "./taxonomy.ts";

export interface ReadTaxaOptions extends TableReadOptions {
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
  const add = (text: string, line?: number) => {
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
  else await visitList(input, options, (text, isItem) => isItem && add(text));
  return taxa;
}

/** A line of a list of lineages. */
export interface ListedName {
  text: string;
  /** The proper name. A header, a comment, a blank line and one such as `Unassigned` have none. */
  name?: string;
}

const NAMES_HEADER = /^(names?|targets?|[\w ]{0,12}(lineages?|clades?|pango))$/i;

/**
 * Reads lineages or clades in any spelling, one a line, and refuses one that `hierarchy` does not know. Every line is
 * in the result, so that what is made of them stays in step with the file.
 */
export async function readNames(
  input: Input,
  options: TableReadOptions & { hierarchy: Hierarchy },
): Promise<ListedName[]> {
  checkOptions("readNames", options);
  const coax = (text: string) => options.hierarchy.coaxName(taxonName(text) || text, { lenient: true });
  const isItem = (text: string) => {
    try {
      return coax(text) !== undefined;
    } catch {
      return false;
    }
  };
  const lines: ListedName[] = [];
  await visitList(input, { ...options, header: NAMES_HEADER, comment: "#", isItem }, (text, isListed) =>
    lines.push({ text, name: isListed && !isUnassigned(text) ? coax(text) : undefined }),
  );
  if (lines.length > 0) return lines;
  throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no names", { file: options.name ?? inputName(input) });
}

/** The taxa as `readTaxa` reads them back, one a line unless `separator` says otherwise. `plain` leaves out the slashes. */
export function formatTaxa(taxa: Iterable<Taxon>, options: { separator?: string; plain?: boolean } = {}): string {
  const { separator = "\n", plain = false } = checkOptions("formatTaxa", options);
  return Array.from(taxa, (taxon) => (plain ? taxonName(taxon) : taxon)).join(separator);
}

/** The names that a release of Pango's `lineage_notes.txt` or Nextstrain's `clades.tsv` has, less the withdrawn ones. */
export async function readVersion(input: Input, options: TableReadOptions = {}): Promise<Set<string>> {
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

function readColumn(
  input: Input,
  names: string[],
  options: TableReadOptions,
  visit: (cell: string, line: number) => void,
): Promise<void> {
  return withTable(input, { ...options, header: names }, async (table) => {
    const column = table.column(...names);
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) visit(rows.cell(row, column), rows.line(row));
    }
  });
}

/** Writes a taxon a line, as `readTaxa` reads them back. `plain` leaves out the slashes. */
export async function writeTaxa(taxa: Iterable<Taxon>, sink: Sink, options: { plain?: boolean } = {}): Promise<void> {
  checkOptions("writeTaxa", options);
  return writeText(
    sink,
    Array.from(taxa, (taxon) => `${formatTaxa([taxon], options)}\n`),
  );
}
