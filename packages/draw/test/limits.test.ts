import { TableCollection } from "@haplokit/tables";
import { TreeSequence } from "@haplokit/trees";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { range } from "../../tables/test/random-tables.ts";
import { drawSvg, drawText } from "../src/index.ts";

/** Tips below one root. The first tip's branch is cut into `numTrees`. */
function star(numTips, { young = 0, old = 1, numTrees = 1 } = {}) {
  const tables = new TableCollection(numTrees);
  for (const _ of range(numTips)) tables.nodes.addRow({ flags: 1, time: young });
  const parent = tables.nodes.addRow({ time: old });
  for (const left of range(numTrees)) tables.edges.addRow({ left, right: left + 1, parent, child: 0 });
  for (const child of range(numTips).slice(1)) tables.edges.addRow({ left: 0, right: numTrees, parent, child });
  return new TreeSequence(tables);
}

test.each([
  [-5e-324, 5e-324],
  [5e-324, 1],
  [1e-99, 1e99],
  [-1e100, 1e100],
  [1e15, 1e15 + 0.125],
])("times from %d to %d can be drawn on any scale", (young, old) => {
  for (const timeScale of ["time", "log_time", "rank"]) {
    for (const draw of [drawSvg, drawText])
      expect(draw(star(2, { young, old }), { timeScale })).not.toMatch(/NaN|Infinity/);
  }
});

test.each([
  ["a huge time", () => drawText(star(2, { young: -1.7e308, old: 1.7e308 }))],
  ["a huge style sheet", () => drawSvg(star(2), { style: "&".repeat(1e7 + 1) })],
  ["too many tips in all", () => drawSvg(star(200, { numTrees: 1000 }), { maxTrees: 1000, maxTips: 200 })],
  ["too many trees of many samples", () => drawText(star(50_001, { numTrees: 1000 }), { maxTrees: 1000 })],
  ["too many tips to a pixel", () => drawSvg(star(3000).first(), { maxTips: 3000, height: 120 })],
  ["too much text in all", () => drawText(star(1500, { numTrees: 2 }), { maxTips: 1500, width: 10_000 })],
])("%s is refused", async (_, draw) => {
  expect(await errorCode(draw)).toBe("HAPLOKIT_TOO_LARGE");
});

test("groups may have the names of an object's members", () => {
  const names = ["__proto__", "constructor", "toString"];
  const svg = drawSvg(star(3), {
    colourBy: (node) => names[node],
    colours: JSON.parse('{ "__proto__": "teal" }'),
    nodeLabels: names,
  });
  expect(svg).toContain('fill="teal"');
  expect(svg).not.toMatch(/native code|\[object/);
  for (const name of names) expect(svg.split(`>${name}</text>`)).toHaveLength(3);
});
