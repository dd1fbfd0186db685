import { NULL_ID } from "@haplokit/core";
import { NODE_IS_SAMPLE, type NodeId, type TableCollection } from "@haplokit/tables";
import { metadataTextAt } from "@haplokit/tables/internal/metadata";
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

/**
 * Labels for `nodeLabels`, from a key of each node's metadata or else of its individual's, whose genomes are `NAME_1`,
 * `NAME_2`. A sample that lacks the key keeps its usual label. Undefined if no node has it.
 */
export function labelsFromMetadata(
  ts: { readonly tables: TableCollection },
  key: string,
): Map<NodeId, string> | undefined {
  const { nodes, individuals } = ts.tables;
  const labels = new Map<number, string>();
  const genomesSeen = new Int32Array(individuals.numRows);
  const ploidy = new Int32Array(individuals.numRows);
  for (const individual of nodes.individual) if (individual !== NULL_ID) ploidy[individual]++;
  const individualLabel = (individual: number) => {
    const name = individual === NULL_ID ? undefined : metadataTextAt(individuals.metadataObject(individual), key);
    return name !== undefined && ploidy[individual] > 1 ? `${name}_${++genomesSeen[individual]}` : name;
  };
  for (const [node, individual] of nodes.individual.entries()) {
    const label = metadataTextAt(nodes.metadataObject(node), key) ?? individualLabel(individual);
    if (label !== undefined) labels.set(node, label);
  }
  if (labels.size === 0) return undefined;
  for (const [node, flags] of nodes.flags.entries()) {
    if (flags & NODE_IS_SAMPLE && !labels.has(node)) labels.set(node, `n${node}`);
  }
  return labels;
}

export const NEXUS_PUNCTUATION = /[\s()[\]':;,"{}=\\/*`+<>-]/;
