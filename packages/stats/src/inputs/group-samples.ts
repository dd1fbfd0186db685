import { HaplokitError, NULL_ID, type TaskOptions } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { pushTo } from "@haplokit/core/internal/collections";
import type { NodeId } from "@haplokit/tables";
import { metadataAt } from "@haplokit/tables/internal/metadata";
import type { SampleSelection, TreeSequence } from "@haplokit/trees";
import { populationNames } from "@haplokit/trees/internal";
import { checkOptions } from "../option-keys.ts";

function grouped<Key>(samples: Int32Array, keyOf: (node: NodeId) => Key | undefined): [Key, Int32Array][] {
  const groups = new Map<Key, number[]>();
  for (const node of samples) {
    const key = keyOf(node);
    if (key !== undefined) pushTo(groups, key, node);
  }
  return Array.from(groups, ([key, nodes]) => [key, new Int32Array(nodes)]);
}

const nameFrom = (value: unknown): string | undefined =>
  value === undefined || typeof value === "object" || value === "" ? undefined : String(value);

/**
 * A set for each population that has samples, in order of id. It has the population's `name`, or without one its id,
 * or `NAME#ID` if the name is not its alone.
 */
export function samplesByPopulation(ts: TreeSequence, selection?: SampleSelection): Map<string, Int32Array> {
  const { nodes } = ts.tables;
  const populationOf = (node: NodeId) => (nodes.population[node] === NULL_ID ? undefined : nodes.population[node]);
  const groups = grouped(ts.samples(selection), populationOf).sort(([a], [b]) => a - b);
  if (groups.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", "no sample has a population");
  const names = populationNames(ts);
  return new Map(groups.map(([id, samples]) => [names[id], samples]));
}

/**
 * A set for each value of `key`, in order of first sample. The key is a dotted path that starts with `node`,
 * `individual` or `population`, or a function that names a sample's set. Samples without a value are left out.
 */
export function groupSamples(
  ts: TreeSequence,
  key: string | ((node: NodeId) => string | undefined),
  selection?: SampleSelection,
): Map<string, Int32Array> {
  const samples = ts.samples(selection);
  const groups = grouped(samples, typeof key === "function" ? key : metadataKey(ts, key));
  if (groups.length > 0) return new Map(groups);
  const what = typeof key === "function" ? "a set" : `a value for ${quote(key)}`;
  throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", `none of the ${samples.length} samples has ${what}`);
}

/**
 * A set for each name, from node ids or from a condition as `ts.samplesWhere` takes it. Samples outside `selection` are
 * left out of every set.
 */
export async function namedSampleSets(
  ts: TreeSequence,
  sets: ReadonlyMap<string, ArrayLike<NodeId> | string>,
  selection?: SampleSelection,
  options?: TaskOptions,
): Promise<Map<string, NodeId[]>> {
  checkOptions("namedSampleSets selection", selection);
  checkOptions("namedSampleSets", options);
  // An id that is no sample's stays in, so that the analysis refuses it.
  const isLeftOut = new Uint8Array(ts.numNodes);
  for (const node of ts.samples()) isLeftOut[node] = 1;
  for (const node of ts.samples(selection)) isLeftOut[node] = 0;
  const named = new Map<string, NodeId[]>();
  for (const [name, set] of sets) {
    const nodes = Array.from(typeof set === "string" ? await ts.samplesWhere(set, options) : set);
    named.set(
      name,
      nodes.filter((node) => !isLeftOut[node]),
    );
  }
  return named;
}

function metadataKey(ts: TreeSequence, key: string): (node: NodeId) => string | undefined {
  const names = new Map<NodeId, string | undefined>();
  ts.samples({ where: (metadata, node) => names.set(node, nameFrom(metadataAt(metadata, key))) });
  return (node) => names.get(node);
}
