// The twin: a graph as a link for every single base. A base is the text "node chromosome position".
import type { Graph } from "../src/index.ts";

export const baseOf = (node: number, chromosome: number, position: number) => `${node} ${chromosome} ${position}`;
export const partsOf = (base: string) => base.split(" ").map(Number);

/** The bases between two ends, in the order that they are read. */
export function basesBetween(from: number, to: number) {
  const bases = Array.from({ length: Math.abs(to - from) }, (_, i) => Math.min(from, to) + i);
  return from > to ? bases.reverse() : bases;
}

export function linksOf(graph: Graph) {
  const links = new Map<string, { above: string; isInverted: boolean; iedge: number }>();
  for (const row of graph.iedges) {
    const inParent = basesBetween(row.parentLeft, row.parentRight);
    for (const [i, position] of basesBetween(row.childLeft, row.childRight).entries()) {
      links.set(baseOf(row.child, row.childChromosome, position), {
        above: baseOf(row.parent, row.parentChromosome, inParent[i]),
        isInverted: row.parentLeft > row.parentRight,
        iedge: row.id,
      });
    }
  }
  return links;
}

/** Those that some iedge names. */
export function basesOfNode(graph: Graph, node: number) {
  const all = [...linksOf(graph)].flatMap(([base, { above }]) => [base, above]);
  return [...new Set(all)].filter((base) => partsOf(base)[0] === node);
}

/** For each base of a common ancestor, the bases of `u` and `v` that meet there, each followed by its strand. */
export function meetings(graph: Graph, u: number, v: number, timeCutoff = Infinity) {
  const links = linksOf(graph);
  const { time } = graph.nodes;
  let walkers = [u, v].flatMap((node) =>
    basesOfNode(graph, node).map((at) => ({ node, start: at, at, isInverted: false })),
  );
  const met = new Map<string, string[]>();
  for (const node of [...time.keys()].filter((id) => time[id] <= timeCutoff).sort((a, b) => time[a] - time[b])) {
    for (const base of basesOfNode(graph, node)) {
      const here = walkers.filter(({ at }) => at === base);
      walkers = walkers.filter(({ at }) => at !== base);
      const link = links.get(base);
      if (new Set(here.map((walker) => walker.node)).size === 2) {
        met.set(base, here.map(({ start, isInverted }) => `${start} ${isInverted ? -1 : 1}`).sort());
      } else if (link) {
        for (const walker of here) {
          walkers.push({ ...walker, at: link.above, isInverted: walker.isInverted !== link.isInverted });
        }
      }
    }
  }
  return met;
}

/** A base and its ancestors, each with its strand relative to the first. */
export function lineageOf(links: ReturnType<typeof linksOf>, base: string) {
  const lineage = [{ base, isInverted: false }];
  for (let link = links.get(base); link; link = links.get(link.above)) {
    lineage.push({ base: link.above, isInverted: lineage[lineage.length - 1].isInverted !== link.isInverted });
  }
  return lineage;
}
