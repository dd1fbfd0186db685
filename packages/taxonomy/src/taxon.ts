/**
 * A tip, written as its name (`JN.1`), or a clade, written with a slash (`JN.1/`). The tip is the lineage itself, as
 * a sample has it; the clade also holds its descendants. Being text, taxa work as keys of maps and in JSON.
 */
export type Taxon = string;

export const cladeOf = (name: string): Taxon => `${name}/`;
export const isTip = (taxon: Taxon): boolean => !taxon.endsWith("/");
export const taxonName = (taxon: Taxon): string => (isTip(taxon) ? taxon : taxon.slice(0, -1));

/** The group of taxa that no target holds. */
export const OTHER: Taxon = "other/";
/** The group of recombinants that no target holds, unless they follow their first parent. */
export const RECOMBINANT: Taxon = "recombinant/";

const PLACEHOLDER = /^(|none|unassigned|unclassifiable|unclassified|unknown|missing|null|nan?|#?n\/a|[.?-])$/i;

/** Whether a cell says that there is no lineage: it is empty, or `None`, `Unassigned`, `NA`, `.` or the like. */
export const isUnassigned = (cell: string): boolean => PLACEHOLDER.test(cell.trim());

let collator: Intl.Collator | undefined;

/** Puts `B.2` before `B.10`. */
export function compareNames(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b) || (a < b ? -1 : Number(a > b));
}
