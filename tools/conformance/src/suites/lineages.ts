import { fileSource } from "@haplokit/io/node";
import type { NamingRules, Nomenclature } from "@haplokit/nomenclature";
import { loadNomenclature } from "@haplokit/nomenclature/node";
import {
  type Aggregator,
  aggregate,
  arbitraryAggregator,
  asOfAggregator,
  homogenousAggregator,
  type PhylogeneticOptions,
  phylogeneticAggregator,
  readHierarchy,
  readTaxa,
  readVersion,
  selfAggregator,
  serialAggregator,
  type Taxon,
  type TaxonomyTree,
  taxonomyTree,
} from "@haplokit/taxonomy";
import type { Resolve, Suite } from "../suite.ts";

type System = NamingRules & { aliasKey: string };
type TreeArgs = System & { hierarchy?: string; taxa: string[]; insertTips?: boolean };
type AggregatorArgs =
  | ({ kind: "phylogenetic"; targets: Taxon[] } & PhylogeneticOptions)
  | { kind: "asOf"; version: string }
  | { kind: "arbitrary"; map: Record<Taxon, Taxon> }
  | { kind: "homogenous"; taxon: Taxon }
  | { kind: "self" }
  | { kind: "serial"; steps: AggregatorArgs[] };

const nomenclatureOf = (args: System, resolve: Resolve) => loadNomenclature(resolve(args.aliasKey), args);

async function treeOf(args: TreeArgs, resolve: Resolve): Promise<TaxonomyTree> {
  const hierarchy = args.hierarchy ? readHierarchy(fileSource(resolve(args.hierarchy))) : nomenclatureOf(args, resolve);
  return taxonomyTree(await hierarchy, args.taxa, args);
}

function eachName<Args>(ask: (nomenclature: Nomenclature, name: string, args: Args) => unknown) {
  return async (args: System & Args & { names: string[] }, resolve: Resolve) => {
    const nomenclature = await nomenclatureOf(args, resolve);
    return args.names.map((name) => ask(nomenclature, name, args));
  };
}

function eachQuery<Query>(ask: (tree: TaxonomyTree, query: Query, args: { tipOnly?: boolean }) => unknown) {
  return async (args: TreeArgs & { queries: Query[]; tipOnly?: boolean }, resolve: Resolve) => {
    const tree = await treeOf(args, resolve);
    return args.queries.map((query) => ask(tree, query, args));
  };
}

const edges = (tree: TaxonomyTree) => new Map(tree.descendants(tree.root).map((taxon) => [taxon, tree.parent(taxon)]));

async function aggregatorOf(args: AggregatorArgs, tree: TaxonomyTree, resolve: Resolve): Promise<Aggregator> {
  switch (args.kind) {
    case "phylogenetic":
      return phylogeneticAggregator(tree, args.targets, args);
    case "asOf":
      return asOfAggregator(tree, await readVersion(fileSource(resolve(args.version))));
    case "arbitrary":
      return arbitraryAggregator(args.map);
    case "homogenous":
      return homogenousAggregator(args.taxon);
    case "self":
      return selfAggregator();
    case "serial":
      return serialAggregator(await Promise.all(args.steps.map((step) => aggregatorOf(step, tree, resolve))));
  }
}

export const calls: Suite = {
  longerName: eachName((names, name) => names.longerName(name)),
  shorterName: eachName((names, name) => names.shorterName(name)),
  coaxName: eachName((names, name) => names.coaxName(name)),
  partialCompress: eachName<{ upTo: number }>((names, name, args) => names.partialCompress(name, args)),
  isValidName: eachName((names, name) => names.isValidName(name)),
  isSpecial: eachName((names, name) => names.isSpecial(name)),
  isHybrid: eachName((names, name) => names.isHybrid(name)),
  isAmbiguous: eachName((names, name) => names.isAmbiguous(name)),
  numSublevels: eachName((names, name) => names.numSublevels(name)),
  getHistory: eachName<{ stopAtHybrid: boolean }>((names, name, args) => names.getHistory(name, args)),
  allParents: eachName((names, name) => names.allParents(name)),
  async equalsIgnoreAlias(args: System & { pairs: [string, string][] }, resolve) {
    const nomenclature = await nomenclatureOf(args, resolve);
    return args.pairs.map(([a, b]) => nomenclature.equalsIgnoreAlias(a, b));
  },

  taxonomyTree: async (args: TreeArgs, resolve) => edges(await treeOf(args, resolve)),
  pruneSubtree: async (args: TreeArgs & { taxon: Taxon }, resolve) =>
    edges((await treeOf(args, resolve)).pruneSubtree(args.taxon)),
  parents: eachQuery<Taxon>((tree, taxon) => tree.parent(taxon) ?? null),
  ancestors: eachQuery<Taxon>((tree, taxon) => tree.ancestors(taxon)),
  children: eachQuery<Taxon>((tree, taxon) => tree.children(taxon).sort()),
  descendants: eachQuery<Taxon>((tree, taxon, args) => tree.descendants(taxon, args).sort()),
  contains: eachQuery<[Taxon, Taxon]>((tree, [outer, inner]) => tree.contains(outer, inner)),
  mrca: eachQuery<Taxon[]>((tree, taxa) => tree.mrca(taxa)),
  sortTaxa: eachQuery<Taxon[]>((tree, taxa) => tree.sortTaxa(taxa)),
  aggregate: async (args: TreeArgs & { aggregator: AggregatorArgs }, resolve) =>
    aggregate(args.taxa, await aggregatorOf(args.aggregator, await treeOf(args, resolve), resolve)),

  readTaxa: ({ file, column }: { file: string; column?: string }, resolve) =>
    readTaxa(fileSource(resolve(file)), { column }),
  readVersion: async ({ file }: { file: string }, resolve) =>
    [...(await readVersion(fileSource(resolve(file))))].sort(),
};
