// Simplification as for tree sequences, except that a stretch may have moved or turned between two nodes that stay.
import { HaplokitError } from "@haplokit/core";
import { NODE_IS_SAMPLE, type NodeId } from "@haplokit/tables";
import { markNodes } from "@haplokit/tables/internal/rows";
import { Ascent } from "../ancestry/ascent.ts";
import { Copy, joinCopies, sharedStretches, splitCopies } from "../ancestry/copies.ts";
import { checkTables } from "../check-tables.ts";
import { growthCheck } from "../growth.ts";
import { IedgeIndex } from "../iedge-index.ts";
import type { Tables } from "../tables.ts";
import { sortIedges } from "./sort.ts";

export interface GraphSimplifyOptions {
  /** Keep the oldest ancestor of every base of the samples, above their most recent common ones. */
  keepInputRoots?: boolean;
}

/** Two copies in one descendant meet like any others: that is where a duplication is recorded. */
const eachItsOwn = (_copy: Copy, index: number): number => index;

export function simplify(
  tables: Tables,
  given: ArrayLike<NodeId> | undefined,
  { keepInputRoots = false }: GraphSimplifyOptions,
): Int32Array {
  checkTables(tables);
  const { nodes, iedges } = tables;
  if (iedges.metadata.length > 0) {
    throw new HaplokitError("HAPLOKIT_EDGE_METADATA_UNSUPPORTED", "cannot simplify iedges that have metadata", {
      hint: "Set the iedges' columns again without it.",
    });
  }
  const kept = Array.from(given ?? nodes.samples());
  const numSamples = kept.length;
  const isSample = markNodes(nodes, kept);
  const index = new IedgeIndex(tables);
  const { childChromosome, childLeft, childRight } = index.iedges;
  const ascent = new Ascent(index);
  const links: Copy[] = [];
  const parents: number[] = [];
  const checkCount = growthCheck("the simplified graph", "iedges", iedges.numRows);

  for (const sample of kept) ascent.at(sample);
  ascent.run((node, copies) => {
    let linked = copies;
    if (isSample[node]) {
      const own = (row: number) => Copy.own(node, childChromosome[row], childLeft[row], childRight[row]);
      ascent.passUp(node, Array.from(index.above(node), own));
    } else {
      const shared = sharedStretches(copies, eachItsOwn);
      const { inside, outside } = splitCopies(copies, shared);
      const merged = shared.map(({ chromosome, left, right }) => Copy.own(node, chromosome, left, right));
      ascent.passUp(node, merged);
      ascent.passUp(node, outside, keepInputRoots ? inside : undefined);
      linked = inside;
      if (linked.length > 0) kept.push(node);
    }
    for (const copy of joinCopies(linked)) {
      links.push(copy);
      parents.push(node);
    }
    checkCount(links.length);
  });

  const newIds = nodes.arrange(kept);
  const { flags } = nodes;
  for (let node = 0; node < flags.length; node++) {
    flags[node] = node < numSamples ? flags[node] | NODE_IS_SAMPLE : flags[node] & ~NODE_IS_SAMPLE;
  }
  iedges.setColumns({
    child: links.map((copy) => newIds[copy.descendant]),
    childChromosome: links.map((copy) => copy.descendantChromosome),
    childLeft: links.map((copy) => copy.descendantMin),
    childRight: links.map((copy) => copy.descendantMax),
    parent: parents.map((node) => newIds[node]),
    parentChromosome: links.map((copy) => copy.chromosome),
    parentLeft: links.map((copy) => (copy.isInverted ? copy.right : copy.left)),
    parentRight: links.map((copy) => (copy.isInverted ? copy.left : copy.right)),
  });
  sortIedges(tables);
  return newIds;
}
