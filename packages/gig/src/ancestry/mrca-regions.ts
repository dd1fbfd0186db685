import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import type { NodeId } from "@haplokit/tables";
import { growthCheck } from "../growth.ts";
import type { IedgeIndex } from "../iedge-index.ts";
import { checkChromosome } from "../locus.ts";
import { Ascent } from "./ascent.ts";
import { bundle, unbundle } from "./bundles.ts";
import { Copy, joinCopies, sharedStretches, sortByAncestor, splitCopies } from "./copies.ts";

/** Where a node has its copy of a region. `left` matches the region's, so in an inverted copy it is above `right`. */
export interface Segment {
  chromosome: number;
  left: number;
  right: number;
}

/** A stretch of `mrca`, and its copies in the two nodes: several where it was duplicated. */
export interface MrcaRegion {
  mrca: NodeId;
  chromosome: number;
  left: number;
  right: number;
  u: Segment[];
  v: Segment[];
}

export interface MrcaOptions {
  /** Follow only these chromosomes of `u`. */
  uChromosomes?: Iterable<number>;
  vChromosomes?: Iterable<number>;
  /** Nodes older than this are not visited. */
  timeCutoff?: number;
}

export function findMrcaRegions(index: IedgeIndex, u: NodeId, v: NodeId, options: MrcaOptions): MrcaRegion[] {
  const { timeCutoff = Infinity } = options;
  if (u === v) throw new HaplokitError("HAPLOKIT_SAME_NODE", `two different nodes are needed, not ${u} twice`);
  if (typeof timeCutoff !== "number" || Number.isNaN(timeCutoff)) {
    throw invalidOption(`the time cutoff must be a number, not ${timeCutoff}`);
  }
  const ascent = new Ascent(index);
  for (const [node, chosen] of [[u, options.uChromosomes] as const, [v, options.vChromosomes] as const]) {
    const lengths = index.sequenceLengths(node);
    for (const chromosome of new Set(chosen ?? lengths.keys())) {
      checkChromosome(chromosome);
      const length = lengths.get(chromosome);
      if (length) ascent.at(node).push(Copy.own(node, chromosome, 0, length));
    }
  }
  const regions: MrcaRegion[] = [];
  const checkCopies = growthCheck("the common ancestry", "copies", index.iedges.child.length);
  let numCopies = 0;
  ascent.run((node, copies) => {
    const { inside, outside } = splitCopies(copies, sharedStretches(copies, descendantOf));
    if (inside.length > 0) {
      for (const region of regionsOf(node, joinCopies(unbundle(inside, checkCopies)), u)) {
        numCopies += region.u.length + region.v.length;
        checkCopies(numCopies);
        regions.push(region);
      }
      sortByAncestor(outside);
    }
    bundle(outside);
    ascent.passUp(node, outside);
  }, timeCutoff);
  return regions.sort((a, b) => a.mrca - b.mrca);
}

const descendantOf = (copy: Copy): number => copy.descendant;
const byPlace = (a: Segment, b: Segment): number => a.chromosome - b.chromosome || a.left - b.left || a.right - b.right;

/** A region ends wherever a copy starts or stops. */
function* regionsOf(mrca: NodeId, copies: Copy[], u: NodeId): Generator<MrcaRegion> {
  let open: Copy[] = [];
  for (let next = 0, left = 0; next < copies.length || open.length > 0; ) {
    if (open.length === 0) left = copies[next].left;
    const { chromosome } = open[0] ?? copies[next];
    const nextStart = () => (copies[next]?.chromosome === chromosome ? copies[next].left : Infinity);
    while (nextStart() === left) open.push(copies[next++]);
    const right = open.reduce((end, copy) => Math.min(end, copy.right), nextStart());

    const region: MrcaRegion = { mrca, chromosome, left, right, u: [], v: [] };
    for (const copy of open) {
      (copy.descendant === u ? region.u : region.v).push({
        chromosome: copy.descendantChromosome,
        left: copy.endInDescendant(left),
        right: copy.endInDescendant(right),
      });
    }
    region.u.sort(byPlace);
    region.v.sort(byPlace);
    yield region;
    open = open.filter((copy) => copy.right > right);
    left = right;
  }
}
