import { formatFixed, isHaplokitError, NULL_ID, type TaskOptions } from "@haplokit/core";
import type { NodeId } from "@haplokit/tables";
import { checkPrecision } from "@haplokit/tables/columns";
import type { Tree } from "../tree/tree.ts";
import type { TreeSequence } from "../tree-sequence.ts";
import { labeller, NEWICK_PUNCTUATION, type NodeLabels, quoted } from "./labels.ts";
import { CHUNK_BYTES } from "./output.ts";

export interface NewickOptions {
  /** The decimals of branch lengths: by default 0 if all times are whole numbers, and otherwise 17. */
  precision?: number;
  /** By default sample `u` is `nu`. Labels are quoted where they need to be. */
  nodeLabels?: NodeLabels;
  /** True by default. */
  includeBranchLengths?: boolean;
}

export const FULL_PRECISION = 17;

/** Writes a tree wherever it has moved to. */
export class NewickWriter {
  readonly #tree: Tree;
  readonly #labelOf: (node: NodeId) => string;
  readonly #precision: number | undefined;
  /** Printing numbers takes most of the time, and neighbouring trees share nearly all their branches. */
  readonly #branchText: string[];
  readonly #branchParent: Int32Array;

  constructor(tree: Tree, options: NewickOptions, punctuation = NEWICK_PUNCTUATION) {
    const ts = tree.treeSequence;
    const { precision = ts.discreteTime ? 0 : FULL_PRECISION, includeBranchLengths = true } = options;
    checkPrecision(precision);
    const labelOf = labeller(ts, options.nodeLabels);
    this.#tree = tree;
    this.#labelOf = options.nodeLabels ? (node) => quoted(labelOf(node), punctuation) : labelOf;
    this.#precision = includeBranchLengths ? precision : undefined;
    this.#branchText = new Array(ts.numNodes);
    this.#branchParent = new Int32Array(ts.numNodes).fill(NULL_ID);
  }

  *pieces(root: NodeId): Generator<string> {
    const { parentArray, leftChildArray, rightSibArray } = this.#tree;
    let text = "";
    let node = root;
    for (;;) {
      for (; leftChildArray[node] !== NULL_ID; node = leftChildArray[node]) text += "(";
      for (; node !== root && rightSibArray[node] === NULL_ID; node = parentArray[node])
        text += `${this.#branch(node)})`;
      if (node === root) break;
      text += `${this.#branch(node)},`;
      node = rightSibArray[node];
      if (text.length < CHUNK_BYTES) continue;
      yield text;
      text = "";
    }
    yield `${text}${this.#labelOf(root)};`;
  }

  #branch(node: NodeId): string {
    const tree = this.#tree;
    if (this.#branchParent[node] !== tree.parentArray[node]) {
      const length = this.#precision === undefined ? "" : `:${formatFixed(tree.branchLength(node), this.#precision)}`;
      this.#branchText[node] = this.#labelOf(node) + length;
      this.#branchParent[node] = tree.parentArray[node];
    }
    return this.#branchText[node];
  }
}

export interface NewickFileOptions extends NewickOptions, TaskOptions {
  /** Write only this tree. By default all are written, but for those without edges, such as a chromosome's flanks. */
  index?: number;
  /** Write a line for each root, instead of refusing a tree that has several. */
  eachRoot?: boolean;
}

/** Throws unless each of `trees` has one root. It is run before anything is written. */
export function checkRoots(trees: Iterable<Tree>, hint: string): void {
  try {
    for (const tree of trees) tree.root;
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ hint }) : error;
  }
}

/** A tree a line. */
export function* newickLines(ts: TreeSequence, options: NewickFileOptions): Generator<string> {
  const { index, eachRoot, onProgress, onWarning } = options;
  function* chosen(): Generator<Tree> {
    if (index !== undefined) yield ts.atIndex(index);
    else for (const tree of ts.trees()) if (tree.numEdges > 0 || ts.numEdges === 0 || ts.numSamples === 1) yield tree;
  }
  if (!eachRoot) checkRoots(chosen(), "Newick holds one root a line: ask for each root, or for another tree.");
  let writer: NewickWriter | undefined;
  let written = 0;
  for (const tree of chosen()) {
    writer ??= new NewickWriter(tree, options);
    for (const root of tree.roots) {
      yield* writer.pieces(root);
      yield "\n";
    }
    written++;
    onProgress?.({ done: written, total: index === undefined ? ts.numTrees : 1, unit: "trees" });
  }
  const skipped = index === undefined ? ts.numTrees - written : 0;
  if (skipped > 0) onWarning?.(`left out ${skipped} of the ${ts.numTrees} trees, for having no edges`);
}
