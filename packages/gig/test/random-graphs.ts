import { Random } from "@haplokit/core";
import fc from "fast-check";
import { GraphTables } from "../src/index.ts";

/** Each iedge is `[child, childLeft, childRight, parent, parentLeft, parentRight]`. Nodes of time 0 are samples. */
export function tablesOf(times: number[], iedges: number[][]) {
  const tables = new GraphTables();
  for (const time of times) tables.nodes.addRow({ time, flags: Number(time === 0) });
  for (const [child, childLeft, childRight, parent, parentLeft, parentRight] of iedges) {
    tables.iedges.addRow({ child, childLeft, childRight, parent, parentLeft, parentRight });
  }
  return tables;
}

/** Few bases and few nodes, so that copies often overlap, abut, turn twice and change chromosome. */
function randomTables(seed: number, shift: number) {
  const random = new Random(seed);
  const length = 4 + random.below(10);
  const times = Array.from({ length: 3 + random.below(9) }, () => random.below(5));
  const tables = new GraphTables();
  for (const time of times) tables.nodes.addRow({ time, flags: Number(time === 0 || random.below(8) === 0) });
  for (const [child, time] of times.entries()) {
    const older = [...times.keys()].filter((node) => times[node] > time);
    for (let chromosome = 0; chromosome < 2 && older.length > 0; chromosome++) {
      let parent = older[random.below(older.length)];
      for (let left = 0, span = 0; left < length; left += span) {
        span = 1 + random.below(length - left);
        if (random.below(8) === 0) continue;
        if (random.below(3) === 0) parent = older[random.below(older.length)];
        const from = shift + (random.below(2) ? left : random.below(length - span + 1));
        const [parentLeft, parentRight] = random.below(4) ? [from, from + span] : [from + span, from];
        tables.iedges.addRow({
          child,
          childChromosome: chromosome,
          childLeft: shift + left,
          childRight: shift + left + span,
          parent,
          parentChromosome: random.below(6) ? chromosome : 1 - chromosome,
          parentLeft,
          parentRight,
        });
      }
    }
  }
  tables.sort();
  return tables;
}

export const graphs = fc
  .tuple(fc.nat(), fc.constantFrom(0, 2 ** 32 - 3, Number.MAX_SAFE_INTEGER - 20))
  .map(([seed, shift]) => randomTables(seed, shift).graph());

export const graphsWithPair = fc.tuple(graphs, fc.nat(), fc.nat()).map(([graph, a, b]) => {
  const u = a % graph.numNodes;
  return { graph, u, v: (u + 1 + (b % (graph.numNodes - 1))) % graph.numNodes };
});

/** Two samples, 0 and 1, under many generations in which stretches shift, turn and overlap before they meet. */
export const deepGraphs = fc.nat().map((seed) => {
  const random = new Random(seed);
  const [width, generations, length] = [4, 10, 16];
  const times = Array.from({ length: width * generations }, (_, node) => Math.floor(node / width));
  const iedges = [];
  for (let child = 0; child < times.length - width; child++) {
    // The two keep to their own ancestors at first, so that their stretches are bundled many times over.
    const choose = () => (times[child] < 6 ? (child % 2) + 2 * random.below(2) : random.below(width));
    for (let left = 0, span = 0; left < length; left += span) {
      span = 1 + random.below(length - left);
      const from = random.below(2) ? left : random.below(length - span + 1);
      const ends = random.below(3) ? [from, from + span] : [from + span, from];
      iedges.push([child, left, left + span, (times[child] + 1) * width + choose(), ...ends]);
    }
  }
  const tables = tablesOf(times, iedges);
  tables.sort();
  return { graph: tables.graph(), u: 0, v: 1 };
});
