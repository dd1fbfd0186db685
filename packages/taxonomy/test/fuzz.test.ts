import { MemorySink } from "@haplokit/io";
import { Nomenclature, SARS_COV_2 } from "@haplokit/nomenclature";
import { expect, test } from "vitest";
import { bytesOf, fuzz } from "#testing";
import {
  aggregateTable,
  countLineages,
  formatNewick,
  formatOutline,
  groupLineages,
  readHierarchy,
  readTaxa,
  readVersion,
  taxonomyGraph,
  taxonomyTree,
} from "../src/index.ts";

const names = new Nomenclature({ C: "B.7.7.7", XA: ["C.1", "A.2"] }, SARS_COV_2);
const words = ["C.1", "XA", "*", "/", ".1", "NA", "other", "recombinant", "a", "b", "2024", "31", "Total"];

test("a damaged lineage table", () =>
  fuzz(
    [
      'id,lineage,date\n"a,1",C.1.5,2024-01-31\nb,None,2024-02\nc,xa.2,1 Mar 2024\nd,A,\n',
      "date\tpango lineage\n13/01/2024\tB.7\n02/02/2024\t*B.7.1 (old)\n",
    ],
    async (bytes) => {
      const options = { minCount: 1, recombinants: "all-parents", allowUnknown: true };
      const rows = await aggregateTable(bytes, new MemorySink(), names, options);
      for (const { group, count } of await countLineages(bytes, names, options)) expect(rows.get(group)).toBe(count);
      for (const { share } of await countLineages(bytes, names, { ...options, by: "week" }))
        expect(share).not.toBeNaN();
    },
    { words },
  ));

test("a damaged hierarchy", () =>
  fuzz(
    ["clade,parent\nroot,\na,root\nb (x),root\nc,a\nc,b (x)\nd,c\n"],
    async (bytes) => {
      const hierarchy = await readHierarchy(bytes);
      const clades = (await readTaxa(bytes, { column: "clade" })).map((clade) => clade.trim());
      const tree = taxonomyTree(hierarchy, clades);
      formatNewick(tree);
      Array.from(formatOutline(tree));
      tree.mrca(taxonomyGraph(hierarchy, clades).sortTaxa([tree.root]));
      for (const recombinants of ["first-parent", "all-parents", "apart"]) {
        groupLineages(clades, hierarchy, { minCount: 2, recombinants, asOf: clades.slice(0, 3) });
      }
    },
    { words },
  ));

test("a damaged version", () =>
  fuzz(
    ["Lineage\tDescription\nB\tBase\nB.7\tA large one\n*B.2\tWithdrawn\nC.1\tAlias\n"],
    async (bytes) => groupLineages(["C.1.1", "XA", "A"], names, { asOf: await readVersion(bytes) }),
    { words },
  ));

test("names such as __proto__ are plain data", async () => {
  const hierarchy = await readHierarchy(bytesOf("clade,parent\n__proto__,toString\nconstructor,__proto__\n"));
  expect(formatNewick(taxonomyTree(hierarchy, ["constructor"]))).toBe("((constructor)'__proto__')toString;");
  const table = bytesOf("__proto__,clade\nx,constructor\ny,toString\n");
  const counts = await countLineages(table, hierarchy, { targets: ["__proto__"] });
  expect(counts.map(({ group, count }) => `${group} ${count}`)).toEqual(["__proto__ 1", "other 1"]);
});
