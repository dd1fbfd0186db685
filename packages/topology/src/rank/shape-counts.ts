// tskit lists the partitions of the leaves one by one, and 50 leaves have 204,226. Here they are counted in a table.
import { multichoose } from "./combinations.ts";

/** By number of leaves. All three grow as they are asked for. */
const shapes = [0n, 1n];
/** `forks[leaves][least]` counts the unordered lists of two or more shapes, each with at least `least` leaves. */
const forks: bigint[][] = [[], []];
const runs: bigint[][] = [];

export function countShapes(numLeaves: number): bigint {
  while (shapes.length <= numLeaves) {
    const leaves = shapes.length;
    const row = Array<bigint>((leaves >> 1) + 1);
    let count = 0n;
    for (let size = leaves >> 1; size >= 1; size--) {
      for (let copies = 1; copies * size <= leaves; copies++) count += countForestsFrom(leaves, size, copies);
      row[size] = count;
    }
    forks.push(row);
    shapes.push(count);
  }
  return shapes[numLeaves];
}

/** The unordered lists of `copies` shapes that each have `size` leaves. */
export function countRuns(size: number, copies: number): bigint {
  runs[size] ??= [];
  runs[size][copies] ??= multichoose(countShapes(size), copies);
  return runs[size][copies];
}

/** The unordered lists of shapes, with `leaves` in all, that have just `copies` of `size` leaves and none smaller. */
export function countForestsFrom(leaves: number, size: number, copies: number): bigint {
  const rest = leaves - copies * size;
  if (rest === 0) return countRuns(size, copies);
  return rest <= size ? 0n : countRuns(size, copies) * (countShapes(rest) + (forks[rest][size + 1] ?? 0n));
}
