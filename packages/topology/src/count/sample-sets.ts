import { HaplokitError, invalidOption, NULL_ID, quote } from "@haplokit/core";
import { NODE_IS_SAMPLE, type NodeId } from "@haplokit/tables";
import type { SampleSelection, TreeSequence } from "@haplokit/trees";

type SampleSet = ArrayLike<NodeId> | SampleSelection;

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
const MOST_SETS = 16;

function populationSets(ts: TreeSequence): Omit<SampleSets, "filled"> {
  const { nodes, populations } = ts.tables;
  const names = Array.from({ length: ts.numPopulations }, (_, id) =>
    String(populations.metadataObject(id)?.name ?? id),
  );
  const setOf = new Int32Array(ts.numNodes).fill(NULL_ID);
  for (const sample of ts.samples()) setOf[sample] = nodes.population[sample];
  if (setOf.some((set) => set !== NULL_ID)) return { names, setOf };
  throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", "no sample has a population, so sample sets must be given");
}

function givenSets(ts: TreeSequence, given: NonNullable<CountOptions["sampleSets"]>): Omit<SampleSets, "filled"> {
  if (!(Array.isArray(given) || given instanceof Map))
    throw invalidOption("sampleSets must be a list or a Map of sets");
  const entries: [string | number, SampleSet][] = [...given.entries()];
  if (entries.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", "no sample sets are given");
  const titles = entries.map(([key]) => `sample set ${typeof key === "number" ? key : quote(key)}`);
  const setOf = new Int32Array(ts.numNodes).fill(NULL_ID);
  for (const [index, [, set]] of entries.entries()) {
    const title = titles[index];
    if (typeof set !== "object" || set === null)
      throw invalidOption(`${title} must be a list of node ids or a selection`);
    const members = Array.from("length" in set ? set : ts.samples(set));
    if (members.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", `${title} is empty`);
    for (const node of members) {
      if (!(ts.tables.nodes.flags[node] & NODE_IS_SAMPLE)) {
        throw new HaplokitError("HAPLOKIT_NOT_A_SAMPLE", `${title} has node ${node}, which is not a sample`);
      }
      if (setOf[node] === index)
        throw new HaplokitError("HAPLOKIT_DUPLICATE_SAMPLE", `${title} lists node ${node} twice`);
      if (setOf[node] !== NULL_ID) {
        const reason = `node ${node} is in both ${titles[setOf[node]]} and ${title}, but the sets of a topology must not overlap`;
        throw new HaplokitError("HAPLOKIT_SAMPLE_SETS_OVERLAP", reason);
      }
      setOf[node] = index;
    }
  }
  return { names: entries.map(([key]) => String(key)), setOf };
}

export function resolveSets(ts: TreeSequence, { sampleSets }: CountOptions): SampleSets {
  const { names, setOf } = sampleSets === undefined ? populationSets(ts) : givenSets(ts, sampleSets);
  const filled = [...new Set(setOf)].filter((set) => set !== NULL_ID).sort((a, b) => a - b);
  if (filled.length <= MOST_SETS) return { names, filled, setOf };
  throw new HaplokitError(
    "HAPLOKIT_TOO_LARGE",
    `${filled.length} sample sets are over the limit of ${MOST_SETS} for topologies`,
    {
      hint: "Choose a few sets: three have 4 topologies, five have 236 and seven have 39,208.",
    },
  );
}
