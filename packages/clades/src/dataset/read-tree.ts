import type { TaskOptions } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { type Input, readText } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { z } from "zod";
import { type Auspice, type AuspiceNode, attributeOf, parseAuspice } from "./auspice.ts";
import { disagreement, malformed, validated } from "./faults.ts";
import { jsonRange } from "./pathogen.ts";
import type { NodeSearch, ReferenceTree, Sites, TreeMutations } from "./tree.ts";

const DEFAULT_PRIOR = -10;

const texts = z.array(z.string()).default([]);
const nodeFilter = z.object({
  name: texts,
  clade: texts,
  cladeNodeAttrs: z.record(z.string(), texts).default({}),
  searchAlgo: z.enum(["full", "ancestor-nearest", "ancestor-earliest"]).default("full"),
});
const filters = z.array(nodeFilter).default([]);
const search = z.object({
  name: z.string(),
  displayName: z.string().optional(),
  criteria: z.array(z.object({ qry: filters, node: filters })).default([]),
});
const extension = z.object({
  clade_node_attrs: z.array(z.object({ name: z.string(), skipAsReference: z.boolean().optional() })).default([]),
  placement_mask_ranges: z.array(jsonRange).default([]),
  ref_nodes: z.object({ search: z.array(search).default([]) }).prefault({}),
});
const treeSchema = z.object({
  meta: z.object({ extensions: z.object({ nextclade: extension.prefault({}) }).prefault({}) }).prefault({}),
  root_sequence: z.object({ nuc: z.string().optional() }).prefault({}),
});

function nameOf(node: AuspiceNode, kind: string): string | undefined {
  const value = attributeOf(node, kind === "clade" ? "clade_membership" : kind);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** Reads Auspice's JSON, and checks that its mutations lead on from the reference. */
export async function readTree(
  input: Input,
  sites: Sites,
  bases: number,
  options: TaskOptions,
): Promise<ReferenceTree> {
  const file = inputName(input);
  const text = await readText(input, options);
  const auspice = parseAuspice(text, file);
  const { nodes } = auspice;
  const { meta, root_sequence: root } = validated(treeSchema, auspice.json, file);
  const { nextclade } = meta.extensions;
  const mutations = mutationsOf(auspice, sites, bases, file);
  if (root.nuc) checkRoot(root.nuc.toUpperCase(), sites.letters.slice(0, bases), mutations, file);
  const kinds = [{ name: "clade" }, ...nextclade.clade_node_attrs];
  return {
    nodes: nodes.map(({ name }) => name),
    parents: Int32Array.from(auspice.parents),
    names: new Map(kinds.map(({ name }) => [name, nodes.map((node) => nameOf(node, name))])),
    mutations,
    priors: Float64Array.from(nodes, (node) => Number(attributeOf(node, "placement_prior") ?? DEFAULT_PRIOR)),
    masked: nextclade.placement_mask_ranges,
    founderKinds: kinds.filter(({ skipAsReference }) => !skipAsReference).map(({ name }) => name),
    searches: nextclade.ref_nodes.search.map((each) => searchOf(each, nodes)),
    text,
  };
}

/** A base that no branch changes would differ in every node unseen. The root's sequence may include its own mutations. */
function checkRoot(root: string, reference: string, { starts, sites }: TreeMutations, file: string): void {
  if (root.length !== reference.length) {
    throw disagreement(`its root has ${root.length} bases, but the reference has ${reference.length}`, { file });
  }
  const changed = new Set(sites.subarray(0, starts[1]));
  for (let at = 0; at < root.length; at++) {
    if (root[at] === reference[at] || changed.has(at) || /[^ACGT]/.test(root[at] + reference[at])) continue;
    throw disagreement(`its root has ${root[at]} at ${at + 1}, but the reference has ${reference[at]}`, { file });
  }
}

function mutationsOf(
  { nodes, parents }: Auspice,
  { letters, ofCds }: Sites,
  bases: number,
  file: string,
): TreeMutations {
  const starts = new Int32Array(nodes.length + 1);
  const [sites, from, to]: number[][] = [[], [], []];
  // The sequence of the node at hand, from which the mutations of each finished node are taken back.
  const state = new TextEncoder().encode(letters);
  for (const [index, node] of nodes.entries()) {
    for (let done = index - 1; done !== parents[index]; done = parents[done]) {
      for (let i = starts[done + 1] - 1; i >= starts[done]; i--) state[sites[i]] = from[i];
    }
    const mutations = node.branch_attrs?.mutations ?? {};
    for (const key of Object.keys(mutations)) {
      const range = key === "nuc" ? { left: 0, right: bases } : ofCds.get(key);
      const list = mutations[key];
      if (!range) continue;
      const subject = (text: unknown) =>
        `the mutation ${quote(`${key === "nuc" ? "" : `${key}:`}${text}`)} of ${quote(node.name)}`;
      for (const text of Array.isArray(list) ? list : [list]) {
        if (typeof text !== "string" || !/^[A-Z*-]\d+[A-Z*-]$/.test(text)) {
          throw malformed(`${subject(text)} is not written like A123G`, { file });
        }
        const site = range.left + Number(text.slice(1, -1)) - 1;
        if (site < range.left || site >= range.right) {
          throw disagreement(`${subject(text)} is outside positions 1 to ${range.right - range.left}`, { file });
        }
        if (state[site] !== text.charCodeAt(0)) {
          const parent = index === 0 ? "the reference" : "its parent";
          throw disagreement(`${subject(text)} is where ${parent} has ${String.fromCharCode(state[site])}`, { file });
        }
        sites.push(site);
        from.push(state[site]);
        state[site] = text.charCodeAt(text.length - 1);
        to.push(state[site]);
      }
    }
    starts[index + 1] = sites.length;
  }
  return { starts, sites: new Int32Array(sites), from: new Uint8Array(from), to: new Uint8Array(to) };
}

function searchOf({ name, displayName, criteria }: z.infer<typeof search>, nodes: readonly AuspiceNode[]): NodeSearch {
  const matches = (node: AuspiceNode, { name, clade, cladeNodeAttrs }: z.infer<typeof nodeFilter>) => {
    if (name.includes(node.name)) return true;
    const isAmong = (kind: string, names: readonly (string | undefined)[]) => names.includes(nameOf(node, kind));
    const kinds = Object.keys(cladeNodeAttrs);
    return isAmong("clade", clade) || (kinds.length > 0 && kinds.every((kind) => isAmong(kind, cladeNodeAttrs[kind])));
  };
  const setOf = (isIn: (node: AuspiceNode) => boolean) => Uint8Array.from(nodes, (node) => Number(isIn(node)));
  return {
    name: displayName ?? name,
    criteria: criteria.map(({ qry, node: targets }) => ({
      appliesTo: setOf((node) => qry.length === 0 || qry.some((filter) => matches(node, { ...filter, name: [] }))),
      targets: targets.map((filter) => ({ nodes: setOf((node) => matches(node, filter)), where: filter.searchAlgo })),
    })),
  };
}
