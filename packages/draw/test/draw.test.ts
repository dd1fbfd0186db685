import { textWidth } from "@haplokit/core/internal/svg";
import { TableCollection } from "@haplokit/tables";
import { fromNewick, TreeSequence } from "@haplokit/trees";
import { expect, test } from "vitest";
import { forRandomTables, range } from "../../tables/test/random-tables.ts";
import { drawSvg, drawText, sideBySide } from "../src/index.ts";

const PAIR = fromNewick("((A:1,B:1):2,C:3); ((A:2,C:2):1,B:3);");
const nameOf = (node) => PAIR.tables.nodes.metadataObject(node)?.name;

/** One tree, in which node `u` has the parent `parentOf(u)`, and tips come first. */
function treeOf(numTips, numNodes, parentOf, edit = (_) => {}) {
  const tables = new TableCollection(100);
  for (const node of range(numNodes))
    tables.nodes.addRow({ flags: Number(node < numTips), time: Math.max(0, node - numTips + 1) });
  for (const child of range(numNodes - 1)) tables.edges.addRow({ left: 0, right: 100, child, parent: parentOf(child) });
  edit(tables);
  tables.sort();
  return new TreeSequence(tables).first();
}

function textsOf(svg) {
  return [...svg.matchAll(/<text ([^>]*)>([^<]*)</g)].map(([, attributes, escaped]) => {
    const of = (name) => new RegExp(`(?:^| )${name}="([^"]*)"`).exec(attributes)?.[1];
    const content = escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const size = Number(of("font-size"));
    const width = textWidth(content, { size, bold: of("font-weight") === "bold" });
    const [x, y] = [Number(of("x")), Number(of("y")) - 0.35 * size];
    const before = width * { start: 0, middle: 0.5, end: 1 }[of("text-anchor")];
    const box = of("transform")
      ? [x - size / 2, y + before - width, size, width]
      : [x - before, y - size / 2, width, size];
    return { content, box };
  });
}

function layoutFaults(svg) {
  const [width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg).slice(1).map(Number);
  const texts = textsOf(svg);
  const meet = (a, b) => [0, 1].every((i) => a[i] + 0.1 < b[i] + b[i + 2] && b[i] + 0.1 < a[i] + a[i + 2]);
  return [
    ...(svg.match(/NaN|Infinity|undefined/g) ?? []),
    ...texts.filter(({ box: [x, y, w, h] }) => !(x >= 0 && y >= 0 && x + w <= width && y + h <= height)),
    ...texts.flatMap((a, i) =>
      texts
        .slice(0, i)
        .filter((b) => meet(a.box, b.box))
        .map((b) => [a, b]),
    ),
  ];
}

