// Hartigan (1973), "Minimum mutation fits to a given tree".
import { HaplokitError, MISSING_DATA, NULL_ID } from "@haplokit/core";
import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import type { NodeId } from "@haplokit/tables";
import type { TreeBase } from "./tree-base.ts";

export interface MappedMutations {
  ancestralState: string;
  /** Parents first. `parent` is an index into this list, or -1. */
  mutations: { node: NodeId; derivedState: string; parent: number }[];
}

const MAX_ALLELES = 64;

function checkGenotypes(genotypes: ArrayLike<number>, numSamples: number, alleles: readonly unknown[]): number {
  const fail = (reason: string) => new HaplokitError("HAPLOKIT_BAD_GENOTYPES", reason);
  if (genotypes.length !== numSamples) throw fail(`there are ${genotypes.length} genotypes for ${numSamples} samples`);
  let highest = MISSING_DATA;
  for (const genotype of Array.from(genotypes)) {
    if (genotype !== MISSING_DATA && typeof alleles[genotype] !== "string")
      throw fail(`the genotype ${genotype} has no allele`);
    highest = Math.max(highest, genotype);
  }
  if (highest === MISSING_DATA) throw fail("every genotype is missing");
  return highest;
}

/** For each node, a row that marks the alleles with which its subtree needs the fewest mutations. */
function bestAlleles(tree: TreeBase, genotypes: ArrayLike<number>, width: number): Uint8Array {
  const isBest = new Uint8Array((tree.virtualRoot + 1) * width);
  for (const [i, sample] of tree.treeSequence.samples().entries()) {
    if (genotypes[i] === MISSING_DATA) isBest.fill(1, sample * width, (sample + 1) * width);
    else isBest[sample * width + genotypes[i]] = 1;
  }
  const votes = new Int32Array(width);
  for (const node of tree.nodes({ root: tree.virtualRoot, order: "postorder" })) {
    if (tree.isSample(node)) continue;
    votes.fill(0);
    for (const child of tree.children(node)) {
      for (let allele = 0; allele < width; allele++) votes[allele] += isBest[child * width + allele];
    }
    const max = Math.max(...votes);
    for (let allele = 0; allele < width; allele++) isBest[node * width + allele] = Number(votes[allele] === max);
  }
  return isBest;
}

export function mapMutations(
  tree: TreeBase,
  genotypes: ArrayLike<number>,
  alleles: readonly (string | null)[],
  ancestralState?: string | number,
): MappedMutations {
  const given = typeof ancestralState === "string" ? alleles.indexOf(ancestralState) : ancestralState;
  if (given !== undefined && typeof alleles[given] !== "string") {
    throw invalidOption(`the ancestral state ${quote(String(ancestralState))} is not among the alleles`);
  }
  const width = Math.max(checkGenotypes(genotypes, tree.treeSequence.numSamples, alleles), given ?? 0) + 1;
  if (width > MAX_ALLELES) throw tooLarge("a site for parsimony", MAX_ALLELES, "alleles");
  const isBest = bestAlleles(tree, genotypes, width);
  const firstBest = (node: number) => isBest.indexOf(1, node * width) - node * width;

  const ancestral = given ?? firstBest(tree.virtualRoot);
  const mutations: MappedMutations["mutations"] = [];
  const stack = tree.roots.map((node) => ({ node, allele: ancestral, parent: NULL_ID }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    let { node, allele, parent } = top;
    if (!isBest[node * width + allele]) {
      allele = firstBest(node);
      parent = mutations.push({ node, derivedState: alleles[allele] as string, parent }) - 1;
    }
    for (const child of tree.children(node)) stack.push({ node: child, allele, parent });
  }
  return { ancestralState: alleles[ancestral] as string, mutations };
}
