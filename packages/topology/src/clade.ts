import { invalidOption, tooLarge } from "@haplokit/core/internal";
import { NODE_IS_SAMPLE, TableCollection } from "@haplokit/tables";
import { type Tree, TreeSequence } from "@haplokit/trees";

/** A bare branching pattern. */
export interface Clade {
  readonly children: Clade[];
  /** Of a leaf. */
  label: number;
}

export interface BuildOptions {
  /** The length of the tree's sequence: 1 by default. */
  span?: number;
  /** How much older a node is than its oldest child: 1 by default. */
  branchLength?: number;
}

export const leaf = (label: number): Clade => ({ children: [], label });
export const fork = (children: Clade[]): Clade => ({ children, label: -1 });

export function postorder<Node extends { readonly children: readonly Node[] }>(root: Node): Node[] {
  const [nodes, stack] = [[] as Node[], [root]];
  for (let node = stack.pop(); node; node = stack.pop()) {
    nodes.push(node);
    for (const child of node.children) stack.push(child);
  }
  return nodes.reverse();
}

const MAX_LEAVES = 2e6;

export function checkLeafCount(numLeaves: number, min: number): void {
  if (numLeaves > MAX_LEAVES) throw tooLarge(`a tree of ${numLeaves} leaves`, MAX_LEAVES, "leaves");
  if (Number.isSafeInteger(numLeaves) && numLeaves >= min) return;
  throw invalidOption(`the number of leaves must be a whole number from ${min}, not ${numLeaves}`);
}

export function checkBuildOptions({ span = 1, branchLength = 1 }: BuildOptions): void {
  for (const [name, value] of Object.entries({ span, branchLength })) {
    if (!(Number.isFinite(value) && value > 0)) throw invalidOption(`${name} must be above 0, not ${value}`);
  }
}

/** The labels, which must count from 0, become sample ids. Inner nodes follow in postorder. */
export function buildTree(root: Clade, options: BuildOptions): Tree {
  checkBuildOptions(options);
  const { span = 1, branchLength = 1 } = options;
  const tables = new TableCollection(span);
  const clades = postorder(root);
  const times: number[] = [];
  for (const { children } of clades) {
    if (children.length === 0) times[tables.nodes.addRow({ flags: NODE_IS_SAMPLE })] = 0;
  }
  // In postorder, a node's children are the last to have been finished.
  const finished: number[] = [];
  for (const { children, label } of clades) {
    if (children.length === 0) {
      finished.push(label);
      continue;
    }
    const ids = finished.splice(-children.length);
    const time = ids.reduce((oldest, id) => Math.max(oldest, times[id]), 0) + branchLength;
    const parent = tables.nodes.addRow({ time });
    times[parent] = time;
    for (const child of ids) tables.edges.addRow({ left: 0, right: span, parent, child });
    finished.push(parent);
  }
  tables.sort();
  return new TreeSequence(tables).first();
}
