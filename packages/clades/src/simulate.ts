// A made-up virus with its dataset, for tests, examples and benchmarks.
import { Random, reverseComplement } from "@haplokit/core";
import type { AuspiceNode } from "./dataset/auspice.ts";
import { codesOf, textOf } from "./sequence.ts";
import { translate } from "./translate/genetic-code.ts";

export interface SimulatedDataset {
  /** By name, as a dataset's folder has them. */
  readonly files: Record<string, string>;
  readonly reference: string;
  /** In the order that they arose. Each is named after its lineage. */
  readonly nodes: readonly { name: string; clade: string; sequence: string }[];
}

const QC = {
  missingData: { enabled: true, missingDataThreshold: 270, scoreBias: 30 },
  mixedSites: { enabled: true, mixedSitesThreshold: 10 },
  privateMutations: { enabled: true, typical: 4, cutoff: 12, weightReversionSubstitutions: 3 },
  snpClusters: { enabled: true, windowSize: 50, clusterCutOff: 4, scoreWeight: 50 },
};

/**
 * Its genes are `one`, from 100 for `codons` codons, and 100 bases later `two`, as long and on the other strand.
 * Neither has an early stop at any node.
 */
export function simulateCladeDataset(
  seed: number,
  { name = "toy", codons = 400, lineages = 30 } = {},
): SimulatedDataset {
  const random = new Random(seed);
  const bases = (count: number) => Array.from({ length: count }, () => "ACGT"[random.below(4)]).join("");
  const peptide = (coding: string) => textOf(translate(codesOf(coding)));
  const senseCodon = (codon = bases(3)): string => (peptide(codon) === "*" ? senseCodon() : codon);
  const gene = () => `ATG${Array.from({ length: codons - 2 }, () => senseCodon()).join("")}TAA`;
  const reference = bases(100) + gene() + bases(100) + reverseComplement(gene()) + bases(100);
  const [end, secondStart] = [100 + 3 * codons, 200 + 3 * codons];
  const partsOf = (sequence: string) => ({
    nuc: sequence,
    one: peptide(sequence.slice(100, end)),
    two: peptide(reverseComplement(sequence.slice(secondStart, -100))),
  });

  const nodes: { name: string; clade: string; sequence: string; json: AuspiceNode; div: number }[] = [];
  const addNode = (lineage: string, clade: string, sequence: string, parent?: (typeof nodes)[number]) => {
    const before = Object.values(partsOf(parent?.sequence ?? reference));
    const changes = Object.entries(partsOf(sequence)).map(([key, letters], part): [string, string[]] => [
      key,
      [...letters].flatMap((to, at) => (to === before[part][at] ? [] : `${before[part][at]}${at + 1}${to}`)),
    ]);
    const div = (parent?.div ?? 0) + changes[0][1].length;
    const node_attrs = { div, clade_membership: { value: clade }, lineage: { value: lineage } };
    const json = { name: lineage, node_attrs, branch_attrs: { mutations: Object.fromEntries(changes) } };
    if (parent) parent.json.children = [...(parent.json.children ?? []), json];
    nodes.push({ name: lineage, clade, sequence, json, div });
  };
  addNode("B", "root", reference);
  while (nodes.length < lineages) {
    const parent = nodes[random.below(nodes.length)];
    const depth = parent.name.split(".").length;
    const letters = [...parent.sequence];
    for (let i = 0; i < 5; i++) letters[random.below(letters.length)] = bases(1);
    const { nuc, one, two } = partsOf(letters.join(""));
    if (depth > 3 || nuc === parent.sequence || /\*./.test(one) || /\*./.test(two)) continue;
    const number = (parent.json.children?.length ?? 0) + 1;
    addNode(`${parent.name}.${number}`, depth === 1 ? `clade${number}` : parent.clade, nuc, parent);
  }

  const files = { reference: "reference.fasta", genomeAnnotation: "genes.gff3", treeJson: "tree.json" };
  const meta = {
    updated: "2026-01-01",
    panels: ["tree"],
    extensions: { nextclade: { clade_node_attrs: [{ name: "lineage" }] } },
  };
  const version = { tag: "2026-01-01--00-00-00Z" };
  return {
    reference,
    nodes,
    files: {
      "pathogen.json": JSON.stringify({ schemaVersion: "3.0.0", files, attributes: { name }, version, qc: QC }),
      "reference.fasta": `>${name}\n${reference}\n`,
      "genes.gff3": `##gff-version 3
${name}\t.\tgene\t101\t${end}\t.\t+\t.\tName=one
${name}\t.\tgene\t${secondStart + 1}\t${reference.length - 100}\t.\t-\t.\tName=two
`,
      "tree.json": JSON.stringify({ version: "v2", meta, tree: nodes[0].json }),
    },
  };
}
