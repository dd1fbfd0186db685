import { HaplokitError, NULL_ID } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { checkIntegrity } from "../../integrity/check-integrity.ts";
import type { NodeId } from "../../rows/ids.ts";
import { NODE_IS_SAMPLE } from "../../rows/nodes.ts";
import type { Tables } from "../../tables.ts";
import { markNodes, refuseMigrations } from "../preconditions.ts";
import { sortEdges } from "../sort.ts";
import { removeUnnamed } from "../subset.ts";
import { Simplifier } from "./simplifier.ts";

export interface SimplifyOptions {
  /** Keep only the trees that have sites. */
  reduceToSiteTopology?: boolean;
  /** Remove populations that no node names any more. True by default, as the next four are. */
  filterPopulations?: boolean;
  filterIndividuals?: boolean;
  /** Remove sites that have no mutations left. */
  filterSites?: boolean;
  /** If false, every node stays and keeps its id. */
  filterNodes?: boolean;
  /** Flag the given samples, and only those, as samples. */
  updateSampleFlags?: boolean;
  /** Keep nodes that have just one child. */
  keepUnary?: boolean;
  /** Keep nodes that have just one child if they belong to an individual. */
  keepUnaryInIndividuals?: boolean;
  /** Keep each tree's roots, above the samples' most recent common ancestors. */
  keepInputRoots?: boolean;
}

export function checkSimplifiable(tables: Tables, hint?: string): void {
  refuseMigrations(tables, "simplify", hint);
  if (tables.edges.metadata.length === 0) return;
  throw new HaplokitError("HAPLOKIT_EDGE_METADATA_UNSUPPORTED", "cannot simplify edges that have metadata", {
    hint: hint ?? "Set the edges' columns again without it.",
  });
}

export function simplify(tables: Tables, given: ArrayLike<NodeId> | undefined, options: SimplifyOptions): Int32Array {
  const { filterNodes = true, filterSites = true, filterIndividuals = true, filterPopulations = true } = options;
  const { keepUnary = false, keepUnaryInIndividuals = false, reduceToSiteTopology = false } = options;
  if (keepUnary && keepUnaryInIndividuals)
    throw invalidOption("keepUnary and keepUnaryInIndividuals exclude each other");
  if (given !== undefined && typeof given?.length !== "number")
    throw invalidOption("the samples must be a list of ids");
  checkIntegrity(tables, "edgeOrder", "siteOrder", "siteDuplicates");
  checkSimplifiable(tables);
  const { nodes, edges, sites, mutations } = tables;
  const samples = given ?? nodes.samples();
  const isSample = markNodes(nodes, samples);
  const { individual } = nodes;

  const simplifier = new Simplifier(tables, samples, isSample, {
    filterNodes,
    reduceToSiteTopology,
    keepsUnary: (node) => keepUnary || (keepUnaryInIndividuals && individual[node] !== NULL_ID),
  });
  simplifier.readEdges();
  moveMutations(tables, simplifier, options.keepInputRoots ? simplifier.keepInputRoots() : undefined);

  if (options.updateSampleFlags ?? true) flagSamples(nodes.flags, isSample);
  if (filterNodes) nodes.arrange(simplifier.keptNodes);
  const { left, right, node: child, count } = simplifier.edges;
  edges.setColumns({
    left: left.subarray(0, count),
    right: right.subarray(0, count),
    parent: simplifier.edgeParents.subarray(0, count),
    child: child.subarray(0, count),
  });
  if (options.keepInputRoots) sortEdgesFrom(tables, simplifier.youngestRootTime);
  if (filterSites) removeUnnamed(sites, mutations.site);
  if (filterIndividuals) removeUnnamed(tables.individuals, nodes.individual);
  if (filterPopulations) removeUnnamed(tables.populations, nodes.population);
  return simplifier.nodeMap;
}

function moveMutations(
  { mutations, sites: { position } }: Tables,
  simplifier: Simplifier,
  isKeptRoot?: (node: number, position: number) => boolean,
): void {
  const { node, site } = mutations;
  for (let row = 0; row < node.length; row++) {
    const at = position[site[row]];
    node[row] = isKeptRoot?.(node[row], at) ? simplifier.nodeMap[node[row]] : simplifier.outputAt(node[row], at);
  }
  mutations.keepRows((row) => node[row] !== NULL_ID);
}

/** The roots' edges were added last. Those below every root keep their order, as in tskit. */
function sortEdgesFrom(tables: Tables, time: number): void {
  const times = tables.nodes.time;
  const start = tables.edges.parent.findIndex((parent) => times[parent] >= time);
  if (start >= 0) sortEdges(tables, start);
}

function flagSamples(flags: Uint32Array, isSample: Uint8Array): void {
  for (let node = 0; node < flags.length; node++) {
    flags[node] = isSample[node] ? flags[node] | NODE_IS_SAMPLE : flags[node] & ~NODE_IS_SAMPLE;
  }
}
