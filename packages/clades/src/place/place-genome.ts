import type { Interval } from "@haplokit/core";
import type { CladeDataset } from "../dataset/dataset.ts";
import type { NodeSearch, ReferenceTree } from "../dataset/tree.ts";
import type {
  GenomeAlignment,
  GenomePlacement,
  GenomeTranslation,
  Mutation,
  NodeNames,
  PrivateSubstitutions,
} from "../results.ts";
import { nodeComparer } from "./changes-from-node.ts";
import { nearestNodes } from "./nearest-nodes.ts";

/**
 * Finds the node of the dataset's tree that a genome is nearest to. That gives its clade, its lineage and its private
 * mutations. It is null if the dataset has no tree.
 */
export function placeGenome(
  dataset: CladeDataset,
  { alignment, translation }: { alignment: GenomeAlignment; translation: GenomeTranslation },
): GenomePlacement | null {
  const { tree, sites, pathogen } = dataset;
  if (!tree) return null;
  const { nodes, distance } = nearestNodes(dataset, alignment);
  const nearest = nodes.reduce((best, node) => (tree.priors[node] > tree.priors[best] ? node : best));
  const lineOfDescent = ancestorsOf(tree, nearest);
  // In preorder, the ancestors of the first node that do not come after it are those of the last too.
  const ancestor = ancestorsOf(tree, nodes[nodes.length - 1]).find((node) => node <= nodes[0]) as number;
  const changesFrom = nodeComparer(dataset, tree, alignment, translation);
  const fromNearest = changesFrom(nearest);
  const compareWith = (found: [string, number | undefined][]) =>
    Object.fromEntries(
      found.flatMap(([key, node]) =>
        node === undefined ? [] : [[key, node === nearest ? fromNearest : changesFrom(node)]],
      ),
    );
  const { nucMutLabelMap: labels, aaMutLabelMap: aaLabels } = pathogen.mutLabels;
  return {
    names: namesOf(tree, nearest),
    distance,
    nodeIndex: nearest,
    equallyNear: Object.fromEntries(
      Array.from(tree.names, ([kind, names]) => [
        kind,
        [...new Set([nearest, ...nodes].flatMap((node) => names[node] ?? []))],
      ]),
    ),
    commonAncestor: { node: tree.nodes[ancestor], names: namesOf(tree, ancestor) },
    fromNearest,
    privateSubstitutions: byKind(
      fromNearest.substitutions,
      ({ position }) => sites.letters[position],
      ({ position, to }) => labels.get(`${position + 1}${to}`),
    ),
    privateAaSubstitutions: byKind(
      fromNearest.aaSubstitutions,
      ({ cds, position }) => sites.letters[(sites.ofCds.get(cds) as Interval).left + position],
      ({ cds, position, to }) => aaLabels.get(`${cds}:${position + 1}${to}`) ?? aaLabels.get(`${cds}:${position + 1}`),
    ),
    fromFounders: compareWith(
      tree.founderKinds.map((kind) => [kind, founderOf(tree.names.get(kind) ?? [], lineOfDescent)]),
    ),
    fromRelatives: compareWith(tree.searches.map((search) => [search.name, relativeOf(search, lineOfDescent)])),
  };
}

/** From the node itself up to the root. */
function ancestorsOf({ parents }: ReferenceTree, node: number): number[] {
  const ancestors = [];
  for (let ancestor = node; ancestor >= 0; ancestor = parents[ancestor]) ancestors.push(ancestor);
  return ancestors;
}

const namesOf = (tree: ReferenceTree, node: number): NodeNames =>
  Object.fromEntries(
    [...tree.names].flatMap(([kind, names]) => (names[node] === undefined ? [] : [[kind, names[node]]])),
  );

function founderOf(names: readonly (string | undefined)[], lineOfDescent: readonly number[]): number | undefined {
  const name = names[lineOfDescent[0]];
  return name === undefined ? undefined : lineOfDescent.findLast((node) => names[node] === name);
}

function relativeOf({ criteria }: NodeSearch, [nearest, ...ancestors]: readonly number[]): number | undefined {
  for (const { nodes, where } of criteria.flatMap(({ appliesTo, targets }) => (appliesTo[nearest] ? targets : []))) {
    const candidates = where === "full" ? [nodes.indexOf(1)] : ancestors;
    const found = candidates[where === "ancestor-earliest" ? "findLast" : "find"]((node) => nodes[node] === 1);
    if (found !== undefined) return found;
  }
  return undefined;
}

function byKind<Change extends Mutation>(
  substitutions: readonly Change[],
  referenceAt: (change: Change) => string,
  labelsOf: (change: Change) => string[] | undefined,
): PrivateSubstitutions<Change> {
  const [reversions, unlabeled]: Change[][] = [[], []];
  const labeled: (Change & { labels: string[] })[] = [];
  for (const change of substitutions) {
    const labels = labelsOf(change);
    if (change.to === referenceAt(change)) reversions.push(change);
    else if (labels) labeled.push({ ...change, labels });
    else unlabeled.push(change);
  }
  return { reversions, labeled, unlabeled };
}
