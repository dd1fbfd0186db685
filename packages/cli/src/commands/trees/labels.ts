import { HaplokitError, NULL_ID } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { metadataAt } from "@haplokit/tables/internal";
import type { TreeSequence } from "@haplokit/trees";
import { Option } from "commander";

export const labelsOption = (): Option =>
  new Option("--labels <key>", "label nodes with this key of their metadata, or else of their individual's");

export const textOf = (value: unknown): string | undefined =>
  value === undefined || value === null || typeof value === "object" ? undefined : String(value);

/** An individual's genomes are `NAME_1`, `NAME_2`. A sample that lacks the key keeps its usual label. */
export function labelsIfAny(ts: TreeSequence, key: string): Map<number, string> | undefined {
  const { nodes, individuals } = ts.tables;
  const labels = new Map<number, string>();
  const genomesSeen = new Int32Array(ts.numIndividuals);
  const ploidy = new Int32Array(ts.numIndividuals);
  for (const individual of nodes.individual) if (individual !== NULL_ID) ploidy[individual]++;
  const individualLabel = (individual: number) => {
    const name = individual === NULL_ID ? undefined : textOf(metadataAt(individuals.metadataObject(individual), key));
    return name !== undefined && ploidy[individual] > 1 ? `${name}_${++genomesSeen[individual]}` : name;
  };
  for (const [node, individual] of nodes.individual.entries()) {
    const label = textOf(metadataAt(nodes.metadataObject(node), key)) ?? individualLabel(individual);
    if (label !== undefined) labels.set(node, label);
  }
  if (labels.size === 0) return undefined;
  for (const sample of ts.samples()) if (!labels.has(sample)) labels.set(sample, `n${sample}`);
  return labels;
}

export function labelsFrom(ts: TreeSequence, key: string | undefined): Map<number, string> | undefined {
  if (key === undefined) return undefined;
  const labels = labelsIfAny(ts, key);
  if (labels) return labels;
  throw new HaplokitError("HAPLOKIT_NO_SUCH_KEY", `no node or individual has the metadata key ${quote(key)}`, {
    hint: "See the keys with haplokit trees nodes --decode.",
  });
}
