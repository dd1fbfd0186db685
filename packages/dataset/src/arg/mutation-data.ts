import { NULL_ID } from "@haplokit/core";
import { checkOptions } from "../option-keys.ts";
import { countingFrom } from "../sites.ts";
import { type Arg, datesOf } from "./arg.ts";

/** Columns with a row for each mutation. */
export interface MutationData {
  mutationId: Int32Array;
  siteId: Int32Array;
  /** As the ARG has it, which in sc2ts is the genome position counted from 1. */
  position: Float64Array;
  parent: Int32Array;
  node: Int32Array;
  inheritedState: string[];
  derivedState: string[];
  date: (string | null)[];
  /** With `inheritanceStats`: the samples at or below its node, at its site. */
  numDescendants?: Int32Array;
  /** With `inheritanceStats`: those of them that no later mutation at the site changes. */
  numInheritors?: Int32Array;
  /** With `parsimonyStats`: its node's parent, at its site. */
  nodeParent?: Int32Array;
  /** With `parsimonyStats`: the state before its parent mutation, or `N` without one. */
  parentInheritedState?: string[];
  /** With `parsimonyStats`: the node of its parent mutation, or -1. */
  parentMutationNode?: Int32Array;
  /** With `parsimonyStats`: whether it undoes a mutation on the node just above. */
  isImmediateReversion?: boolean[];
}

/** The mutations of an sc2ts ARG, which is a `TreeSequence` from `@haplokit/trees`. */
export function mutationData(
  arg: Arg,
  options: { inheritanceStats?: boolean; parsimonyStats?: boolean } = {},
): MutationData {
  const { inheritanceStats = false, parsimonyStats = false } = checkOptions("mutationData", options);
  const { sites, mutations } = arg.tables;
  const date = datesOf(arg, mutations.time);
  const [siteId, parent, node] = [mutations.site, mutations.parent, mutations.node].map((column) => column.slice());
  const mutationId = countingFrom(0, date.length);
  const position = Float64Array.from(siteId, (site) => sites.position[site]);
  const derivedState = Array.from(mutationId, (id) => mutations.derivedStateOf(id));
  const inheritedState = Array.from(parent, (above, id) =>
    above === NULL_ID ? sites.ancestralStateOf(siteId[id]) : derivedState[above],
  );
  const data: MutationData = { mutationId, siteId, position, parent, node, inheritedState, derivedState, date };
  if (!inheritanceStats && !parsimonyStats) return data;

  const { numDescendants, nodeParent } = placesInTrees(arg);
  if (inheritanceStats) {
    const numInheritors = numDescendants.slice();
    for (const id of mutationId) if (parent[id] !== NULL_ID) numInheritors[parent[id]] -= numDescendants[id];
    Object.assign(data, { numDescendants, numInheritors });
  }
  if (parsimonyStats) {
    const parentInheritedState = Array.from(parent, (above) => inheritedState[above] ?? "N");
    const parentMutationNode = parent.map((above) => node[above] ?? NULL_ID);
    const isImmediateReversion = Array.from(
      parent,
      (above, id) => above !== NULL_ID && derivedState[id] === inheritedState[above] && node[above] === nodeParent[id],
    );
    Object.assign(data, { nodeParent, parentInheritedState, parentMutationNode, isImmediateReversion });
  }
  return data;
}

function placesInTrees(arg: Arg): { numDescendants: Int32Array; nodeParent: Int32Array } {
  const { node } = arg.tables.mutations;
  const offsets = arg.siteMutationOffsets;
  const numDescendants = new Int32Array(node.length);
  const nodeParent = new Int32Array(node.length);
  for (const tree of arg.trees()) {
    for (const site of tree.sites()) {
      for (let id = offsets[site]; id < offsets[site + 1]; id++) {
        numDescendants[id] = tree.numSamples(node[id]);
        nodeParent[id] = tree.parent(node[id]);
      }
    }
  }
  return { numDescendants, nodeParent };
}
