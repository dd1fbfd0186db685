import { NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { NODE_IS_SAMPLE } from "@haplokit/tables";
import { checkReferences } from "../check-tables.ts";
import type { Tables } from "../tables.ts";

/** Keeps these nodes in their order, which keeps the iedges among them sorted. */
function keepNodes({ nodes, iedges }: Tables, keep: (node: number) => unknown): Int32Array {
  const newIds = nodes.keepRows(keep);
  const { child, parent } = iedges;
  for (let row = 0; row < child.length; row++) {
    child[row] = newIds[child[row]];
    parent[row] = newIds[parent[row]];
  }
  iedges.keepRows((row) => child[row] !== NULL_ID && parent[row] !== NULL_ID);
  return newIds;
}

export function decapitate(tables: Tables, time: number): Int32Array {
  if (typeof time !== "number" || Number.isNaN(time)) throw invalidOption(`the time must be a number, not ${time}`);
  checkReferences(tables);
  const times = tables.nodes.time;
  return keepNodes(tables, (node) => times[node] < time);
}

export function removeUnusedNodes(tables: Tables): Int32Array {
  checkReferences(tables);
  const isUsed = tables.nodes.flags.map((flags) => flags & NODE_IS_SAMPLE);
  const { child, parent } = tables.iedges;
  for (let row = 0; row < child.length; row++) isUsed[child[row]] = isUsed[parent[row]] = 1;
  return keepNodes(tables, (node) => isUsed[node]);
}
