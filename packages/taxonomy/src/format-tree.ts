import { newickLabel } from "@haplokit/core/internal/text";
import { compareNames, type Taxon, taxonName } from "./taxon.ts";
import type { TaxonomyTree } from "./taxonomy-tree.ts";

interface Step {
  taxon: Taxon;
  depth: number;
  isLastChild: boolean;
}

/** Parents before children, and children by name, so that equal trees print alike. */
function* preorder(tree: TaxonomyTree): Generator<Step> {
  const pending: Step[] = [{ taxon: tree.root, depth: 0, isLastChild: true }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    yield step;
    const children = tree.children(step.taxon).sort((a, b) => compareNames(taxonName(b), taxonName(a)));
    for (const [i, taxon] of children.entries()) pending.push({ taxon, depth: step.depth + 1, isLastChild: i === 0 });
  }
}

/** An unquoted underscore would be read as a space. */
function labelOf(taxon: Taxon): string {
  const name = taxonName(taxon);
  return newickLabel(name, /[^A-Za-z\d.-]/);
}

/** Newick with every node labelled by its name, and no branch lengths. */
export function formatNewick(tree: TaxonomyTree): string {
  const path: Taxon[] = [];
  let text = "";
  const closeTo = (depth: number) => {
    text += labelOf(path.pop() as Taxon);
    while (path.length > depth) text += `)${labelOf(path.pop() as Taxon)}`;
  };
  for (const { taxon, depth } of preorder(tree)) {
    if (depth < path.length) {
      closeTo(depth);
      text += ",";
    } else if (depth > 0) {
      text += "(";
    }
    path.push(taxon);
  }
  closeTo(0);
  return `${text};`;
}

/** The lines of an indented drawing, for reading at a terminal. */
export function* formatOutline(tree: TaxonomyTree): Generator<string> {
  const indents = [""];
  for (const { taxon, depth, isLastChild } of preorder(tree)) {
    const [branch, below] = depth === 0 ? ["", ""] : isLastChild ? ["└─ ", "   "] : ["├─ ", "│  "];
    yield `${indents[depth]}${branch}${taxon}\n`;
    indents[depth + 1] = indents[depth] + below;
  }
}
