import { textSource } from "@haplokit/io";
import { Nomenclature } from "@haplokit/nomenclature";
import { expect, test, vi } from "vitest";
import { countLineages, groupLineages, readHierarchy, readTaxa, readVersion, taxonomyTree } from "../src/index.ts";

// Inputs past the real limits would take too long to make.
vi.mock("../src/limits.ts", async (original) => ({
  ...(await original()),
  MAX_NAMES: 20,
  MAX_LINEAGES: 30,
  MAX_COUNTS: 40,
  MAX_LISTED: 50,
}));

const names = new Nomenclature({ A: "" });
const table = (header, count, row) =>
  textSource([header, ...Array.from({ length: count }, (_, i) => row(i + 1))].join("\n"));
const deep = `A${".1".repeat(40)}`;

test.each([
  [
    "20 different values",
    () =>
      countLineages(
        table("lineage", 21, (i) => `A.${i}`),
        names,
      ),
  ],
  [
    "1,000 characters",
    () =>
      countLineages(
        table("lineage", 1, () => `A (${"x".repeat(1000)})`),
        names,
      ),
  ],
  ["20 rows", () => readHierarchy(table("clade,parent", 21, (i) => `c${i},root`))],
  ["20 names", () => readVersion(table("lineage", 21, (i) => `A.${i}`))],
  [
    "50 taxa",
    () =>
      readTaxa(
        table("lineage", 51, () => "A"),
        { column: "lineage" },
      ),
  ],
  ["30 lineages and ancestors", async () => taxonomyTree(names, [deep], { lenient: true })],
  ["30 lineages and ancestors", async () => groupLineages([deep], names, { targets: ["A"] })],
  [
    "40 different pairs of date and lineage",
    () =>
      countLineages(
        table("lineage,date", 41, (i) => `A,${1980 + i}-01`),
        names,
        { by: "month" },
      ),
  ],
  [
    "40 counts",
    () =>
      countLineages(
        table("lineage,date", 7, (i) => `A.${i},2024-0${i}`),
        names,
        { by: "month" },
      ),
  ],
])("more than %s are refused", async (limit, action) => {
  await expect(action()).rejects.toMatchObject({ code: "HAPLOKIT_TOO_LARGE", reason: expect.stringContaining(limit) });
});
