import { HaplokitError, type Interval, NULL_ID } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import type { SampleSet, TreeSequence } from "@haplokit/trees";
import { populationNames, resolveSampleSets, setOfEachNode } from "@haplokit/trees/internal";

export interface CountOptions {
  /**
   * A list of sets, or a map of them by name. A set is sample ids, or a selection as `ts.samples` takes it. By default
   * set `i` is the samples of population `i`, and only then may a set be empty.
   */
  sampleSets?: readonly SampleSet[] | ReadonlyMap<string, SampleSet>;
}

export interface SampleSets {
  readonly names: readonly string[];
  /** The indexes of the sets that have samples. */
  readonly filled: readonly number[];
  /** Each node's set, or -1. */
  readonly setOf: Int32Array;
}

/** One tree of this many sets already embeds 65,535 topologies. */
const MAX_SETS = 16;

function namedSets(ts: TreeSequence, options: CountOptions): Omit<SampleSets, "filled"> {
  const sets = resolveSampleSets(ts, options);
  if (!sets.isAlone) return { names: sets.names, setOf: setOfEachNode(ts, sets, "a topology") };
  if (options.sampleSets !== undefined) throw invalidOption("sampleSets must be a list or a Map of sets");
  const { population } = ts.tables.nodes;
  const setOf = new Int32Array(ts.numNodes).fill(NULL_ID);
  for (const sample of ts.samples()) setOf[sample] = population[sample];
  if (setOf.some((set) => set !== NULL_ID)) return { names: populationNames(ts), setOf };
  throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", "no sample has a population, so sample sets must be given");
}

function checkLeaves(ts: TreeSequence, setOf: Int32Array, { left, right }: Interval): void {
  const { parent, left: starts, right: ends } = ts.tables.edges;
  for (let edge = 0; edge < parent.length; edge++) {
    if (setOf[parent[edge]] === NULL_ID || ends[edge] <= left || starts[edge] >= right) continue;
    const { index } = ts.at(Math.max(left, starts[edge]));
    const reason = `sample ${parent[edge]} is not a leaf of tree ${index}, so it cannot be a tip of a topology`;
    throw new HaplokitError("HAPLOKIT_SAMPLE_NOT_A_LEAF", reason, {
      hint: "Leave samples that are ancestors out of the sample sets.",
    });
  }
}

/** Sets whose samples are leaves throughout `interval`, so that a count is not refused when it is half done. */
export function resolveSets(
  ts: TreeSequence,
  options: CountOptions,
  interval: Interval = { left: 0, right: ts.sequenceLength },
): SampleSets {
  const { names, setOf } = namedSets(ts, options);
  const filled = [...new Set(setOf)].filter((set) => set !== NULL_ID).sort((a, b) => a - b);
  if (filled.length > MAX_SETS) {
    throw tooLarge(`a topology of ${filled.length} sample sets`, MAX_SETS, "sets", {
      hint: "Choose a few sets: three have 4 topologies, five have 236 and seven have 39,208.",
    });
  }
  checkLeaves(ts, setOf, interval);
  return { names, filled, setOf };
}
