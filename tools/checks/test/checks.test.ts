import { publishedPackages } from "@haplokit-tools/build/workspace";
import { expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { apiSnapshot } from "../src/api.ts";
import { graphProblems } from "../src/graph.ts";
import { nameClashes } from "../src/name-clashes.ts";
import { keysModule, optionProblems, withKeys } from "../src/option-keys.ts";
import { optionSites, sourceProgram } from "../src/option-sites.ts";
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

test("the check of options finds each public function that lacks one, and our own calls that would be refused", () => {
  const packages = workspace({
    io: { "src/index.ts": "export const clash = 1;" },
    reads: {
      "src/index.ts": `
        declare function checkOptions<T>(name: string, options: T): T;
        interface Options { maxReads?: number; mate?: { cut?: number } }
        class Base { inherited(options?: Options) {} }
        class Returned { method({ strict = false } = {}) {} }
        export class Reader extends Base { constructor(options?: Options) { super(); } }
        export function good(options?: Options): Returned { checkOptions("good", options); return new Returned(); }
        export function handsOn(options?: Options) { good(options); }
        export function handsOnMore(options?: Options & { more?: 1 }) { good(options); }
        export function tooLate(options?: Options) { if (options) return; checkOptions("tooLate", options); }
        export const arrow = (options?: Options) => {};
        export const clash = 2;
        function hidden(flags: Options & { max_reads: number }) { good(flags); }`,
    },
  });
  const program = sourceProgram(packages);
  const sites = withKeys(optionSites(program, packages));
  const problems = optionProblems(program, sites).join("\n");
  const unchecked = ["Base.inherited", "Returned.method", "arrow", "handsOnMore", "new Reader", "tooLate"];
  expect(problems.match(/(?<=checkOptions\(")[^"]+/g).sort()).toEqual(unchecked);
  expect(problems).toContain("good would refuse the key max_reads");
  expect(keysModule(packages[1], sites)).toContain('{"own":"mate maxReads","nested":{"mate":{"own":"cut"}}}');
  expect(nameClashes(program, packages)).toEqual(["io and reads export clash for different things"]);
});
