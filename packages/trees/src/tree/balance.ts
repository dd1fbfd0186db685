// The measures of Shao and Sokal (1990), "Tree balance".
import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { TreeBase } from "./tree-base.ts";

/** For each node, a value worked out from its parent's. Roots have `atRoot`. */
export function fromParents(
  tree: TreeBase,
  atRoot: number,
  below: (value: number, parent: number) => number,
): Float64Array {
  const values = new Float64Array(tree.virtualRoot);
  for (const node of tree.nodes()) {
    const parent = tree.parentArray[node];
    values[node] = parent === NULL_ID ? atRoot : below(values[parent], parent);
  }
  return values;
}

export function sackinIndex(tree: TreeBase): number {
  const depth = fromParents(tree, 0, (above) => above + 1);
  return tree.leaves().reduce((total, leaf) => total + depth[leaf], 0);
}

export function collessIndex(tree: TreeBase): number {
  const numLeaves = new Int32Array(tree.virtualRoot);
  let total = 0;
  for (const node of tree.nodes({ root: tree.root, order: "postorder" })) {
    const children = tree.children(node);
    if (children.length === 0) {
      numLeaves[node] = 1;
    } else if (children.length === 2) {
      numLeaves[node] = numLeaves[children[0]] + numLeaves[children[1]];
      total += Math.abs(numLeaves[children[0]] - numLeaves[children[1]]);
    } else {
      const reason = `the Colless index needs a binary tree, but node ${node} has ${children.length} children`;
      throw new HaplokitError("HAPLOKIT_TREE_NOT_BINARY", reason);
    }
  }
  return total;
}

export function b1Index(tree: TreeBase): number {
  const longestPath = new Int32Array(tree.virtualRoot);
  let total = 0;
  for (const node of tree.nodes({ order: "postorder" })) {
    const parent = tree.parentArray[node];
    if (parent === NULL_ID) continue;
    if (longestPath[node] > 0) total += 1 / longestPath[node];
    longestPath[parent] = Math.max(longestPath[parent], longestPath[node] + 1);
  }
  return total;
}

export function b2Index(tree: TreeBase, base: number): number {
  if (!(base > 0) || base === 1) throw invalidOption(`${base} cannot be the base of a logarithm`);
  const numChildren = new Int32Array(tree.virtualRoot + 1);
  for (const node of tree.nodes({ root: tree.root }).slice(1)) numChildren[tree.parentArray[node]]++;
  // In logarithms, since the chance of reaching a deep leaf is too small for a float.
  const surprise = fromParents(tree, 0, (above, parent) => above + Math.log(numChildren[parent]));
  return tree.leaves().reduce((total, leaf) => total + Math.exp(-surprise[leaf]) * surprise[leaf], 0) / Math.log(base);
}
