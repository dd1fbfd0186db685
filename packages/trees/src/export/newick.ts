import { isHaplokitError, NULL_ID, type TaskOptions, type Wording } from "@haplokit/core";
import { option, wording } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { newickLabel } from "@haplokit/core/internal/text";
import type { NodeId } from "@haplokit/tables";
import { checkPrecision } from "@haplokit/tables/internal/rows";
import type { TreeBase } from "../tree/tree-base.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { writeFixed } from "./fixed-decimals.ts";
import { labeller, type NodeLabels } from "./labels.ts";
import { CHUNK_BYTES, type Pieces } from "./output.ts";

export interface NewickOptions {
  /** The decimals of branch lengths: by default 0 if all times are whole numbers, and otherwise 17. */
  precision?: number;
  /** By default sample `u` is `nu`. Labels are quoted where they need to be. */
  nodeLabels?: NodeLabels;
  /** True by default. */
  includeBranchLengths?: boolean;
}

export const FULL_PRECISION = 17;

const [OPEN, CLOSE, COMMA, COLON, SEMICOLON, LETTER_N] = [40, 41, 44, 58, 59, 110];

/** Writes a tree wherever it has moved to. */
export class NewickWriter {
  readonly #tree: TreeBase;
  readonly #labelOf: ((node: NodeId) => string) | undefined;
  readonly #precision: number | undefined;
  readonly #output = new ByteBuilder();

  constructor(tree: TreeBase, options: NewickOptions, punctuation?: RegExp) {
    const ts = tree.treeSequence;
    const { precision = ts.discreteTime ? 0 : FULL_PRECISION, includeBranchLengths = true, nodeLabels } = options;
    checkPrecision(precision);
    const labelOf = labeller(ts, nodeLabels);
    this.#tree = tree;
    this.#labelOf = nodeLabels && ((node) => newickLabel(labelOf(node), punctuation));
    this.#precision = includeBranchLengths ? precision : undefined;
  }

  *pieces(root: NodeId): Generator<Uint8Array> {
    for (let next = root; next !== NULL_ID; ) {
      this.#output.clear();
      next = this.#writeFrom(next, root);
      yield this.#output.view();
    }
  }

  /** Writes about a chunk, and returns the node to go on from, or -1 at the end. */
  #writeFrom(start: NodeId, root: NodeId): NodeId {
    const { parentArray, leftChildArray, rightSibArray } = this.#tree;
    const output = this.#output;
    let node = start;
    while (output.length < CHUNK_BYTES) {
      for (; leftChildArray[node] !== NULL_ID; node = leftChildArray[node]) output.byte(OPEN);
      for (; node !== root && rightSibArray[node] === NULL_ID; node = parentArray[node]) this.#writeNode(node, CLOSE);
      this.#writeNode(node, node === root ? SEMICOLON : COMMA);
      if (node === root) return NULL_ID;
      node = rightSibArray[node];
    }
    return node;
  }

  #writeNode(node: NodeId, ending: number): void {
    const output = this.#output;
    if (this.#labelOf) {
      output.text(this.#labelOf(node));
    } else if (this.#tree.isSample(node)) {
      output.byte(LETTER_N);
      output.integer(node);
    }
    if (this.#precision !== undefined && ending !== SEMICOLON) {
      output.byte(COLON);
      writeFixed(output, this.#tree.branchLength(node), this.#precision);
    }
    output.byte(ending);
  }
}

export interface NewickFileOptions extends NewickOptions, TaskOptions {
  /** Write only this tree. By default all are written, but for those without edges, such as a chromosome's flanks. */
  index?: number;
  /** Write a line for each root, instead of refusing a tree that has several. */
  eachRoot?: boolean;
}

export interface TreeSource extends TreeSequenceBase {
  trees(): Iterable<TreeBase>;
  atIndex(index: number): TreeBase;
}

/** Throws unless each of `trees` has one root. It is run before anything is written. */
export function checkRoots(trees: Iterable<TreeBase>, hint: Wording): void {
  try {
    for (const tree of trees) tree.root;
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ hint }) : error;
  }
}

/** The trees that have edges, or all of them if none has. `onWarning` hears of those that are left out. */
export function* treesWithEdges(ts: TreeSource, onWarning?: TaskOptions["onWarning"]): Generator<TreeBase> {
  let skipped = 0;
  for (const tree of ts.trees()) {
    if (tree.numEdges > 0 || ts.numEdges === 0) yield tree;
    else skipped++;
  }
  if (skipped > 0) onWarning?.(`left out ${skipped} of the ${ts.numTrees} trees, for having no edges`);
}

/** A tree a line. */
export function* newickLines(ts: TreeSource, options: NewickFileOptions): Pieces {
  const { index, eachRoot, onProgress, onWarning } = options;
  const only = index === undefined ? undefined : [ts.atIndex(index)];
  if (!eachRoot)
    checkRoots(
      only ?? treesWithEdges(ts),
      wording`Newick holds one root a line. Write each root with ${option("eachRoot")}, or choose another tree by its index.`,
    );
  let writer: NewickWriter | undefined;
  for (const tree of only ?? treesWithEdges(ts, onWarning)) {
    writer ??= new NewickWriter(tree, options);
    for (const root of tree.roots) {
      yield* writer.pieces(root);
      yield "\n";
    }
    onProgress?.({ done: tree.index + 1, total: ts.numTrees, unit: "trees" });
  }
}
