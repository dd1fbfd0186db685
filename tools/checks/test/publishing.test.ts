import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { bundleForBrowser } from "../src/bundles.ts";
import { listingProblems } from "../src/listing.ts";

test("a bundle that reaches a Node module is a problem", async () => {
  const root = scratchFolder({ "a.js": 'import fs from "node:fs"; export const read = () => fs.readFileSync("x");' });
  expect((await bundleForBrowser("./a.js", root)).problems.join()).toMatch(/needs a shim/);
});

test("a lazy import is counted apart", async () => {
  const root = scratchFolder({
    "a.js": 'export const load = () => import("./b.js");',
    "b.js": `export const noise = "${randomBytes(20_000).toString("base64")}";`,
  });
  const { atImport, onDemand, problems } = await bundleForBrowser("./a.js", root);
  expect(problems).toEqual([]);
  expect(atImport).toBeLessThan(2000);
  expect(onDemand).toBeGreaterThan(20_000);
});

test("a bare package is told all that it lacks", () => {
  const folder = scratchFolder({ "README.md": "[guide](../../docs/none.md)" });
  expect(listingProblems({ folder, manifest: { name: "bare" } })).toHaveLength(9);
});
