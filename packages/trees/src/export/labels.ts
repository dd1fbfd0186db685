import { NODE_IS_SAMPLE, type NodeId } from "@haplokit/tables";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";

/** Labels by node id. A node that is left out has none. */
export type NodeLabels =
  ReadonlyMap<NodeId, string> | Readonly<Record<NodeId, string>> | ((node: NodeId) => string | undefined);

/** By default sample `u` is `nu`, and other nodes have no label. */
export function labeller(ts: TreeSequenceBase, labels: NodeLabels | undefined): (node: NodeId) => string {
  const { flags } = ts.tables.nodes;
  if (labels === undefined) return (node) => (flags[node] & NODE_IS_SAMPLE ? `n${node}` : "");
  if (typeof labels === "function") return (node) => String(labels(node) ?? "");
  return (node) => String((labels instanceof Map ? labels.get(node) : (labels as Record<number, string>)[node]) ?? "");
}

/** Newick's own punctuation, and what DendroPy also splits a label at. */
export const NEWICK_PUNCTUATION = /[\s()[\]':;,"{}=\\]/;
export const NEXUS_PUNCTUATION = /[\s()[\]':;,"{}=\\/*`+<>-]/;

export function quoted(label: string, punctuation: RegExp): string {
  return punctuation.test(label) ? `'${label.replaceAll("'", "''")}'` : label;
}
