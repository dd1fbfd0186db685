import { publishedPackages } from "@haplokit-tools/build/workspace";
import { expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { apiSnapshot } from "../src/api.ts";
import { graphProblems } from "../src/graph.ts";
import { portabilityProblems } from "../src/portable.ts";

/** A workspace whose packages have these files and dependencies. */
function workspace(packages) {
  const files = {};
  for (const [name, { uses = [], ...sources }] of Object.entries(packages)) {
    files[`packages/${name}/package.json`] = JSON.stringify({
      name: name === "haplokit" ? name : `@haplokit/${name}`,
      exports: {
        ".": { "@haplokit/source": "./src/index.ts", types: "./dist/index.d.ts", default: "./dist/index.js" },
      },
      dependencies: Object.fromEntries(uses.map((used) => [`@haplokit/${used}`, "*"])),
    });
    for (const [file, text] of Object.entries({ "src/index.ts": "", ...sources }))
      files[`packages/${name}/${file}`] = text;
  }
  return publishedPackages(scratchFolder(files));
}

test.each([
  ["io", ["core"], 'import "@haplokit/core";', undefined],
  ["core", ["io"], 'import type { A } from "@haplokit/io";', "against the package graph"],
  ["recmap", ["reads"], 'await import("@haplokit/reads");', "against the package graph"],
  ["io", ["core"], 'export * from "@haplokit/core/src/errors.ts";', "not an export"],
  ["io", [], 'import "../../core/src/index.ts";', "outside the package"],
  ["io", [], 'import "zod";', "not among its dependencies"],
  ["io", ["core"], "", "never imports it"],
  ["stray", [], "", "no place in the package graph"],
])("the graph check on %s using %j with %s", (name, uses, source, problem) => {
  const packages = workspace({ core: {}, io: {}, reads: {}, [name]: { uses, "src/index.ts": source } });
  expect(graphProblems(packages)).toEqual(problem ? [expect.stringContaining(problem)] : []);
});

test.each([
  ['import "./a.ts";', "src/a.ts → src/deep/b.ts → src/a.ts"],
  ['import type { A } from "./a.ts";', "src/a.ts → src/deep/b.ts → src/a.ts"],
  ['export * from "./a.ts";', "src/a.ts → src/deep/b.ts → src/a.ts"],
  ['const load = () => import("./a.ts");', "src/a.ts → src/deep/b.ts → src/a.ts"],
  ['import "./c.ts";', undefined],
])("a circle of imports that ends in %s", (source, circle) => {
  const io = {
    "src/a.ts": 'import "./deep/b.ts"; import "./c.ts";',
    "src/deep/b.ts": source.replace("./", "../"),
    "src/c.ts": "",
  };
  expect(graphProblems(workspace({ io }))).toEqual(circle ? [expect.stringContaining(circle)] : []);
});

test("the meta-package must repeat every library", () => {
  expect(graphProblems(workspace({ io: {}, haplokit: {} }))).toEqual([
    expect.stringContaining("does not export haplokit/io"),
  ]);
});

test("a Node module behind a lazy import is found, and one that no root export reaches is not", async () => {
  const io = { "src/index.ts": 'export const load = () => import("./deep.ts");', "src/deep.ts": 'import "node:fs";' };
  const core = { "src/node/index.ts": 'import "node:fs";' };
  expect(await portabilityProblems(workspace({ core, io }))).toEqual([
    expect.stringMatching(/io reaches node:fs .*deep/),
  ]);
});

test("an API snapshot changes with a type that an export leads to, and with nothing else", () => {
  const snapshot = (rest) => {
    const io = { "dist/index.d.ts": 'export type { A } from "./a.js";', "dist/a.d.ts": `export type A = B[]; ${rest}` };
    return apiSnapshot(workspace({ io })[0]);
  };
  expect(snapshot("/** Why. */ type B = 1; export type Unused = 3;")).toBe(snapshot("type B = 1;"));
  expect(snapshot("type B = 2;")).not.toBe(snapshot("type B = 1;"));
});