const tipsIn = (svg) =>
  (svg.match(/ leaf"/g)?.length ?? 0) +
  textsOf(svg).reduce(
    (sum, { content }) => sum + Number(/^([\d,]+) tips$/.exec(content)?.[1].replace(",", "") ?? 0),
    0,
  );

test("labels neither overlap nor leave the picture, and every tip is drawn or counted", () =>
  forRandomTables(
    (tables, random) => {
      const ts = new TreeSequence(tables);
      const pick = (...choices) => choices[random.below(choices.length)];
      const options = {
        title: pick(undefined, "A title that goes on,".repeat(6)),
        timeScale: pick("time", "log_time", "rank"),
        maxTime: pick(undefined, 1.5e7),
        nodeLabels: pick(undefined, {}, (node) => "Wm".repeat(1 + ((node * 7) % 40))),
        mutationLabels: pick(undefined, "change"),
        maxTips: pick(undefined, 1 + random.below(8)),
        order: pick("minlex", "tree", "size"),
      };
      const size = pick({}, { width: 400 + random.below(500), height: 400 + random.below(500) });
      expect(layoutFaults(drawSvg(ts, { ...options, ...size }))).toEqual([]);
      const tree = ts.atIndex(random.below(ts.numTrees));
      expect(layoutFaults(drawSvg(tree, { ...options, ...size, orientation: pick("top", "left") }))).toEqual([]);
      const named = drawSvg(tree, {
        ...options,
        maxTips: undefined,
        nodeLabels: (node) => `#${node}`,
        orientation: pick("top", "left"),
      });
      expect(textsOf(named).map(({ content }) => content)).toEqual(
        expect.arrayContaining(tree.leaves().map((leaf) => `#${leaf}`)),
      );
      const svg = drawSvg(tree, { ...options, nodeLabels: undefined });
      expect(tipsIn(svg)).toBe(tree.leaves().length);
      expect(svg.match(/ leaf"| clade"|"pool /g)?.length ?? 0).toBeLessThanOrEqual(options.maxTips ?? Infinity);
      const lines = drawText(ts, options).split("\n");
      expect(lines.filter((line) => line.length > 80 && line !== options.title)).toEqual([]);
    },
    { maxSamples: 25 },
    30,
  ));

test.each([
  ["a ladder", 12_000, 23_999, (node) => (node < 12_000 ? Math.max(12_000, 11_999 + node) : node + 1)],
  ["a star", 100_000, 100_001, () => 100_000],
  ["a balanced tree", 32_768, 65_535, (node) => 32_768 + (node >> 1)],
])("%s is collapsed into even wedges", (_, numTips, numNodes, parentOf) => {
  const svg = drawSvg(treeOf(numTips, numNodes, parentOf));
  expect([layoutFaults(svg), tipsIn(svg)]).toEqual([[], numTips]);
  const sizes = textsOf(svg).map(({ content }) => tipsIn(`<text >${content}<`));
  expect(Math.max(...sizes)).toBeLessThan(numTips / 25);
  expect(svg.length).toBeLessThan(50_000);
});

test("a long chain of unary nodes is one branch, which keeps their mutations", () => {
  const tree = treeOf(
    1,
    12_000,
    (node) => node + 1,
    ({ sites, mutations }) => {
      for (const i of range(40))
        mutations.addRow({ site: sites.addRow({ position: i, ancestralState: "A" }), node: 7 * i, derivedState: "T" });
    },
  );
  const svg = drawSvg(tree, { height: 200 });
  expect(svg.match(/class="node /g)).toHaveLength(2);
  expect(svg.match(/ m\d+ /g)).toHaveLength(40);
  expect(drawText(tree)).toContain("0 [40 mutations]");
});

test("nodes and mutations are at their times, with tskit's classes", () => {
  const tree = treeOf(
    2,
    4,
    (node) => Math.max(2, node + 1),
    ({ sites, mutations }) => {
      mutations.addRow({
        site: sites.addRow({ position: 41, ancestralState: "C" }),
        node: 2,
        derivedState: "T",
        time: 1.25,
      });
    },
  );
  const svg = drawSvg(tree, { mutationLabels: "change", height: 300 });
  const yOf = (classes) => Number(new RegExp(`class="${classes}">.*?cy="([\\d.]+)"`, "s").exec(svg)[1]);
  const [root, inner] = [yOf("node n3 root"), yOf("node n2 a3")];
  const [, y, , height] = textsOf(svg).find(({ content }) => content === "C41T").box;
  expect(y + height / 2).toBeCloseTo(inner + (root - inner) / 4, 1);
  expect(svg).toContain('class="node n0 a2 sample leaf"');
  expect(svg).toContain('class="mut m0 s0"');
});

test("groups keep their colours from tree to tree, and the legend names them", () => {
  const options = { colourBy: nameOf, colours: { B: "teal" } };
  const fills = (tree) =>
    range(3).map((node) => new RegExp(`node n${node} .*?<rect[^>]* fill="(.*?)"`, "s").exec(drawSvg(tree, options))[1]);
  expect([fills(PAIR.first()), fills(PAIR.last())]).toEqual(Array(2).fill(["#2f81d6", "teal", "#d0661c"]));
  expect(
    textsOf(drawSvg(PAIR, options).split('class="legend"')[1])
      .map(({ content }) => content)
      .sort(),
  ).toEqual(["A", "B", "C"]);
});

test("a group may be a number, 0 too, and colours a Map", () => {
  const svg = drawSvg(PAIR.first(), { colourBy: (node) => node % 2, colours: new Map([["0", "teal"]]) });
  expect(svg).toMatch(/node n0 .*?<rect[^>]* fill="teal"/s);
  expect(textsOf(svg.split('class="legend"')[1]).map(({ content }) => content)).toEqual(["0", "1"]);
});

test("users' text stays text", () => {
  const text = '"><script>&\x1b[2J\n';
  const options = { title: text, nodeLabels: () => text, timeLabel: text, className: text, colourBy: () => text };
  const svg = sideBySide([drawSvg(PAIR, { ...options, colours: { [text]: text } })], {
    style: `a > b {}\n</style>${text}`,
  });
  expect(svg).not.toMatch(/<script|&(?!#\d+;)|[^\n\P{Cc}]/u);
  expect(svg).toContain("<style>a &#62; b {} &#60;/style&#62;");
  expect(drawText(PAIR, options)).not.toContain("\x1b");
});

test("labels that have no room are reported", () => {
  const warnings = [];
  const star = treeOf(50, 51, () => 50);
  drawSvg(star, {
    nodeLabels: String,
    orientation: "top",
    maxTips: 50,
    width: 300,
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringMatching(/no room for \d\d labels/)]);
});

test("a sequence says how many of its trees are drawn, and can be cut to an interval", () => {
  const ts = fromNewick("((A:1,B:1):2,C:3); ((A:2,C:2):1,B:3);".repeat(5));
  const drawn = (options) => drawSvg(ts, options).match(/(?<="tree t)\d+|\d+ of \d+ trees/g);
  expect(drawn({ maxTrees: 4 })).toEqual(["0", "3", "6", "9", "4 of 10 trees"]);
  expect(drawn({ left: 2.5, right: 5 })).toEqual(["2", "3", "4"]);
});

test("pictures go side by side in rows", () => {
  const picture = drawSvg(PAIR.first(), { width: 200, height: 100 });
  const svg = sideBySide([picture, picture, picture], { columns: 2, gap: 5 });
  expect(svg.match(/translate\(.*?\)/g)).toEqual(["translate(0 0)", "translate(205 0)", "translate(0 105)"]);
  expect(svg).toContain('viewBox="0 0 405 205"');
});

test("a text drawing is to scale", () => {
  expect(`\n${drawText(PAIR.first(), { nodeLabels: nameOf, width: 36 })}`).toBe(`
                    ┌────────── A
┌───────────────────┤
│                   └────────── B
┤
└────────────────────────────── C
┬─────────┬─────────┬─────────┬
3         2         1         0
             Time
`);
  expect(drawText(PAIR, { useAscii: true })).toMatch(/^Tree 0: 0 to 1\n[ -~\n]+$/);
});

test("a text drawing keeps its axis within the width, and refuses to fill the memory", () => {
  const late = PAIR.edit(({ nodes }) => nodes.time.set(nodes.time.map((time) => time + 0.123456789012)));
  const lines = drawText(late.first(), { root: 0, width: 30 }).split("\n");
  expect(lines.filter(({ length }) => length > 30)).toEqual([]);
  const ladder = fromNewick(`${"(,".repeat(5000)}${")".repeat(5000)};`).first();
  expect(() => drawText(ladder, { maxTips: 6000 })).toThrow(/limit of 20,000,000 characters/);
});

test.each([
  [{ timeScale: "log" }, /time scale must be one of time, log_time, rank, not .log./],
  [{ width: 70, height: 60, title: "t" }, /too small/],
  [{ left: 1, right: 9 }, /past the sequence length/],
  [{ maxTips: 0 }, /most tips/],
  [{ root: 3 }, /one tree/],
  [{ nodeLabels: "id" }, /labels must be a Map/],
  [{ theme: "sepia" }, /theme must be one of/],
])("%j is refused", (options, message) => {
  expect(() => drawSvg(PAIR, options)).toThrow(message);
});
