import { type Interval, mergeIntervals } from "@haplokit/core";
import type { Graph } from "@haplokit/gig";

/** How many bases of the founders' sequence the samples have from more than one founder. */
export function basesOfSeveralFounders(graph: Graph): number {
  const founders = [...new Set(graph.iedges.parent)].filter((node) => graph.iedgesForChild(node).length === 0);
  const handedDown = founders.flatMap((founder) => {
    const below = Array.from(graph.iedgesForParent(founder), (id) => graph.iedge(id));
    return mergeIntervals(below.map(({ parentMin, parentMax }) => ({ left: parentMin, right: parentMax })));
  });
  const overlaps: Interval[] = [];
  let reach = 0;
  for (const { left, right } of handedDown.sort((a, b) => a.left - b.left)) {
    if (left < reach) overlaps.push({ left, right: Math.min(right, reach) });
    reach = Math.max(reach, right);
  }
  return mergeIntervals(overlaps).reduce((bases, { left, right }) => bases + (right - left), 0);
}
