import { NULL_ID } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";

/**
 * `inorder` visits a node after the first half of its children. `timeasc` goes by time, then id. `minlex_postorder`
 * takes first the child with the least leaf below it, so it does not depend on how the tree was reached.
 */
export type TraversalOrder =
  "preorder" | "postorder" | "inorder" | "levelorder" | "breadthfirst" | "timeasc" | "timedesc" | "minlex_postorder";

interface Links {
  readonly virtualRoot: number;
  readonly roots: number[];
  readonly leftChildArray: Int32Array;
  readonly rightChildArray: Int32Array;
  readonly leftSibArray: Int32Array;
  readonly rightSibArray: Int32Array;
  parent(node: number): number;
  children(node: number): number[];
  time(node: number): number;
}

type Traversal = (tree: Links, roots: number[]) => number[];

/** Each node before its children, which come from the first to the last or the other way about. */
function parentsFirst(tree: Links, stack: number[], isMirrored: boolean): number[] {
  const firstPushed = isMirrored ? tree.leftChildArray : tree.rightChildArray;
  const nextPushed = isMirrored ? tree.rightSibArray : tree.leftSibArray;
  const nodes = [];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    nodes.push(node);
    if (node === tree.virtualRoot) for (const root of isMirrored ? tree.roots : tree.roots.reverse()) stack.push(root);
    else for (let child = firstPushed[node]; child !== NULL_ID; child = nextPushed[child]) stack.push(child);
  }
  return nodes;
}

const preorder: Traversal = (tree, roots) => parentsFirst(tree, roots.toReversed(), false);
const postorder: Traversal = (tree, roots) => parentsFirst(tree, [...roots], true).reverse();

const inorder: Traversal = (tree, roots) => {
  const nodes = [];
  // A node that is ready to be visited waits on the stack as its complement.
  const stack = roots.toReversed();
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    if (top < 0) {
      nodes.push(~top);
      continue;
    }
    const children = tree.children(top);
    children.splice(children.length >> 1, 0, ~top);
    for (const next of children.reverse()) stack.push(next);
  }
  return nodes;
};

const levelorder: Traversal = (tree, roots) => {
  const nodes = [...roots];
  for (const node of nodes) for (const child of tree.children(node)) nodes.push(child);
  return nodes;
};

const timeasc: Traversal = (tree, roots) => preorder(tree, roots).sort((a, b) => tree.time(a) - tree.time(b) || a - b);

const minlexPostorder: Traversal = (tree, roots) => {
  const minLeaves = new Map<number, number>();
  const minLeafOf = (node: number) => minLeaves.get(node) ?? node;
  for (const node of postorder(tree, roots)) {
    const parent = tree.parent(node);
    if (parent !== NULL_ID) minLeaves.set(parent, Math.min(minLeafOf(node), minLeaves.get(parent) ?? Infinity));
  }
  const byLeastLeaf = (a: number, b: number) => minLeafOf(a) - minLeafOf(b);
  const nodes = [];
  const stack = roots.toSorted(byLeastLeaf);
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    nodes.push(node);
    for (const child of tree.children(node).sort(byLeastLeaf)) stack.push(child);
  }
  return nodes.reverse();
};

const TRAVERSALS: Record<TraversalOrder, Traversal> = {
  preorder,
  postorder,
  inorder,
  levelorder,
  breadthfirst: levelorder,
  timeasc,
  timedesc: (tree, roots) => timeasc(tree, roots).reverse(),
  minlex_postorder: minlexPostorder,
};

export function traverse(tree: Links, roots: number[], order: TraversalOrder): number[] {
  if (Object.hasOwn(TRAVERSALS, order)) return TRAVERSALS[order](tree, roots);
  throw invalidOption(`there is no order ${quote(String(order))}`, `Use one of ${Object.keys(TRAVERSALS).join(", ")}.`);
}
