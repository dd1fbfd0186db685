import { expect, test } from "vitest";
import { savedTableForms } from "#testing";
import { TABLE_NAMES, TableCollection } from "../src/index.ts";
import { forRandomTables } from "./random-tables.ts";

const TEXTS = {
  nodes: "id\tis_sample\ttime\tmetadata\n0\t1\t0.0\te30=\n1\t1\t0.25\t\n2\t0\t1.5\t\n",
  edges: "left\tright\tparent\tchild\n0\t10.5\t2\t0\n0\t10.5\t2\t1\n",
  sites: "position\tancestral_state\n2.5\té\n",
  mutations: "site\tnode\ttime\tderived_state\n0\t1\t0.75\tß\n",
};

test("text tables load as they were dumped, however their lines end", () =>
  forRandomTables(
    async (tables, random) => {
      tables.sort();
      const ending = ["\n", "\r\n", "\r"][random.below(3)];
      const texts = TABLE_NAMES.map((name) => [
        name,
        `\ufeff${[...tables.dumpText(name)].join("").replaceAll("\n", ending)}`,
      ]);
      const again = await TableCollection.loadText(Object.fromEntries(texts), {
        sequenceLength: tables.sequenceLength,
      });
      expect(again.equals(tables)).toBe(true);
    },
    undefined,
    20,
  ));

test("a fault in a text table names its line", async () => {
  const texts = { nodes: "is_sample time\n1 0\n\n0 old\n", edges: "left right parent child\n0 1 1 0\n" };
  await expect(TableCollection.loadText(texts, { strict: false })).rejects.toThrow('nodes, line 4: time is "old"');
  await expect(TableCollection.loadText(texts)).rejects.toThrow("set strict to false");
});

test.each(Object.keys(TEXTS))("the %s are read as people save them", async (name) => {
  const clean = await TableCollection.loadText(TEXTS);
  expect([clean.nodes.time[2], clean.sites.ancestralStateOf(0)]).toEqual([1.5, "é"]);
  for (const [form, bytes] of savedTableForms(TEXTS[name])) {
    expect((await TableCollection.loadText({ ...TEXTS, [name]: bytes })).equals(clean), form).toBe(true);
  }
});

test.each([
  [{ sites: "position\tancestral_state\n1\tA\n2" }, "sites, line 3: the row ends before its ancestral_state"],
  [{ nodes: "is_sample\ttime\ttime\n1\t0\t5\n" }, 'two columns are named "time"'],
  [{ nodes: `${TEXTS.nodes}Total\t\t1.75\n` }, "line 5"],
  [{ individuals: "flags;location\n0;1,5\n" }, "may be one number or two"],
  [{ nodes: `is_sample\ttime\n1\t${"1".repeat(1e6)}x\n` }, "is not a number"],
  [{ nodes: "is_sample\ttime\tpopulation\n1\t0\t2000000000\n" }, "over the limit"],
])("what could be misread is refused (%#)", async (texts, message) => {
  await expect(TableCollection.loadText({ ...TEXTS, ...texts })).rejects.toThrow(message);
});

test("rows that were sorted away from their ids get a warning", async () => {
  const warnings = [];
  const nodes = "id\tis_sample\ttime\n1\t1\t0.25\n0\t1\t0\n2\t0\t1.5\n";
  await TableCollection.loadText({ ...TEXTS, nodes }, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("row 0 of nodes has another id")]);
});

test("a quote as an allele, and a location that is not finite, load again", async () => {
  const tables = await TableCollection.loadText(TEXTS);
  tables.sites.setRow(0, { ancestralState: '"' });
  tables.individuals.addRow({ location: [Number.NaN, -Infinity] });
  const again = await TableCollection.loadText(
    Object.fromEntries(TABLE_NAMES.map((name) => [name, [...tables.dumpText(name)].join("")])),
  );
  expect([again.sites.ancestralStateOf(0), ...again.individuals.location]).toEqual(['"', Number.NaN, -Infinity]);
});
