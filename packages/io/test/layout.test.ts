import { expect, test } from "vitest";
import { fuzz, savedTableForms } from "#testing";
import { openTable, readList, textSource } from "../src/index.ts";

/** The numbers of the column `at`, and what was said on the way. */
async function read(text, options, at = 1) {
  const [warnings, numbers] = [[], []];
  const input = typeof text === "string" ? textSource(text, "t") : text;
  const table = await openTable(input, { name: "t", ...options, onWarning: (message) => warnings.push(message) });
  for await (const rows of table) for (let row = 0; row < rows.count; row++) numbers.push(rows.number(row, at));
  return { ...table, numbers, warnings };
}

test("each decision comes with its reason, and can be overruled", async () => {
  const text = "Run 7\n\nsample;depth\na;1,5\n";
  const { layout, warnings } = await read(text);
  expect(layout).toMatchObject({
    delimiter: { value: ";", reason: expect.stringMatching(/parts 2 of the first 3 rows/) },
    headerLine: { value: 3 },
    titles: [{ line: 1, text: "Run 7" }],
    decimalMarks: [{ value: "," }, { value: ",", reason: 'the column has "1,5"' }],
    guesses: warnings,
  });
  expect(warnings).toEqual([expect.stringMatching(/^t, line 1: "Run 7" looks like a title.*`headerLine` to 3/)]);
  await expect(read(text, { strict: true })).rejects.toMatchObject({
    code: "HAPLOKIT_TABLE_AMBIGUOUS",
    line: 1,
    option: "headerLine",
  });
  expect(await read(text, { strict: true, byFile: { t: { headerLine: 3 } } })).toMatchObject({
    numbers: [1.5],
    warnings: [],
  });
  expect((await read(text, { headerLine: 1, delimiter: "|" })).columns).toEqual(["Run 7"]);
});

test("a given header may be a comment, or far down", async () => {
  expect((await read("# note\n#chr pos\n1 5\n", { comment: "#", spaces: true, headerLine: 2 })).columns).toEqual([
    "chr",
    "pos",
  ]);
  expect((await read(`${'a "title\n'.repeat(20_000)}a,b\n1,2\n`, { headerLine: 20_001 })).numbers).toEqual([2]);
});

test.each([[[]], [["sample"]]])("a first row with an extra cell is not the header, expecting %j", async (header) => {
  for (const first of ["S1,B.1,low", "S1,sample,low"]) {
    const { columns, numbers } = await read(`sample,lineage\n${first}\nS2,B.2,7\nS3,B.2,7\n`, { header });
    expect([columns, numbers.length]).toEqual([["sample", "lineage"], 3]);
  }
});

test("two rows that may each be the header are a toss-up", async () => {
  await expect(read("name,place\nann,north,low\nbob,south,7\ncy,east,8\n")).rejects.toThrow(
    /line 1: the header may be this row or line 2.*`headerLine`/,
  );
});

test.each([
  ["1,234", "\t", "241,3037", Number.NaN, undefined],
  ["1.234", "\t", "241,3037", 1.234, /"241,3037", which may be a decimal or a list/],
  ["1,234", "\t", "0,5", 1.234, /"0,5"/],
  ["1.234", "\t", "0,5", Number.NaN, undefined],
  ["1.234", ";", "0.5", 1.234, /"0.5"/],
  ["1,234", ";", "21,5", 1.234, /"21,5"/],
  ["1.234", "\t", "0.5", 1.234, undefined],
])("%s, with %j and beside %s, is %d", async (cell, delimiter, other, value, witness) => {
  const text = ["id n other", `a ${cell} ${other}`, `b ${cell} ${other}`].join("\n").replaceAll(" ", delimiter);
  const { numbers, warnings } = await read(text);
  expect(numbers).toEqual([value, value]);
  const message = new RegExp(
    `line 2: .* in the column "n" .* the column "other" has ${witness?.source}.*\`decimalMark\``,
  );
  expect(warnings).toEqual(witness ? [expect.stringMatching(message)] : []);
  if (witness) await expect(read(text, { strict: true })).rejects.toThrow(message);
  expect((await read(text, { strict: true }, 0)).warnings).toEqual([]);
  for (const decimalMark of ".,") {
    expect((await read(text, { strict: true, decimalMark })).numbers[0]).toBe(
      cell.includes(decimalMark) ? 1.234 : 1234,
    );
  }
});

test.each([
  ["chr1 5\nchr1 6\n", [], 0],
  ["chrom pos\nchr1 5\nchr1 6\n", ["chrom", "pos"], 0],
  ["My three sites\nchr1 5\nchr1 6\n", [], 1],
  ["Sites,\nchr1,5\nchr1,6\n", [], 1],
  ["Sites\nchrom Position (bp)\nchr1 5\nchr1 6\n", ["chrom", "Position (bp)"], 1],
  ["chrom pos\nchr1 5\nchrom pos\nchr1 6\n", ["chrom", "pos"], 1],
])("an optional header: %j", async (text, columns, warnings) => {
  const found = await read(text, { header: "optional", spaces: true });
  expect([found.columns, found.numbers, found.warnings.length]).toEqual([columns, [5, 6], warnings]);
});

test("a damaged first row is data, and so is every row if there is said to be no header", async () => {
  const options = { header: "optional", spaces: true };
  expect((await read("scaffold_1 oops\nscaffold_2 6\n", options)).numbers).toEqual([Number.NaN, 6]);
  expect((await read("a b\nc 6\n", { ...options, headerLine: 0 })).numbers).toEqual([Number.NaN, 6]);
});

test("strict reading does not guess a code page", async () => {
  const bytes = Buffer.from("a,b\né,1\n", "latin1");
  await expect(read(bytes, { strict: true })).rejects.toMatchObject({ option: "encoding" });
  expect((await read(bytes, { strict: true, encoding: "windows-1252" })).numbers).toEqual([1]);
});

const LISTS = savedTableForms("id\nZoë\n007\n");
const LIST = { header: /^id$/i, comment: "#" };

test.each([...LISTS, ["empty quoted cells", textSource('# ids\n"Zoë","",""\n="007";;\n')]])(
  "a list with %s",
  async (_, input) => {
    expect(await readList(input, LIST)).toEqual(["Zoë", "007"]);
  },
);

test("a list loses no item to a header below it, and tells of what it leaves out", async () => {
  const warnings = [];
  const list = (text, options) =>
    readList(textSource(text, "l"), { ...LIST, ...options, onWarning: (message) => warnings.push(message) });
  expect(await list("a\nid\nb\n")).toEqual(["a", "b"]);
  expect(await list("Our samples\nid\nb\n")).toEqual(["b"]);
  expect(await list("id\nb\n", { headerLine: 0 })).toEqual(["id", "b"]);
  expect(await list("Our samples\nname\nb\n", { headerLine: 2, strict: true })).toEqual(["b"]);
  expect(warnings).toEqual([
    expect.stringMatching(/^l, line 2: this is a header/),
    expect.stringMatching(/^l, line 1: "Our samples"/),
  ]);
  await expect(list("Our samples\nid\nb\n", { strict: true })).rejects.toThrow(/`headerLine` to 2/);
});

test("fuzz: lists, and tables whose header is optional or given", () =>
  fuzz(
    [...LISTS, ...savedTableForms("chr,pos\n1,1.234\n2,5\n")].map(([, bytes]) => bytes),
    async (bytes) => {
      await readList(bytes, LIST);
      for (const headerLine of [undefined, 2])
        await read(bytes, { header: "optional", spaces: true, comment: "#", headerLine });
    },
  ));
