import { createProvenance, HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { Input, TextOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { readLongText } from "@haplokit/io/internal/text";
import { checkOptions } from "../option-keys.ts";
import { TreeSequence } from "../tree-sequence.ts";
import { type BuildOptions, buildTables } from "./build-tables.ts";
import { parseNewick, type WrittenTree } from "./parse-newick.ts";
import { type Declarations, parseNexus } from "./parse-nexus.ts";
import { Scanner } from "./scanner.ts";
import { Survey } from "./survey.ts";

export interface ImportOptions extends BuildOptions {
  /** Import only this tree, counted from 0. By default the trees follow one another along the sequence. */
  index?: number;
}

type Parser = (scanner: Scanner, file: Declarations) => Iterable<WrittenTree>;

/** All are read, so that a fault anywhere in the file shows. */
function treeAt(trees: Iterable<WrittenTree>, index: number): WrittenTree {
  let found: WrittenTree | undefined;
  let count = 0;
  for (const tree of trees) if (count++ === index) found = tree;
  if (found) return { ...found, name: undefined };
  throw new HaplokitError("HAPLOKIT_TREE_OUT_OF_RANGE", `${index} is not an index of the ${count} trees`);
}

function treeSequenceOf(text: string, parse: Parser, options: ImportOptions): TreeSequence {
  const { index, sequenceLength, minBranchLength, timeTolerance } = options;
  for (const [name, value] of Object.entries({ sequenceLength, minBranchLength, timeTolerance })) {
    if (value !== undefined && !(value >= 0 && value < Infinity)) throw invalidOption(`${name} cannot be ${value}`);
  }
  const file: Declarations = { taxa: [] };
  const trees = parse(new Scanner(text), file);
  const survey = new Survey(index === undefined ? trees : [treeAt(trees, index)]);
  const again = survey.numTrees === 1 ? [survey.first] : parse(new Scanner(text), { taxa: [] });
  const tables = buildTables(again, survey, file.taxa, options);
  tables.provenances.addRow({ record: createProvenance("import", { index, minBranchLength, timeTolerance }) });
  if (file.hasCharacters) options.onWarning?.("imported the trees, but not the alignments beside them");
  return TreeSequence.adopt(tables);
}

/** Leaves become samples. Each label is kept as `name` in its node's metadata, and any comment as `comment`. */
export function fromNewick(text: string, options: ImportOptions = {}): TreeSequence {
  checkOptions("fromNewick", options);
  return treeSequenceOf(text, parseNewick, options);
}

/** As {@link fromNewick}, for a TREES block. Trees named as tskit does, like `t0^15`, cover those intervals. */
export function fromNexus(text: string, options: ImportOptions = {}): TreeSequence {
  checkOptions("fromNexus", options);
  return treeSequenceOf(text, parseNexus, options);
}

/** Reads a Newick or Nexus file, told apart by content. */
export async function readNewick(input: Input, options: ImportOptions & TextOptions = {}): Promise<TreeSequence> {
  checkOptions("readNewick", options);
  const text = await readLongText(input, options);
  try {
    return (/^\s*#nexus/i.test(text) ? fromNexus : fromNewick)(text, options);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
  }
}
