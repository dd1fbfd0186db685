// Shapes go by their children's sizes as an ascending list, and then by the shapes within each run of equal sizes.
import type { Clade } from "../clade.ts";
import { rankMultiset, unrankMultiset } from "./combinations.ts";
import { countForestsFrom, countRuns, countShapes } from "./shape-counts.ts";

/** A clade whose children are in order of size, then of shape rank, then of least label. */
export interface Shape extends Clade {
  readonly children: Shape[];
  readonly numLeaves: number;
  readonly shape: bigint;
}

/** Splits `items` wherever one is not like the one before. */
export function runsOf<Item>(items: readonly Item[], areAlike: (a: Item, b: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && areAlike(items[i - 1], item)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}

/** The rank of the shape that has these children, in order. */
function rankShape(children: readonly Shape[], numLeaves: number): bigint {
  let [earlier, within, ways] = [0n, 0n, 1n];
  let [leaves, size] = [numLeaves, 1];
  for (const run of runsOf(children, (a, b) => a.numLeaves === b.numLeaves)) {
    for (; size <= run[0].numLeaves; size++) {
      // A list of sizes comes earlier if it has more copies of this one.
      const ours = size === run[0].numLeaves ? run.length : 0;
      for (let copies = ours + 1; copies * size <= leaves; copies++)
        earlier += ways * countForestsFrom(leaves, size, copies);
    }
    const choices = countRuns(run[0].numLeaves, run.length);
    within =
      within * choices +
      rankMultiset(
        run.map(({ shape }) => shape),
        countShapes(run[0].numLeaves),
      );
    ways *= choices;
    leaves -= run[0].numLeaves * run.length;
  }
  return earlier + within;
}

function childrenOf({ numLeaves, shape }: Shape): Shape[] {
  const runs: [size: number, copies: number][] = [];
  let [rest, ways] = [shape, 1n];
  for (let leaves = numLeaves, size = 1; leaves > 0; size++) {
    let copies = Math.floor(leaves / size);
    for (; copies > 0; copies--) {
      const count = ways * countForestsFrom(leaves, size, copies);
      if (rest < count) break;
      rest -= count;
    }
    if (copies === 0) continue;
    runs.push([size, copies]);
    ways *= countRuns(size, copies);
    leaves -= size * copies;
  }
  return runs.flatMap(([size, copies]) => {
    ways /= countRuns(size, copies);
    const shapes = unrankMultiset(rest / ways, countShapes(size), copies);
    rest %= ways;
    return shapes.map((rank) => ({ children: [], label: -1, numLeaves: size, shape: rank }));
  });
}

/** Its leaves have no labels yet. */
export function unrankShape(numLeaves: number, shape: bigint): Shape {
  const clades: Shape[] = [{ children: [], label: -1, numLeaves, shape }];
  for (const clade of clades) {
    if (clade.numLeaves === 1) continue;
    clade.children.push(...childrenOf(clade));
    clades.push(...clade.children);
  }
  return clades[0];
}

export const leafShape = (label: number): Shape => ({ children: [], label, numLeaves: 1, shape: 0n });

/** The clade of these children, whose label is the least of theirs. */
export function forkShape(unsorted: readonly Shape[]): Shape {
  const children = unsorted.toSorted(
    (a, b) => a.numLeaves - b.numLeaves || Number(a.shape - b.shape) || a.label - b.label,
  );
  const numLeaves = children.reduce((sum, child) => sum + child.numLeaves, 0);
  return {
    children,
    numLeaves,
    label: Math.min(...children.map(({ label }) => label)),
    shape: rankShape(children, numLeaves),
  };
}
