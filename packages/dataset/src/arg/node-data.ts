import { NULL_ID } from "@haplokit/core";
import { checkOptions } from "../option-keys.ts";
import { countingFrom } from "../sites.ts";
import { type Arg, datesOf } from "./arg.ts";

/** Columns with a row for each node. Text that a node's metadata lacks is empty. */
export interface NodeData {
  pango: string[];
  sampleId: string[];
  scorpio: string[];
  nodeId: Int32Array;
  isSample: boolean[];
  isRecombinant: boolean[];
  numMutations: Int32Array;
  date: (string | null)[];
  /** With `inheritanceStats`: the most samples at or below the node in any tree. */
  maxDescendantSamples?: Int32Array;
}

const IS_SAMPLE = 1;
const IS_RECOMBINANT = 1 << 23;

/** The nodes of an sc2ts ARG, which is a `TreeSequence` from `@haplokit/trees`. */
export function nodeData(arg: Arg, options: { inheritanceStats?: boolean } = {}): NodeData {
  const { inheritanceStats = false } = checkOptions("nodeData", options);
  const { nodes, mutations } = arg.tables;
  const date = datesOf(arg, nodes.time);
  const nodeId = countingFrom(0, date.length);
  const [pango, sampleId, scorpio]: string[][] = [[], [], []];
  for (const node of nodeId) {
    const metadata = nodes.metadataObject(node);
    pango.push(String(metadata?.pango ?? ""));
    sampleId.push(String(metadata?.sample_id ?? ""));
    scorpio.push(String(metadata?.scorpio ?? ""));
  }
  const numMutations = new Int32Array(nodeId.length);
  for (const node of mutations.node) numMutations[node]++;
  const [isSample, isRecombinant] = [IS_SAMPLE, IS_RECOMBINANT].map((bit) =>
    Array.from(nodes.flags, (flags) => (flags & bit) !== 0),
  );
  const data = { pango, sampleId, scorpio, nodeId, isSample, isRecombinant, numMutations, date };
  return inheritanceStats ? { ...data, maxDescendantSamples: maxDescendantSamples(arg) } : data;
}

/** From one tree to the next, a count can rise only above an edge that has come in. */
function maxDescendantSamples(arg: Arg): Int32Array {
  const { nodes, edges } = arg.tables;
  const max = Int32Array.from(nodes.flags, (flags) => flags & IS_SAMPLE);
  const lastSeenIn = new Int32Array(max.length);
  const diffs = arg.edgeDiffs();
  let treeNumber = 0;
  for (const tree of arg.trees()) {
    treeNumber++;
    for (const edge of diffs.next().value?.edgesIn ?? []) {
      for (let node = edges.parent[edge]; node !== NULL_ID && lastSeenIn[node] < treeNumber; node = tree.parent(node)) {
        lastSeenIn[node] = treeNumber;
        max[node] = Math.max(max[node], tree.numSamples(node));
      }
    }
  }
  return max;
}
