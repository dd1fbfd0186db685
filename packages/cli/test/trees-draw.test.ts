import { readdirSync, readFileSync } from "node:fs";
import { fromNewick } from "@haplokit/trees";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const ts = fromNewick("[4](('<a>':1,b:1):2,c:3); [2]('<a>':3,(b:2,c:2):1);");

function run(line) {
  const cwd = scratchFolder({ "a.trees": ts.tables.toBytes(), "a.css": ".edge { stroke: teal }" });
  return { cwd, ...haplokit(["trees", "draw", "a.trees", ...line.split(" ")], { cwd }) };
}

// The drawing package is loaded after the pipe is opened, and must still share its classes with the command.
test("a pipe gets text", () => {
  const { stdout, stderr } = run("--position 5 --labels name --width 30 --ascii --no-time-axis");
  expect([stderr, stdout.match(/<a>|[bc]$/gm), stdout.split("\n")[0]]).toEqual([
    "",
    ["<a>", "b", "c"],
    `+${"-".repeat(24)} <a>`,
  ]);
});

test("a file gets SVG, coloured by metadata and styled", () => {
  const { cwd } = run("-o a.svg --no-labels --colour-by node.name --css a.css --theme light");
  const svg = readFileSync(`${cwd}/a.svg`, "utf8");
  expect(svg.match(/class="tree t\d"/g)).toHaveLength(2);
  expect(svg).toMatch(/<style>.edge { stroke: teal }.*class="legend".*>&#60;a&#62;</s);
});

test.each([
  ["-o a.png", 2, "cannot be written as png"],
  ["--theme dark", 2, "are for SVG"],
  ["-o a.svg --colour-by node.age", 1, 'a.trees: no node has the metadata key "age"'],
  ["-o a.svg --left 5 --right 9", 1, "ends past the sequence length"],
])("%s is refused, and leaves no file", (line, code, message) => {
  const { cwd, status, stderr } = run(line);
  expect([status, stderr, readdirSync(cwd).sort()]).toEqual([
    code,
    expect.stringContaining(message),
    ["a.css", "a.trees"],
  ]);
});
