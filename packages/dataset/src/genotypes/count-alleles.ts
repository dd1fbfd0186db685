import { MISSING_DATA, type TaskOptions } from "@haplokit/core";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import type { Contents } from "../contents.ts";
import { compareText } from "../metadata/order.ts";
import { cellText, type MetadataValue } from "../metadata/values.ts";
import type { SiteSelection } from "../sites.ts";
import type { SampleOptions } from "./alignments.ts";
import { variantsOf } from "./variants.ts";

export interface CountOptions extends SiteSelection, SampleOptions, TaskOptions {
  /** A metadata field, or each sample id's group, which leaves out other samples. Without it there is one group, `all`. */
  groupBy?: string | ReadonlyMap<string, string>;
  /** Merges groups, as `groupLineages` or `aggregate` in `@haplokit/taxonomy` gives them. Others stay as they are. */
  aggregation?: ReadonlyMap<string, string>;
}

type ByAllele = Readonly<Record<"A" | "C" | "G" | "T" | "-", number>>;

/** What one group carries at one site. */
export interface AlleleCounts {
  /** Counted from 1. */
  readonly genomePosition: number;
  readonly group: string;
  /** The size of the group: `numCalled + numAmbiguous + numMissing`. */
  readonly numSamples: number;
  /** The sum of `counts`. */
  readonly numCalled: number;
  readonly numAmbiguous: number;
  readonly numMissing: number;
  readonly counts: ByAllele;
  /** Each count over `numCalled`, which is NaN where that is 0. */
  readonly frequencies: ByAllele;
}

/** A group's tallies: the five alleles at their codes, then these. */
const [AMBIGUOUS, MISSING, NUM_TALLIES] = [5, 6, 7];
const TALLY_OF_BYTE = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  byte === (MISSING_DATA & 0xff) ? MISSING : Math.min(byte, AMBIGUOUS),
);

/** The samples to count, left undefined for all so that their ids need not be read, and the group of each. */
async function groupsOf(
  { samples }: Contents,
  { groupBy, samples: given, signal }: CountOptions,
): Promise<{ ids?: string[]; groups: string[] }> {
  if (typeof groupBy === "object") {
    await samples.indexesOf(groupBy.keys(), signal);
    const ids = [...new Set(given ?? groupBy.keys())];
    await samples.indexesOf(ids);
    const grouped = ids.filter((id) => groupBy.has(id));
    return { ids: grouped, groups: grouped.map((id) => groupBy.get(id) as string) };
  }
  const ids = given && [...new Set(given)];
  const indexes = await samples.indexesOf(ids, signal);
  if (groupBy === undefined) return { ids, groups: Array.from(indexes, () => "all") };
  return {
    ids,
    groups: Array.from<MetadataValue, string>(await samples.column(groupBy, ids && indexes, signal), cellText),
  };
}

export async function* countAlleles(contents: Contents, options: CountOptions): AsyncGenerator<AlleleCounts, void> {
  if (options.aggregation && options.groupBy === undefined)
    throw invalidOption(wording`an aggregation needs ${option("groupBy")}`);
  const { ids, groups } = await groupsOf(contents, options);
  const merged = groups.map((group) => options.aggregation?.get(group) ?? group);
  const names = [...new Set(merged)].sort(compareText);
  const startOfName = new Map(names.map((name, i) => [name, i * NUM_TALLIES]));
  const starts = Int32Array.from(merged, (name) => startOfName.get(name) as number);
  const tallies = new Int32Array(names.length * NUM_TALLIES);
  for await (const { genomePosition, genotypes } of variantsOf(contents, { ...options, samples: ids })) {
    tally(genotypes, starts, tallies.fill(0));
    for (const [group, start] of startOfName) yield summarise(genomePosition, group, tallies.subarray(start));
  }
}

function tally(genotypes: Int8Array, starts: Int32Array, tallies: Int32Array): void {
  for (let i = 0; i < genotypes.length; i++) tallies[starts[i] + TALLY_OF_BYTE[genotypes[i] & 0xff]]++;
}

function summarise(genomePosition: number, group: string, tallies: Int32Array): AlleleCounts {
  const [A, C, G, T, gaps, numAmbiguous, numMissing] = tallies;
  const numCalled = A + C + G + T + gaps;
  const over = (total: number) => ({ A: A / total, C: C / total, G: G / total, T: T / total, "-": gaps / total });
  const numSamples = numCalled + numAmbiguous + numMissing;
  return {
    genomePosition,
    group,
    numSamples,
    numCalled,
    numAmbiguous,
    numMissing,
    counts: over(1),
    frequencies: over(numCalled),
  };
}
