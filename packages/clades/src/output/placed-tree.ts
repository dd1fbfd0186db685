import { invalidOption, quote } from "@haplokit/core/internal";
import { pushTo } from "@haplokit/core/internal/collections";
import { newickLabel } from "@haplokit/core/internal/text";
import { type AuspiceNode, parseAuspice } from "../dataset/auspice.ts";
import type { CladeDataset } from "../dataset/dataset.ts";
import type { ReferenceTree } from "../dataset/tree.ts";
import { lettersOfNode } from "../place/changes-from-node.ts";
import type { AnalyzedGenome, GenomePlacement } from "../results.ts";
import { mutationText } from "./cells.ts";
import type { Format } from "./formats.ts";

const COLORINGS = ["Node type", "QC Status"].map((key) => ({ key, title: key, type: "categorical" }));
/** Auspice's schema takes no other, so the changes in a CDS such as `ORF5 CDS` are left to the table. */
const AUSPICE_CDS_NAME = /^[\w*.()-]+$/;
/** A tree whose longest path is under this counts changes for each base, and not for the whole genome. */
const MAX_DIVERGENCE_PER_BASE = 5;

/** The dataset's tree, with each genome as a child of its nearest node. */
export function treeFormat(dataset: CladeDataset, format: "auspice" | "newick"): Format {
  const { tree } = dataset;
  if (!tree) throw invalidOption(`the dataset ${quote(dataset.name)} has no tree to attach the genomes to`);
  const leaves: string[] = [];
  return {
    textOf(genome) {
      if (genome.status === "failed" || genome.dataset.name !== dataset.name || !genome.placement) return "";
      const { nodeIndex, fromNearest } = genome.placement;
      const leaf = format === "newick" ? { name: genome.name } : leafOf(dataset, tree, genome, genome.placement);
      return `${JSON.stringify([nodeIndex, fromNearest.substitutions.length, leaf])}\n`;
    },
    take(texts) {
      leaves.push(texts);
      return "";
    },
    *tail() {
      const { json, nodes } = parseAuspice(tree.text, dataset.name);
      const attach = attacher(nodes, dataset.reference.sequence.length);
      for (const text of leaves) {
        for (const line of text.split("\n").slice(0, -1)) attach(...(JSON.parse(line) as Parameters<typeof attach>));
      }
      if (format === "newick") return yield* newickOf(json.tree);
      const colorings = [json.meta?.colorings ?? []].flat();
      const added = COLORINGS.filter(({ key }) => !colorings.some((each) => Object(each).key === key));
      const meta = { panels: ["tree"], updated: "XXXX-XX-XX", ...json.meta, colorings: [...added, ...colorings] };
      yield `${JSON.stringify({ version: "v2", ...json, meta, tree: undefined }).slice(0, -1)},"tree":`;
      yield* auspiceOf(json.tree);
      yield "}\n";
    },
  };
}

function leafOf(
  dataset: CladeDataset,
  tree: ReferenceTree,
  genome: AnalyzedGenome,
  placement: GenomePlacement,
): AuspiceNode {
  const { substitutions, deletions, aaSubstitutions, aaDeletions } = placement.fromNearest;
  const letterAt = lettersOfNode(tree, dataset.sites.letters, placement.nodeIndex);
  const deleted = deletions.flatMap(({ left, right }) =>
    Array.from({ length: right - left }, (_, i) => ({ position: left + i, from: letterAt(left + i), to: "-" })),
  );
  const mutations = new Map<string, string[]>();
  for (const change of [...substitutions, ...deleted, ...aaSubstitutions, ...aaDeletions].sort(
    (a, b) => a.position - b.position,
  )) {
    const key = "cds" in change ? `${change.cds}` : "nuc";
    if (AUSPICE_CDS_NAME.test(key)) pushTo(mutations, key, mutationText(change));
  }
  const { clade, ...others } = placement.names;
  const values = { ...others, clade_membership: clade, "Node type": "New", "QC Status": genome.quality.status };
  const attributes = Object.entries(values).flatMap(([key, value]) => (value === undefined ? [] : [[key, { value }]]));
  return {
    name: genome.name,
    node_attrs: Object.fromEntries(attributes),
    branch_attrs: { mutations: Object.fromEntries(mutations) },
  };
}

const divergenceOf = ({ node_attrs }: AuspiceNode): number => Number(node_attrs?.div ?? 0);

function attacher(nodes: readonly AuspiceNode[], bases: number) {
  const divergences = nodes.map(divergenceOf);
  const isPerBase = divergences.every((each) => each < MAX_DIVERGENCE_PER_BASE) && !divergences.every(Number.isInteger);
  const perSubstitution = isPerBase ? 1 / bases : 1;
  // Auspice needs every name to be different.
  const uses = new Map(nodes.map(({ name }) => [name, 1]));
  const unique = (wanted: string): string => {
    const count = uses.get(wanted) ?? 0;
    uses.set(wanted, count + 1);
    return count === 0 ? wanted : unique(`${wanted}_${count + 1}`);
  };
  return (index: number, substitutions: number, leaf: AuspiceNode) => {
    const node = nodes[index];
    if (!node.children?.length) {
      // A tip stays a tip, below a new node that takes over its branch.
      node.children = [{ ...node, children: undefined, branch_attrs: { mutations: {} } }];
      node.name = unique(`${node.name}_parent`);
    }
    const div = divergenceOf(node) + perSubstitution * substitutions;
    node.children.push({ ...leaf, name: unique(leaf.name || "unnamed"), node_attrs: { div, ...leaf.node_attrs } });
  };
}

/** The text before and after each node's children, with commas between those. A tree can be too deep to recurse into. */
function* nested(
  root: AuspiceNode,
  around: (node: AuspiceNode, parent: AuspiceNode) => [string, string],
): Generator<string> {
  const stack: (string | [AuspiceNode, AuspiceNode])[] = [[root, root]];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (typeof next === "string") {
      yield next;
      continue;
    }
    const [node] = next;
    const [before, after] = around(...next);
    yield before;
    stack.push(after);
    for (const [i, child] of (node.children ?? []).toReversed().entries()) stack.push(i > 0 ? "," : "", [child, node]);
  }
}

const auspiceOf = (root: AuspiceNode) =>
  nested(root, ({ children, ...node }) =>
    children?.length ? [`${JSON.stringify(node).slice(0, -1)},"children":[`, "]}"] : [JSON.stringify(node), ""],
  );

const newickOf = (root: AuspiceNode) =>
  nested(root, (node, parent) => {
    const length = Number((divergenceOf(node) - divergenceOf(parent)).toPrecision(8));
    const label = newickLabel(node.name) + (node === root ? ";\n" : `:${length}`);
    return node.children?.length ? ["(", `)${label}`] : [label, ""];
  });
