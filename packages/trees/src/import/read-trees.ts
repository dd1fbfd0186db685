import { createProvenance, HaplokitError, isHaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { type Input, readText, type TextOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { TreeSequence } from "../tree-sequence.ts";
import { type BuildOptions, buildTables } from "./build-tables.ts";
import { parseNewick } from "./parse-newick.ts";
import { parseNexus, type WrittenTrees } from "./parse-nexus.ts";
import { Scanner } from "./scanner.ts";

export interface ImportOptions extends BuildOptions {
  /** Import only this tree, counted from 0. By default the trees follow one another along the sequence. */
  index?: number;
}

function treeSequenceOf(file: WrittenTrees, options: ImportOptions): TreeSequence {
  const { index, sequenceLength, minBranchLength, timeTolerance } = options;
  for (const [name, value] of Object.entries({ sequenceLength, minBranchLength, timeTolerance })) {
    if (value !== undefined && !(value >= 0 && value < Infinity)) throw invalidOption(`${name} cannot be ${value}`);
  }
  if (file.trees.length === 0) throw new HaplokitError("HAPLOKIT_NO_TREES", "there are no trees to import");
  if (index !== undefined && !file.trees[index]) {
    throw new HaplokitError("HAPLOKIT_TREE_OUT_OF_RANGE", `${index} is not an index of the ${file.trees.length} trees`);
  }
  const trees = index === undefined ? file.trees : [{ ...file.trees[index], name: undefined }];
  const tables = buildTables({ ...file, trees }, options);
  tables.provenances.addRow({ record: createProvenance("import", { index, minBranchLength, timeTolerance }) });
  if (file.hasCharacters) options.onWarning?.("imported the trees, but not the alignments beside them");
  return TreeSequence.adopt(tables);
}

/** Leaves become samples. Each label is kept as `name` in its node's metadata, and any comment as `comment`. */
export function fromNewick(text: string, options: ImportOptions = {}): TreeSequence {
  return treeSequenceOf({ trees: parseNewick(new Scanner(text)), taxa: [] }, options);
}

/** As {@link fromNewick}, for a TREES block. Trees named as tskit does, like `t0^15`, cover those intervals. */
export function fromNexus(text: string, options: ImportOptions = {}): TreeSequence {
  return treeSequenceOf(parseNexus(new Scanner(text)), options);
}

/** Reads a Newick or Nexus file, told apart by content. */
export async function importTrees(input: Input, options: ImportOptions & TextOptions = {}): Promise<TreeSequence> {
  const text = await readText(input, options);
  try {
    return (/^\s*#nexus/i.test(text) ? fromNexus : fromNewick)(text, options);
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
  }
}
