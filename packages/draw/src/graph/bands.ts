// What happened to each stretch on the way from a parent to a child.
import { type Interval, mergeIntervals } from "@haplokit/core";
import type { Graph, Iedge } from "@haplokit/gig";
import { NODE_IS_SAMPLE } from "@haplokit/tables";

/** `left` matches the other node's `left`, so it is the higher end in the parent of an inversion. */
export interface Ends {
  readonly chromosome: number;
  readonly left: number;
  readonly right: number;
}

/** A deletion's ends in the child are one point. */
export interface Band {
  readonly kind: "copy" | "inversion" | "duplication" | "deletion";
  readonly inChild: Ends;
  readonly inParent: Ends;
}

/** All that one child has from one parent. */
export interface Link {
  readonly child: number;
  readonly parent: number;
  readonly bands: readonly Band[];
}

export function linksOf(graph: Graph): Link[] {
  return Array.from(new Set(graph.iedges.child)).flatMap((child) => {
    const above = Array.from(graph.iedgesForChild(child), (id) => graph.iedge(id));
    return Array.from(graph.parents(child), (parent) => {
      const iedges = above.filter((iedge) => iedge.parent === parent);
      const bands = iedges.flatMap((iedge, i) => [
        ...deletionsBefore(iedge, iedges[i - 1], iedges),
        ...copiesIn(iedge, iedges),
        ...deletionsAtEnd(graph, iedge, iedges),
      ]);
      return { child, parent, bands };
    });
  });
}

/** Cuts `[left, right)` of a parent's chromosome into the parts that `iedges` copy and those that they do not. */
function cutBy(iedges: Iedge[], chromosome: number, { left, right }: Interval): (Interval & { isCopied: boolean })[] {
  const copied = mergeIntervals(
    iedges
      .filter((iedge) => iedge.parentChromosome === chromosome)
      .map((iedge) => ({ left: iedge.parentMin, right: iedge.parentMax })),
  );
  const ends = [left, ...copied.flatMap((part) => [part.left, part.right]), right].map((end) =>
    Math.max(left, Math.min(right, end)),
  );
  return ends
    .slice(1)
    .map((end, i) => ({ left: ends[i], right: end, isCopied: i % 2 === 1 }))
    .filter((part) => part.left < part.right);
}

function copiesIn(iedge: Iedge, iedges: Iedge[]): Band[] {
  const others = iedges.filter((other) => other !== iedge);
  const parts = cutBy(others, iedge.parentChromosome, { left: iedge.parentMin, right: iedge.parentMax });
  return (iedge.isInversion ? parts.reverse() : parts).map((part) => {
    const [left, right] = iedge.isInversion ? [part.right, part.left] : [part.left, part.right];
    const [childLeft, childRight] = iedge.transformInterval([left, right], "down");
    return {
      // An inverted duplicate still shows its twist.
      kind: part.isCopied ? "duplication" : iedge.isInversion ? "inversion" : "copy",
      inChild: { chromosome: iedge.childChromosome, left: childLeft, right: childRight },
      inParent: { chromosome: iedge.parentChromosome, left, right },
    };
  });
}

/** What the child jumps over in the parent at `position`, and has nowhere else. */
function deletions(iedge: Iedge, position: number, [from, to]: number[], iedges: Iedge[]): Band[] {
  const chromosome = iedge.parentChromosome;
  return cutBy(iedges, chromosome, { left: Math.min(from, to), right: Math.max(from, to) })
    .filter((part) => !part.isCopied)
    .map(({ left, right }) => ({
      kind: "deletion",
      inChild: { chromosome: iedge.childChromosome, left: position, right: position },
      inParent: { chromosome, left, right },
    }));
}

/** A gap in the child, or a change of parent, is no deletion. */
function deletionsBefore(iedge: Iedge, last: Iedge | undefined, iedges: Iedge[]): Band[] {
  if (iedge.childLeft === 0) return deletions(iedge, 0, [0, iedge.parentMin], iedges);
  const abuts = last?.childChromosome === iedge.childChromosome && last.childRight === iedge.childLeft;
  if (!abuts || last.parentChromosome !== iedge.parentChromosome) return [];
  return deletions(iedge, iedge.childLeft, [last.parentRight, iedge.parentLeft], iedges);
}

/** Only for samples, since an ancestor's recorded part may stop short of its true end. */
function deletionsAtEnd(graph: Graph, iedge: Iedge, iedges: Iedge[]): Band[] {
  const { child, childChromosome, childRight, parent, parentChromosome, parentMax } = iedge;
  const isSample = graph.nodes.flags[child] & NODE_IS_SAMPLE;
  if (!isSample || childRight < graph.sequenceLength(child, childChromosome)) return [];
  return deletions(iedge, childRight, [parentMax, graph.sequenceLength(parent, parentChromosome)], iedges);
}
