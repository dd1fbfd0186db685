// A labelling is a series of choices, and its rank is the number that has those choices as its digits.
import { postorder } from "../clade.ts";
import { binomial, rankCombination, unrankCombination } from "./combinations.ts";
import { runsOf, type Shape } from "./shape.ts";

/** Gives the places in `pool` of `count` labels for `clades`, ascending. */
type Chooser = (pool: readonly number[], count: number, clades: readonly Shape[]) => number[];

const isSameShape = (a: Shape, b: Shape) => a.numLeaves === b.numLeaves && a.shape === b.shape;

/** Hands `labels` down to the leaves. Each run of children of one shape gets its share, and then each child in it. */
function deal(root: Shape, labels: number[], choose: Chooser): void {
  const take = (pool: number[], count: number, clades: readonly Shape[]) =>
    choose(pool, count, clades)
      .toReversed()
      .map((place) => pool.splice(place, 1)[0])
      .reverse();
  // A run waits here with its parent's labels, and a child with its run's.
  const stack: [Shape | Shape[], number[]][] = [[root, labels]];
  for (let step = stack.pop(); step; step = stack.pop()) {
    const [next, pool] = step;
    if (Array.isArray(next)) {
      const share = take(pool, next.length * next[0].numLeaves, next);
      for (const child of next.toReversed()) stack.push([child, share]);
      continue;
    }
    // Children of one shape could swap places, so each takes the least label that is left.
    next.label = pool.shift() as number;
    const own = [next.label, ...take(pool, next.numLeaves - 1, [next])];
    const runs = runsOf(next.children, isSameShape);
    for (const run of runs.reverse()) stack.push([run, own]);
  }
}

const upTo = (length: number) => Array.from({ length }, (_, i) => i);

/** The orders of the leaves, over the symmetries of the shape. */
export function countLabellings(root: Shape): bigint {
  const factorial = (n: number) => upTo(n).reduce((product, i) => product * BigInt(i + 1), 1n);
  const runs = postorder(root).flatMap(({ children }) => runsOf(children, isSameShape));
  return runs.reduce((count, run) => count / factorial(run.length), factorial(root.numLeaves));
}

export function rankLabelling(root: Shape): bigint {
  const labelsOf = (clades: readonly Shape[]) =>
    clades
      .flatMap(postorder)
      .filter(({ numLeaves }) => numLeaves === 1)
      .map(({ label }) => label);
  let rank = 0n;
  deal(
    root,
    labelsOf([root]).sort((a, b) => a - b),
    (pool, count, clades) => {
      const wanted = new Set(labelsOf(clades));
      const places = upTo(pool.length).filter((place) => wanted.has(pool[place]));
      rank = rank * binomial(BigInt(pool.length), count) + rankCombination(places.map(BigInt), BigInt(pool.length));
      return places;
    },
  );
  return rank;
}

/** Labels the leaves, from 0. */
export function applyLabelling(root: Shape, rank: bigint): Shape {
  let [rest, ways] = [rank, countLabellings(root)];
  deal(root, upTo(root.numLeaves), (pool, count) => {
    ways /= binomial(BigInt(pool.length), count);
    const places = unrankCombination(rest / ways, BigInt(pool.length), count);
    rest %= ways;
    return places.map(Number);
  });
  return root;
}
