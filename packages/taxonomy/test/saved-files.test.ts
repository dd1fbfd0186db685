import { MemorySink, textSource } from "@haplokit/io";
import { Nomenclature, SARS_COV_2 } from "@haplokit/nomenclature";
import { expect, test } from "vitest";
import { savedForms, savedTableForms } from "#testing";
import {
  aggregateTable,
  countLineages,
  formatNewick,
  groupLineages,
  readHierarchy,
  readTaxa,
  readVersion,
  taxonomyTree,
} from "../src/index.ts";

const names = new Nomenclature({ C: "B.7.7.7" }, SARS_COV_2);
const TABLE = "sample,ct,lineage,date\nZoë,21.5,C.1,2024-01-31\nKöln 2,30.25,None,2024-01-02\nc,19.125,A,2024-02-13\n";
const counted = async (input, options) =>
  (await countLineages(input, names, options)).flatMap(({ period, group, count }) =>
    count > 0 ? [period, group, count].join(" ").trim() : [],
  );
const BY_MONTH = ["2024-01-01 C.1 1", "2024-01-01 unassigned 1", "2024-02-01 A 1"];
const withDates = (spelling) => textSource(TABLE.replace(/(2024)-(\d\d)-(\d\d)/g, spelling));

test.each([
  ...savedTableForms(TABLE),
  ...["$3/$2/$1", "$2/$3/$1", "$3.$2.24", "$1/$2/$3 00:00"].map((each) => [`dates as ${each}`, withDates(each)]),
])("a lineage table with %s", async (_, input) => {
  expect(await counted(input, { by: "month" })).toEqual(BY_MONTH);
});

test.each(savedTableForms("clade,parent\nKöln,19A\n21K,Köln\n"))("a hierarchy with %s", async (_, bytes) => {
  expect(formatNewick(taxonomyTree(await readHierarchy(bytes), ["21K"]))).toBe("((21K)'Köln')19A;");
});

test.each(savedTableForms("Lineage\tDescription\nB.1\tKöln\n*B.2\tgone\nC.1\tnew\n"))(
  "a version with %s",
  async (_, bytes) => {
    expect([...(await readVersion(bytes))]).toEqual(["B.1", "C.1"]);
  },
);

test.each(savedForms("Köln\nB.1/\n"))("a list with %s", async (_, bytes) => {
  expect(await readTaxa(bytes)).toEqual(["Köln", "B.1/"]);
});

test.each(["Total,3,,\n", "Source: our own runs,,,\n", "* repeated"])("the row %j is no sample", async (row) => {
  const warnings = [];
  const table = textSource(`${TABLE}e,,,\n${row}`, "t.csv");
  expect(await counted(table, { onWarning: (text) => warnings.push(text) })).toEqual(["unassigned 2", "A 1", "C.1 1"]);
  expect(warnings).toEqual([expect.stringMatching(/^t.csv, line 6: .* not counted as a sample/)]);
  const sink = new MemorySink();
  await aggregateTable(table, sink, names, { targets: ["A"] });
  expect(sink.text().split("\n").slice(-3, -1)).toEqual(["e,,,,unassigned", expect.stringMatching(/^[^,]+,3?,,,$/)]);
});

test.each([",-,,", "units,cycles,-,YYYY-MM-DD", ",ng/µL,(Pango),[day]"])("the units %j are no sample", async (row) => {
  const warnings = [];
  const table = textSource(TABLE.replace("\n", `\n${row}\n`), "t.csv");
  expect(await counted(table, { onWarning: (text) => warnings.push(text) })).toEqual(["A 1", "C.1 1", "unassigned 1"]);
  expect(warnings).toEqual([expect.stringMatching(/^t.csv, line 2: this looks like a row of units/)]);
  await expect(counted(table, { strict: true })).rejects.toThrow(/line 2: this looks like a row of units/);
});

test.each([
  "sample,lineage\nPlant 1 inlet,\nPlant 2 inlet,A\n* repeated\n",
  "sample,ct,lineage\nS1,-,-\nTotal,20,A\n",
  "lineage\n-\nA\n",
])("the samples of %j all count", async (text) => {
  expect(await counted(textSource(text))).toEqual(["A 1", "unassigned 1"]);
});

test("an older version's names count in any spelling", () => {
  const groups = groupLineages(["C.1.1", "B.3.1"], names, { asOf: ["B", "B.7.7.7.1", "b.3", "ZZ.1"] });
  expect([...groups.values()]).toEqual(["C.1", "B.3"]);
});

test("the root's parent may be NA, and an accent may be a letter of its own", async () => {
  const hierarchy = await readHierarchy(textSource(`clade,parent\n19A,NA\n${"Köln".normalize("NFD")},19A\n`));
  expect(hierarchy.root).toBe("19A");
  expect(hierarchy.allParents(hierarchy.coaxName("Köln", { lenient: true }))).toEqual(["19A"]);
});
