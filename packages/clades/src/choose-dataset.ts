import { referenceOf } from "./align/align-genome.ts";
import { basesOf, otherStrand } from "./align/bases.ts";
import { bestChain } from "./align/chain.ts";
import { DEFAULT_PARAMETERS } from "./align/parameters.ts";
import { SeedFinder } from "./align/seeds.ts";
import type { CladeDataset } from "./dataset/dataset.ts";
import { memoize } from "./memoize.ts";
import { Sequence } from "./sequence.ts";
import { MIN_BASES_TO_CHOOSE } from "./tuning.ts";

/** Each dataset has its own idea of a seed, so the same one is used to compare them. */
const finderOf = /* @__PURE__ */ memoize(
  (dataset: CladeDataset) => new SeedFinder(referenceOf(dataset).certain, { ...DEFAULT_PARAMETERS, kmerDistance: 10 }),
);

/** The dataset whose reference shares the most bases with a sequence, on either strand, or undefined if none is related. */
export function chooseDataset(datasets: readonly CladeDataset[], sequence: string): CladeDataset | undefined {
  const { bases } = basesOf(sequence, true);
  const strands = [bases, new Sequence(otherStrand(bases.codes))];
  const shared = datasets.map((dataset) => Math.max(...strands.map((strand) => sharedBases(dataset, strand))));
  const most = Math.max(...shared);
  return most >= MIN_BASES_TO_CHOOSE ? datasets[shared.indexOf(most)] : undefined;
}

function sharedBases(dataset: CladeDataset, bases: Sequence): number {
  const { codes } = referenceOf(dataset).certain;
  let shared = 0;
  for (const { reference, query, length } of bestChain(finderOf(dataset).find(bases)).seeds) {
    for (let i = 0; i < length; i++) if (codes[reference + i] === bases.codes[query + i]) shared++;
  }
  return shared;
}
