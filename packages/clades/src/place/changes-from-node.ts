import { contains, type Interval } from "@haplokit/core";
import type { CladeDataset } from "../dataset/dataset.ts";
import type { ReferenceTree } from "../dataset/tree.ts";
import { addPosition, GAP, type Span } from "../letters.ts";
import type { ChangesFromNode, GenomeAlignment, GenomeTranslation, InCds, Mutation } from "../results.ts";

/** Gives a function that compares one genome with any node. */
export function nodeComparer(
  dataset: CladeDataset,
  tree: ReferenceTree,
  alignment: GenomeAlignment,
  translation: GenomeTranslation,
): (node: number) => ChangesFromNode {
  const { reference, sites } = dataset;
  const peptides = translation.peptides
    .map((peptide) => ({ ...peptide, ...(sites.ofCds.get(peptide.cds) as Interval) }))
    .sort((a, b) => a.left - b.left);
  const own = changedSites(sites.ofCds, alignment, translation);

  return (node) => {
    const changes = {
      node: tree.nodes[node],
      substitutions: [] as Mutation[],
      deletions: [] as Span[],
      aaSubstitutions: [] as InCds<Mutation>[],
      aaDeletions: [] as InCds<Mutation>[],
    };
    const compareBase = (position: number, from: string, isChanged: boolean) => {
      const to = alignment.sequence[position];
      // Nextclade does not count a base that the node lacks as a reversion, though it does an amino acid.
      if (!isChanged && (to !== reference.sequence[position] || from === "-")) return;
      if (to === "-") addPosition(changes.deletions, position);
      else changes.substitutions.push({ position, from, to });
    };
    let next = 0;
    const compareAminoAcid = (site: number, from: string, isChanged: boolean) => {
      while (next < peptides.length && peptides[next].right <= site) next++;
      if (next === peptides.length || peptides[next].left > site) return;
      const { cds, sequence, covered, left } = peptides[next];
      const [position, to] = [site - left, sequence[site - left]];
      if (!isChanged && (to !== sites.letters[site] || !covered.some((range) => contains(range, position)))) return;
      (to === "-" ? changes.aaDeletions : changes.aaSubstitutions).push({ cds, position, from, to });
    };

    const theirs = differencesOf(tree, sites.letters, node);
    for (let i = 0, j = 0; i < own.length || j < theirs.length; ) {
      if (own[i] === theirs[j]) {
        i++;
        j++;
        continue;
      }
      const site = Math.min(
        i < own.length ? siteOf(own[i]) : Infinity,
        j < theirs.length ? siteOf(theirs[j]) : Infinity,
      );
      const isChanged = i < own.length && siteOf(own[i]) === site;
      const from = j < theirs.length && siteOf(theirs[j]) === site ? letterOf(theirs[j++]) : sites.letters[site];
      if (isChanged) i++;
      (site < reference.sequence.length ? compareBase : compareAminoAcid)(site, from, isChanged);
    }
    return changes;
  };
}

// A difference from the reference is a site and a letter in one number, so that lists of them sort and compare quickly.
const difference = (site: number, letter: number): number => site * 128 + letter;
const siteOf = (packed: number): number => packed >>> 7;
const letterOf = (packed: number): string => String.fromCharCode(packed & 127);

function changedSites(
  ofCds: CladeDataset["sites"]["ofCds"],
  alignment: GenomeAlignment,
  translation: GenomeTranslation,
): Uint32Array {
  const all = alignment.substitutions.map(({ position, to }) => difference(position, to.charCodeAt(0)));
  for (const { left, right } of alignment.deletions) {
    for (let position = left; position < right; position++) all.push(difference(position, GAP));
  }
  for (const { cds, position, to } of [...translation.substitutions, ...translation.deletions]) {
    all.push(difference((ofCds.get(cds) as Interval).left + position, to.charCodeAt(0)));
  }
  return new Uint32Array(all).sort();
}

/** Going up from a node, the first mutation that is met at a site gives its letter there. */
function differencesOf({ parents, mutations }: ReferenceTree, letters: string, node: number): Uint32Array {
  const { starts, sites, to } = mutations;
  const seen = new Set<number>();
  const all: number[] = [];
  for (let ancestor = node; ancestor >= 0; ancestor = parents[ancestor]) {
    for (let i = starts[ancestor + 1] - 1; i >= starts[ancestor]; i--) {
      if (seen.has(sites[i])) continue;
      seen.add(sites[i]);
      if (to[i] !== letters.charCodeAt(sites[i])) all.push(difference(sites[i], to[i]));
    }
  }
  return new Uint32Array(all).sort();
}

/** Gives a node's letter at any site. */
export function lettersOfNode(tree: ReferenceTree, letters: string, node: number): (site: number) => string {
  const differences = new Map(Array.from(differencesOf(tree, letters, node), (each) => [siteOf(each), letterOf(each)]));
  return (site) => differences.get(site) ?? letters[site];
}
