import { textSource } from "@haplokit/io";
import { Nomenclature } from "@haplokit/nomenclature";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import {
  CladeHierarchy,
  formatNewick,
  formatOutline,
  formatTaxa,
  readHierarchy,
  readTaxa,
  readVersion,
  taxonomyGraph,
  taxonomyTree,
} from "../src/index.ts";

const names = new Nomenclature({ A: "", C: "A.1.1.1", XA: ["A.2", "A.1.1"] });
const SEEN = ["A.1", "A.1.1.1.4", "A.10", "XA"];
const tree = taxonomyTree(names, SEEN);

describe("a tree", () => {
  test("has ancestors under proper names, and a tip for a listed clade", () => {
    expect(formatNewick(tree)).toBe("(((A.1,((C.4)A.1.1.1)A.1.1)A.1,(XA)A.2,A.10)A);");
    expect(taxonomyTree(names, SEEN, { insertTips: false }).has("A.1")).toBe(false);
    expect([...formatOutline(taxonomyTree(names, ["XA", "A.3"]))].join("")).toBe(
      "/\n└─ A/\n   ├─ A.2/\n   │  └─ XA\n   └─ A.3\n",
    );
  });

  test("answers questions of descent", () => {
    expect(tree.ancestors("XA")).toEqual(["A.2/", "A/", "/"]);
    expect(tree.descendants("A.1/", { tipOnly: true })).toEqual(["A.1", "C.4"]);
    expect([tree.contains("A.1/", "C.4"), tree.contains("A.1", "C.4"), tree.contains("XA", "XA")]).toEqual([
      true,
      false,
      true,
    ]);
    expect([["A.1", "C.4"], ["C.4"], ["C.4", "A.1.1/"], ["C.4", "XA", "A.1"]].map((taxa) => tree.mrca(taxa))).toEqual([
      "A.1/",
      "C.4",
      "A.1.1/",
      "A/",
    ]);
    expect(tree.sortTaxa(["A/", "C.4", "/", "A.1/"])).toEqual(["C.4", "A.1/", "A/", "/"]);
    expect(() => tree.ancestors("XA/")).toThrow(/It has the tip "XA"/);
  });

  test("pruning makes a new tree, in which an emptied clade is a tip", async () => {
    expect(tree.pruneSubtree("XA").equals(taxonomyTree(names, ["A.2", "A.10", "C.4", "A.1"]))).toBe(true);
    expect(tree.pruneSubtree("XA").equals(tree)).toBe(false);
    expect(await errorCode(() => tree.pruneSubtree("/"))).toBe("HAPLOKIT_PRUNE_ROOT");
  });
});

test("a graph keeps every parent", () => {
  const graph = taxonomyGraph(names, SEEN);
  expect(graph.parents("XA")).toEqual(["A.2/", "A.1.1/"]);
  expect(graph.ancestors("XA")).toEqual(["A.2/", "A.1.1/", "A/", "A.1/", "/"]);
  expect([graph.contains("A.1/", "XA"), tree.contains("A.1/", "XA"), graph.equals(tree)]).toEqual([true, false, false]);
});

describe("a table of edges", () => {
  const read = (rows) => readHierarchy(textSource(`Clade,Parent\n${rows}`, "h.csv"));

  test("makes a tree whose labels stay text in Newick", async () => {
    const hierarchy = await read("it's (new),a_b\n__proto__,a_b\na_b,top\ntop,\n");
    expect(formatNewick(taxonomyTree(hierarchy, ["it's (new)", "__proto__"]))).toBe(
      "(('__proto__','it''s (new)')'a_b')top;",
    );
  });

  test("finds a clade by Nextclade's spelling", async () => {
    expect((await read("21K,20A\n")).coaxName(" 21k (Omicron)", { lenient: true })).toBe("21K");
  });

  test("is refused with the line and cause", async () => {
    await expect(read("a,r\nb,c\nc,b\n")).rejects.toThrow(/h.csv, line 3: .*cycle/);
    await expect(read("a,r\nb,s\n")).rejects.toThrow(/line 3: there are two roots/);
    await expect(read("")).rejects.toThrow(/no clades/);
  });

  test("may be a thousand deep", () => {
    const chain = (length) =>
      new CladeHierarchy(Array.from({ length }, (_, i) => ({ clade: `c${i + 1}`, parent: `c${i}` })));
    expect(formatNewick(taxonomyTree(chain(1000), ["c1000"]))).toMatch(/^\({1000}c1000\)c999\)/);
    expect(() => chain(20_000)).toThrow(/"c1001" is over the limit of 1,000 levels/);
  });
});

describe("lists", () => {
  test("read back what was printed", async () => {
    expect(await readTaxa(textSource(formatTaxa(tree.taxa(), { separator: "\r\n\r\n" })), { taxonomy: tree })).toEqual(
      tree.taxa(),
    );
    expect(formatTaxa(["A/", "XA"], { plain: true, separator: ", " })).toBe("A, XA");
  });

  test("come from a column, and can be checked", async () => {
    const table = textSource('id,lineage\n"a,b",A.1\nc,ZZ.1\n', "t.csv");
    expect(await readTaxa(table, { column: "lineage", isTip: false })).toEqual(["A.1/", "ZZ.1/"]);
    await expect(readTaxa(table, { column: "lineage", hierarchy: names })).rejects.toThrow(/t.csv, line 3/);
  });

  test("a version leaves out withdrawn names and labels", async () => {
    expect([...(await readVersion(textSource("Lineage\tDescription\nA\tx, y\n*A.1\tgone\n")))]).toEqual(["A"]);
    expect([...(await readVersion(textSource("clade\tsite\n\n21K (Omicron)\t1\n21K (Omicron)\t2\n")))]).toEqual([
      "21K",
    ]);
  });
});
