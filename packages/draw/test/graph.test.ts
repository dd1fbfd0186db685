import { GraphTables } from "@haplokit/gig";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { drawGraph } from "../src/index.ts";

function graphOf(time: number[], iedges: number[][]) {
  const tables = new GraphTables();
  tables.nodes.setColumns({ time, flags: time.map((age) => Number(age === 0)) });
  for (const [child, childLeft, childRight, parent, parentLeft, parentRight] of iedges) {
    tables.iedges.addRow({ child, childLeft, childRight, parent, parentLeft, parentRight });
  }
  tables.sort();
  return tables.graph();
}

const variantsIn = (svg: string) => [...svg.matchAll(/<title>((?:inv|dup|del)[^<]*)/g)].map((match) => match[1]);
const numbersOf = (svg: string, pattern: RegExp) =>
  [...svg.matchAll(pattern)].map((match) => match.slice(1).map(Number));

test("each variant gets a band, over just its own bases", () => {
  const iedges = [
    [0, 0, 6, 2, 0, 6],
    [0, 6, 14, 2, 14, 6],
    [0, 14, 17, 2, 17, 20],
    [1, 0, 13, 2, 2, 15],
    [1, 13, 26, 2, 5, 18],
  ];
  expect(variantsIn(drawGraph(graphOf([0, 0, 1], iedges)))).toEqual([
    "inversion: 0:14-6 of node 2 to 0:6-14 of node 0",
    "deletion: 0:14-17 of node 2 to 0:14-14 of node 0",
    "deletion: 0:0-2 of node 2 to 0:0-0 of node 1",
    "duplication: 0:5-15 of node 2 to 0:3-13 of node 1",
    "duplication: 0:5-15 of node 2 to 0:13-23 of node 1",
    "deletion: 0:18-20 of node 2 to 0:26-26 of node 1",
  ]);
});

test("crossovers are no deletions, and no two genomes overlap or leave the picture", () => {
  const iedges = [
    [0, 0, 5, 3, 0, 5],
    [0, 5, 9, 4, 5, 9],
    [0, 9, 20, 3, 9, 20],
    [1, 0, 20, 3, 0, 20],
    [2, 0, 20, 5, 0, 20],
    [3, 0, 20, 5, 0, 20],
    [4, 5, 9, 5, 5, 9],
  ];
  const svg = drawGraph(graphOf([0, 0, 0, 1, 1, 2], iedges), { width: 500, height: 300 });
  expect(variantsIn(svg)).toEqual([]);
  expect(svg).toContain('viewBox="0 0 500 300"');
  const bars = numbersOf(svg, /<rect x="([\d.]+)" y="([\d.]+)" width="([\d.]+)"/g);
  expect(bars).toHaveLength(6);
  for (const [x, y, width] of bars) {
    expect(x + width).toBeLessThan(500);
    expect(bars.filter((other) => other[1] === y && other[0] >= x && other[0] < x + width)).toHaveLength(1);
  }
});

test("labels stay text, an empty graph is drawn, and a large one is refused", async () => {
  expect(drawGraph(graphOf([0], []), { nodeLabels: { 0: "<b>" } })).toContain("&#60;b&#62;");
  for (const time of [[], [0, 1]]) expect(drawGraph(graphOf(time, []))).not.toMatch(/NaN|Infinity/);
  expect(await errorCode(() => drawGraph(graphOf(Array(101).fill(0), [])))).toBe("HAPLOKIT_TOO_LARGE");
});
