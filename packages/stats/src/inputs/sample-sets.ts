import type { TreeSequence } from "@haplokit/trees";
import { type NamedSets, resolveSampleSets } from "@haplokit/trees/internal";
import type { Axis } from "../result.ts";

export interface ResolvedSets extends NamedSets {
  sizes: Float64Array;
  /** Undefined where the caller gave one set alone. */
  axis?: Axis;
}

export function resolveSets(...given: Parameters<typeof resolveSampleSets>): ResolvedSets {
  const sets = resolveSampleSets(...given);
  const axis: Axis | undefined = sets.isAlone
    ? undefined
    : { name: "set", size: sets.names.length, labels: sets.names };
  return { ...sets, sizes: Float64Array.from(sets.members, ({ length }) => length), axis };
}

/** Each node that is in any of the sets, once. */
export function unionOf(ts: TreeSequence, members: Int32Array[]): Int32Array {
  const isMember = new Uint8Array(ts.numNodes);
  const union: number[] = [];
  for (const nodes of members) {
    for (const node of nodes) {
      if (!isMember[node]) union.push(node);
      isMember[node] = 1;
    }
  }
  return new Int32Array(union);
}
