// Maddison, Swofford and Maddison (1997), "NEXUS: an extensible file format for systematic information".
import { quote } from "@haplokit/core/internal";
import { parseTree, type WrittenTree } from "./parse-newick.ts";
import { MAX_LABEL_CHARS, NEXUS_WORD, type Scanner } from "./scanner.ts";

/** Each taxon takes two entries of a Map. */
const MAX_WORDS = 1 << 23;

/** What a file says beside its trees. It is whole once they have all been read. */
export interface Declarations {
  /** The labels that a Nexus file declares to be its taxa. */
  taxa: string[];
  hasCharacters?: boolean;
}

/** The words up to the end of a command. Commas are left out. */
function wordsOfCommand(scanner: Scanner): string[] {
  const words = [];
  while (!scanner.accept(";")) {
    if (scanner.accept(",")) continue;
    const word = scanner.word(NEXUS_WORD);
    if (word === "") throw scanner.unexpected('a label or ";"');
    if (word.length > MAX_LABEL_CHARS) throw scanner.tooLarge("a label", MAX_LABEL_CHARS, "characters");
    if (words.push(word) > MAX_WORDS) throw scanner.tooLarge("a command", MAX_WORDS, "words");
  }
  return words;
}

function skipCommand(scanner: Scanner): void {
  while (!scanner.accept(";")) {
    if (scanner.peek() === "") throw scanner.unexpected('";"');
    scanner.skip();
  }
}

function readTaxonCount(scanner: Scanner): number | undefined {
  const isCount = scanner.word(NEXUS_WORD).toLowerCase() === "ntax" && scanner.accept("=");
  const count = isCount ? Number(scanner.word(NEXUS_WORD)) : Number.NaN;
  skipCommand(scanner);
  return count > 0 ? count : undefined;
}

function readTaxa(scanner: Scanner, count: number | undefined): string[] {
  const taxa = wordsOfCommand(scanner);
  if (count === undefined || taxa.length === count) return taxa;
  throw scanner.error(
    `TAXLABELS has ${taxa.length} labels, but NTAX is ${count}`,
    "A label that has blanks needs single quotes.",
  );
}

function readTranslation(scanner: Scanner, taxonOf: (label: string) => string): Map<string, string> {
  const words = wordsOfCommand(scanner);
  if (words.length % 2 !== 0) throw scanner.error("TRANSLATE does not pair each token with one label");
  const labels = new Map<string, string>();
  for (let i = 0; i < words.length; i += 2) {
    if (labels.has(words[i])) throw scanner.error(`TRANSLATE has the token ${quote(words[i])} twice`);
    labels.set(words[i], taxonOf(words[i + 1]));
  }
  return labels;
}

function readTree(scanner: Scanner, labelOf: (token: string) => string): WrittenTree {
  scanner.accept("*");
  const name = scanner.word(NEXUS_WORD);
  if (!scanner.accept("=")) throw scanner.unexpected('"=" after the name of a tree');
  scanner.dropComments();
  const tree = parseTree(scanner);
  // An inner node's number is its support, not a taxon.
  tree.label = tree.label.map((token, node) => (tree.isLeaf[node] ? labelOf(token) : token));
  return { ...tree, name, span: undefined };
}

/** Reads the TAXA and TREES blocks, and passes over the others. */
export function* parseNexus(scanner: Scanner, file: Declarations): Generator<WrittenTree> {
  let declared = new Map<string, string>();
  let translation = new Map<string, string>();
  const taxonOf = (label: string) =>
    declared.get(label) ??
    declared.get(taxonKey(label)) ??
    file.taxa[/^\d+$/.test(label) ? Number(label) - 1 : -1] ??
    label;
  const labelOf = (token: string) => translation.get(token) ?? taxonOf(token);
  if (scanner.word(NEXUS_WORD).toLowerCase() !== "#nexus") throw scanner.error("a Nexus file must start with #NEXUS");
  let block: string | undefined;
  let numTaxa: number | undefined;
  while (scanner.peek() !== "") {
    const command = scanner.word(NEXUS_WORD).toLowerCase();
    if (command === "begin") {
      block = wordsOfCommand(scanner)[0]?.toLowerCase();
      translation = new Map();
      numTaxa = undefined;
      file.hasCharacters ||= block === "data" || block === "characters";
    } else if (block === "taxa" && command === "dimensions") {
      numTaxa = readTaxonCount(scanner);
    } else if (block === "taxa" && command === "taxlabels") {
      file.taxa = readTaxa(scanner, numTaxa);
      declared = new Map();
      for (const taxon of file.taxa) declared.set(taxonKey(taxon), taxon);
      for (const taxon of file.taxa) declared.set(taxon, taxon);
    } else if (block === "trees" && command === "translate") {
      translation = readTranslation(scanner, taxonOf);
    } else if (block === "trees" && (command === "tree" || command === "utree")) {
      yield readTree(scanner, labelOf);
    } else {
      if (command === "end" || command === "endblock") block = undefined;
      skipCommand(scanner);
    }
  }
  if (block !== undefined) throw scanner.unexpected("END;", "The file may have been cut short.");
}

/** Nexus tells neither upper case from lower nor an underscore from a blank, and no reader tells one é from another. */
const taxonKey = (label: string): string =>
  label
    .normalize()
    .toLowerCase()
    .replace(/[_\u00a0]/g, " ");
