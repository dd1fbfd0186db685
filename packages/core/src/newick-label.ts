/** Newick's own punctuation, and what DendroPy also splits a label at. */
const NEWICK_PUNCTUATION = /[\s()[\]':;,"{}=\\]/;

/** A label as Newick and Nexus hold it: in quotes if it has any of the `punctuation`. */
export function newickLabel(label: string, punctuation = NEWICK_PUNCTUATION): string {
  return punctuation.test(label) ? `'${label.replaceAll("'", "''")}'` : label;
}
