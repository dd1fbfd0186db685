import { MAX_CHAINED_SEEDS } from "../tuning.ts";
import { type Block, pointAfter } from "./path.ts";

export interface Chain {
  /** In order along both sequences. What two of them share is left out of both, since their gap may lie anywhere in it. */
  readonly seeds: readonly Block[];
  /** The bases that they covered before that. */
  readonly covered: number;
}

const overlapOf = (earlier: Block, later: Block): number =>
  Math.max(0, earlier.length + Math.max(earlier.query - later.query, earlier.reference - later.reference));

/** The seeds that follow each other in both sequences and cover the most. */
export function bestChain(found: readonly Block[]): Chain {
  const seeds = found
    .toSorted((a, b) => b.length - a.length)
    .slice(0, MAX_CHAINED_SEEDS)
    .sort((a, b) => a.query - b.query);
  const covered = Int32Array.from(seeds, ({ length }) => length);
  const previous = new Int32Array(seeds.length).fill(-1);
  let best = seeds.length - 1;
  for (const [i, seed] of seeds.entries()) {
    for (let j = 0; j < i; j++) {
      const overlap = overlapOf(seeds[j], seed);
      const total = covered[j] + seed.length - overlap;
      if (total <= covered[i] || overlap >= Math.min(seed.length, seeds[j].length)) continue;
      covered[i] = total;
      previous[i] = j;
    }
  }
  for (let i = best; i >= 0; i--) if (covered[i] > covered[best]) best = i;

  const chain: Block[] = [];
  for (let i = best; i >= 0; i = previous[i]) chain.push(seeds[i]);
  chain.reverse();
  const trimmed = chain.map((seed, i) => {
    const head = i > 0 ? overlapOf(chain[i - 1], seed) : 0;
    const tail = i + 1 < chain.length ? overlapOf(seed, chain[i + 1]) : 0;
    return { ...pointAfter(seed, head), length: seed.length - head - tail };
  });
  return { seeds: trimmed.filter(({ length }) => length > 0), covered: covered[best] ?? 0 };
}
