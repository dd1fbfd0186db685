import { Random } from "@haplokit/core";
import { checkWhole } from "@haplokit/core/internal";
import type { Tree } from "@haplokit/trees";
import { type BuildOptions, buildTree, checkLeafCount, fork, leaf } from "./clade.ts";
import { checkOptions } from "./option-keys.ts";

/** Leaves from left to right, where `split` gives the sizes of the children of a clade of a size. */
function generate(numLeaves: number, split: (size: number) => number[], options: BuildOptions): Tree {
  checkLeafCount(numLeaves, 2);
  const root = fork([]);
  const open = [{ clade: root, first: 0, size: numLeaves }];
  for (const { clade, first, size } of open) {
    let next = first;
    for (const part of split(size)) {
      const child = part === 1 ? leaf(next) : fork([]);
      clade.children.push(child);
      if (part > 1) open.push({ clade: child, first: next, size: part });
      next += part;
    }
  }
  return buildTree(root, options);
}

/** Every leaf is a child of the root. */
export function generateStar(numLeaves: number, options: BuildOptions = {}): Tree {
  checkOptions("generateStar", options);
  return generate(numLeaves, (size) => Array(size).fill(1), options);
}

/** A ladder, from which leaf 0 branches off first. */
export function generateComb(numLeaves: number, options: BuildOptions = {}): Tree {
  checkOptions("generateComb", options);
  return generate(numLeaves, (size) => [1, size - 1], options);
}

/** A node's leaves are shared evenly among `arity` children (2 by default), and the last takes the remainder too. */
export function generateBalanced(numLeaves: number, options: BuildOptions & { arity?: number } = {}): Tree {
  const { arity = 2 } = checkOptions("generateBalanced", options);
  checkWhole("the arity", arity, 2);
  const split = (size: number) => {
    const share = Math.floor(size / arity);
    return share === 0 ? Array(size).fill(1) : [...Array(arity - 1).fill(share), size - share * (arity - 1)];
  };
  return generate(numLeaves, split, options);
}

/** Each labelled binary tree is equally likely. The same `randomSeed` gives the same tree, though not tskit's. */
export function generateRandomBinary(numLeaves: number, options: BuildOptions & { randomSeed?: number } = {}): Tree {
  checkOptions("generateRandomBinary", options);
  checkLeafCount(numLeaves, 2);
  const random = new Random(options.randomSeed ?? Math.floor(Math.random() * 2 ** 32));
  const clades = [leaf(0)];
  // Rémy's method: each leaf joins above any one of the nodes so far.
  for (let label = 1; label < numLeaves; label++) {
    const chosen = clades[random.below(clades.length)];
    const pair = [{ children: chosen.children.splice(0), label: chosen.label }, leaf(label)];
    chosen.children.push(...pair);
    clades.push(...pair);
  }
  return buildTree(clades[0], options);
}
