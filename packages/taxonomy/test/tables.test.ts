import { MemorySink, textSource } from "@haplokit/io";
import { Nomenclature, SARS_COV_2 } from "@haplokit/nomenclature";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode, inPieces } from "#testing";
import { aggregateTable, CladeHierarchy, countLineages, groupLineages, tallyLineages } from "../src/index.ts";

const names = new Nomenclature({ C: "B.7.7.7", XA: ["C.1", "A.2"] }, SARS_COV_2);

async function grouped(text, options = {}, hierarchy = names) {
  const sink = new MemorySink();
  await aggregateTable(textSource(text, "t.csv"), sink, hierarchy, { targets: ["b.7", "B.7.7.7.1*"], ...options });
  return sink.text();
}
const column = (cells) => `id,lineage\n${cells.map((cell) => `s,${cell}\n`).join("")}`;
const groupsOf = async (cells, ...rest) =>
  (await grouped(column(cells), ...rest))
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").at(-1));

test.each([{ targets: ["b.7", "A.9"] }, { targets: undefined, minCount: 2 }])(
  "a column in memory gets the groups that a table does, with %j",
  async (options) => {
    const cells = ["c.1.5", "None", "", "A.9", "B.7.2", "B.7.2", "XA.3", "A.1"];
    const groups = groupLineages(cells, names, options);
    expect(cells.map((cell) => groups.get(cell))).toEqual(await groupsOf(cells, options));
    expect(() => groupLineages(["ZZ.1"], names, options)).toThrow(/the alias ZZ/);
  },
);

describe("aggregateTable", () => {
  test("keeps every other cell as it was written", async () => {
    const rows = ['"a ""b""; c";  c.1.5 ;"two\nlines"', "é;A;007"];
    expect(await grouped(`id;Pango lineage;note\r\n${rows.join("\r\n")}`)).toBe(
      `id;Pango lineage;note;lineage_group\n${rows[0]};C.1\n${rows[1]};other\n`,
    );
  });

  test("takes placeholders and withdrawn names as they come", async () => {
    const warnings = [];
    const cells = ["None", " unassigned", "", ".", "NA", "*B.7.2", "B.7.1.1.1", "XA.3", "F.1"];
    expect(await groupsOf(cells, { onWarning: (text) => warnings.push(text) })).toEqual([
      ...Array(5).fill("unassigned"),
      "B.7",
      "B.7",
      "C.1",
      "unknown",
    ]);
    expect(warnings).toEqual([expect.stringMatching(/line 10: "F.1" was withdrawn/)]);
  });

  test("never misfiles a name that it does not know", async () => {
    await expect(groupsOf(["A", "ZZ.1"])).rejects.toThrow(/t.csv, line 3: the alias ZZ .*refresh/);
    await expect(groupsOf(["C"])).rejects.toThrow(/line 2: "C" is not a lineage name/);
    const warnings = [];
    const options = { allowUnknown: true, checkFirst: true, onWarning: (text) => warnings.push(text) };
    expect(await groupsOf(["ZZ.1", "ZZ.1"], options)).toEqual(["unknown", "unknown"]);
    expect(warnings).toEqual([expect.stringMatching(/line 2: .*refresh/)]);
  });

  test("puts the new cell in its column, or refuses the row", async () => {
    expect(await grouped("id,lineage,note\na,A\nb,A,x,,\n")).toBe(
      "id,lineage,note,lineage_group\na,A,,other\nb,A,x,other\n",
    );
    expect(await errorCode(() => grouped("id,lineage\na,A\nb,c,A\n"))).toBe("HAPLOKIT_TABLE_RAGGED");
    expect(await errorCode(() => grouped("id,lineage,note\na,A,x\nb,B.7"))).toBe("HAPLOKIT_TABLE_TRUNCATED");
    expect(await errorCode(() => grouped("lineage,lineage_group\nA,x\n"))).toBe("HAPLOKIT_TABLE_REPEATED_COLUMN");
  });

  test("finds the column that suits the hierarchy", async () => {
    const table = "clade\tNextclade_pango\n21K (Omicron)\tC.2\nrecombinant\tXA\n";
    const clades = new CladeHierarchy([{ clade: "21K", parent: "20A" }]);
    expect(await grouped(table)).toMatch(/\tB.7\n.*\tC.1\n$/);
    expect(await grouped(table, { targets: ["20a"] }, clades)).toMatch(/\t20A\n.*\trecombinant\n$/);
    await expect(grouped("id,call\na,A\n")).rejects.toThrow(/`column`.*"call"/);
  });

  test("chooses targets, and renames as of a version", async () => {
    const cells = ["C.1", "C.2", "A.1", "A.1", "B.3"];
    expect(await groupsOf(cells, { targets: undefined, minCount: 2 })).toEqual([
      "B.7.7.7",
      "B.7.7.7",
      "A.1",
      "A.1",
      "other",
    ]);
    expect(await groupsOf(cells, { targets: undefined, asOf: ["B", "C.1"] })).toEqual([
      "C.1",
      "B",
      "other",
      "other",
      "B",
    ]);
    expect(await errorCode(() => groupsOf(cells, { asOf: ["21K"] }))).toBe("HAPLOKIT_VERSION_MISMATCH");
    const stream = inPieces(bytesOf(column(cells)), 4);
    expect(await errorCode(() => aggregateTable(stream, new MemorySink(), names, { minCount: 2 }))).toBe(
      "HAPLOKIT_INVALID_OPTION",
    );
  });

  test("streams a long table, and with checkFirst writes nothing of a bad one", async () => {
    const long = column(Array(150_000).fill("C.1"));
    const sink = new MemorySink();
    expect(
      await errorCode(() => aggregateTable(textSource(`${long}s,ZZ.1\n`), sink, names, { checkFirst: true })),
    ).toBe("HAPLOKIT_UNKNOWN_ALIAS");
    expect(sink.text()).toBe("");
    expect(await aggregateTable(textSource(long), sink, names, { targets: ["B"] })).toEqual(new Map([["B", 150_000]]));
    expect(sink.text() === `id,lineage,lineage_group\n${"s,C.1,B\n".repeat(150_000)}`).toBe(true);
  });
});

