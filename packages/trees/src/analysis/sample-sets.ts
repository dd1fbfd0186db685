import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { NODE_IS_SAMPLE, type NodeId } from "@haplokit/tables";
import type { SampleSelection } from "../samples.ts";
import type { TreeSequence } from "../tree-sequence.ts";
import { isList } from "./windows.ts";

/** Node ids, or a selection as `ts.samples` takes it: `{ population: { name: "YRI" } }`. */
export type SampleSet = ArrayLike<NodeId> | SampleSelection;

/** One set, a list of sets, or a map of sets by name. */
export type SampleSets = SampleSet | readonly SampleSet[] | ReadonlyMap<string, SampleSet>;

export interface NamedSets {
  members: Int32Array[];
  /** A set in a list is named by its place. */
  names: string[];
  /** Whether one set was given, and not in a list or map. */
  isAlone: boolean;
}

function entriesOf(given: SampleSets): [string, SampleSet][] | undefined {
  if (given instanceof Map) return Array.from(given, ([name, set]) => [String(name), set]);
  if (Array.isArray(given) && typeof given[0] !== "number") return given.map((set, place) => [String(place), set]);
  return undefined;
}

const titleOf = (name: string): string => `sample set ${/^\d+$/.test(name) ? name : quote(name)}`;

function membersOf(ts: TreeSequence, set: SampleSet, title: string): ArrayLike<number> {
  if (typeof set !== "object" || set === null)
    throw invalidOption(`${title} must be a list of node ids or a selection`);
  const members = isList(set) ? (set as ArrayLike<number>) : ts.samples(set);
  if (members.length > 0) return members;
  const cause = isList(set) ? "" : `: its selection matches none of the ${ts.numSamples} samples`;
  throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", `${title} is empty${cause}`);
}

/** `title` names the list that holds `node`. */
export function checkNode({ numNodes }: TreeSequence, node: number, title: string): void {
  if (Number.isInteger(node) && node >= 0 && node < numNodes) return;
  const reason = `${title} has ${typeof node === "string" ? quote(node) : node}, but node ids go from 0 to ${numNodes - 1}`;
  throw new HaplokitError("HAPLOKIT_ID_OUT_OF_RANGE", reason);
}

/** The sets of an analysis's options, or all the samples as one. With `anyNodes`, members need not be samples. */
export function resolveSampleSets(
  ts: TreeSequence,
  options: { sampleSets?: SampleSets },
  { anyNodes = false } = {},
): NamedSets {
  // tskit takes the sets as an argument of their own, and here that would read as no options at all.
  if (typeof options !== "object" || options === null || Symbol.iterator in options)
    throw invalidOption("sample sets must be given as { sampleSets }");
  const { sampleSets: given = {} } = options;
  const listed = entriesOf(given);
  const entries = listed ?? [["0", given as SampleSet]];
  if (entries.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_SAMPLE_SET", "no sample sets are given");
  const { flags } = ts.tables.nodes;
  const lastSeenIn = new Int32Array(ts.numNodes);
  const members = entries.map(([name, set], place) => {
    const title = titleOf(name);
    const nodes = membersOf(ts, set, title);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      checkNode(ts, node, title);
      if (!anyNodes && !(flags[node] & NODE_IS_SAMPLE))
        throw new HaplokitError("HAPLOKIT_NOT_A_SAMPLE", `${title} has node ${node}, which is not a sample`);
      if (lastSeenIn[node] === place + 1)
        throw new HaplokitError("HAPLOKIT_DUPLICATE_SAMPLE", `${title} lists node ${node} twice`);
      lastSeenIn[node] = place + 1;
    }
    return new Int32Array(nodes);
  });
  return { members, names: entries.map(([name]) => name), isAlone: !listed };
}

/** Each node's set, or -1. If a node has two, the error says that the sets of `analysis` must not overlap. */
export function setOfEachNode(ts: TreeSequence, { members, names }: NamedSets, analysis: string): Int32Array {
  const setOf = new Int32Array(ts.numNodes).fill(NULL_ID);
  members.forEach((nodes, set) => {
    for (const node of nodes) {
      if (setOf[node] !== NULL_ID) {
        const both = `${titleOf(names[setOf[node]])} and ${titleOf(names[set])}`;
        const reason = `node ${node} is in both ${both}, but the sets of ${analysis} must not overlap`;
        throw new HaplokitError("HAPLOKIT_SAMPLE_SETS_OVERLAP", reason);
      }
      setOf[node] = set;
    }
  });
  return setOf;
}