describe("counts", () => {
  const TABLE = textSource(
    "lineage,Collection date\nC.1,2023-12-31\nc.1,2024-01-01\nA,2024-01-07\nNone,2024-01-02\nC.2,2024-01\nA,\n",
  );
  const count = async (options) =>
    (await countLineages(TABLE, names, { targets: ["B"], ...options })).map((row) => Object.values(row).join(" "));

  test("weeks start on Monday, list every group, and warn of vague dates", async () => {
    const warnings = [];
    expect(await count({ by: "week", dropUnassigned: true, onWarning: (text) => warnings.push(text) })).toEqual([
      "2023-12-25 B 1 1 1",
      "2023-12-25 other 0 1 0",
      "2024-01-01 B 1 2 0.5",
      "2024-01-01 other 1 2 0.5",
    ]);
    expect(warnings).toEqual([expect.stringMatching(/left out 2 rows/)]);
  });

  test("by month, and overall", async () => {
    expect((await count({ by: "month" })).slice(3)).toEqual([
      "2024-01-01 B 2 4 0.5",
      "2024-01-01 other 1 4 0.25",
      "2024-01-01 unassigned 1 4 0.25",
    ]);
    expect((await count({ targets: undefined, minShare: 0.6 }))[0]).toBe("B.7.7.7 3 6 0.5");
    expect(Object.fromEntries(await tallyLineages(TABLE, names))).toEqual({ "C.1": 2, A: 2, "C.2": 1 });
  });

  test("does not take a date of submission for the date of sampling", async () => {
    await expect(
      countLineages(textSource("lineage,submission_date\nA,2024-01-01\n"), names, { by: "week" }),
    ).rejects.toThrow(/`dateColumn`/);
  });
});

test.each([
  [{}, "B.7"],
  [{ recombinants: "all-parents", targets: undefined }, "other"],
  [{ recombinants: "apart" }, "recombinant"],
  [{ recombinants: "apart", minCount: 1 }, "recombinant"],
  [{ recombinants: "apart", targets: ["XA"], asOf: ["XA", "B.7"] }, "XA"],
])("a recombinant follows its rule through an older version: %o", async (options, group) => {
  const groups = await groupsOf(["XA.1", "B.7.2"], { asOf: ["A", "B", "B.7"], targets: ["B.7"], ...options });
  expect(groups[0]).toBe(group);
});
