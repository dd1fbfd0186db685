import { ByteBuilder } from "@haplokit/core/internal/bytes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { openTable, textSource } from "../src/index.ts";
import { formatCell } from "../src/internal/table.ts";

async function read(text, options, pick = (rows, row) => rows.cells(row)) {
  const table = await openTable(textSource(text, "t.csv"), options);
  const picked = [];
  for await (const rows of table) for (let row = 0; row < rows.count; row++) picked.push(pick(rows, row, table));
  return picked;
}

const named = (rows, row, table) => [
  rows.cell(row, table.column("sample_id")).trim(),
  rows.number(row, table.column("depth")),
];

test.each([
  ["commas", "sample_id,depth\na,1.5\nb,20\n"],
  ["tabs", "sample_id\tdepth\na\t1.5\nb\t20"],
  ["semicolons and decimal commas", "sample_id;depth\na;1,5\nb;20,0\n"],
  ["tabs and decimal commas", "sample_id\tdepth\na\t1,5\nb\t20\n"],
  ["Excel's sep line", "sep=;\nsample_id;depth\na;1,5\nb;20\n"],
  ["quotes", '"sample_id","depth"\n"a","1.5"\n"b", "20"\n'],
  ["a title", "Run 7\n\nsample_id,depth\na,1.5\nb,20\n"],
  ["a padded title", "Run 7,\n,\nsample_id,depth\na,1.5\nb,20\n"],
  ["blank rows", "\nsample_id,depth\n,\na,1.5\n  \nb,20\n\n"],
  ["a restyled header", " Sample ID , DEPTH\na, 1.5\nb, 2e1\n"],
])("a table with %s gives the clean result", async (_, text) => {
  expect(await read(text, {}, named)).toEqual([
    ["a", 1.5],
    ["b", 20],
  ]);
});

test("expected names find the header below a title of several cells", async () => {
  expect(await read("Run,7\nsample_id,depth\na,1\n", { header: ["depth"] }, named)).toEqual([["a", 1]]);
});

test("runs of spaces part cells only on request, and padding is not a delimiter", async () => {
  const options = { header: false, spaces: true, comment: "#" };
  expect(await read('# a b\n 1  2\t"3 4" \n', options)).toEqual([["1", "2", "3 4"]]);
  expect(await read("1, 2\n3, 4\n", options, (rows, row) => rows.number(row, 1))).toEqual([2, 4]);
  expect(await read("a b\n", { header: false })).toEqual([["a b"]]);
  expect(await read("name\nx|1\ny|2\n")).toEqual([["x|1"], ["y|2"]]);
});

test("where spaces may part cells, a tab-separated table keeps its spaced names and empty cells", async () => {
  const options = { header: false, spaces: true };
  expect(await read("my gene\t1\t2\nb\t\t3\nc\t4\t5\n", options)).toEqual([
    ["my gene", "1", "2"],
    ["b", "", "3"],
    ["c", "4", "5"],
  ]);
  for (const aligned of ["a 1\t2\nb 3\t4\n", "a\t\t1\t2\nb\t\t3\t4\n", "a\t1\t2\nb 3 4\n"]) {
    expect(await read(aligned, options)).toEqual([
      ["a", "1", "2"],
      ["b", "3", "4"],
    ]);
  }
});

test("any cells survive formatting and reading", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ,;\t"\né') });
  const delimiter = fc.constantFrom(",", ";", "\t", "whitespace");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(cell), { minLength: 1 }), delimiter, async (tails, delimiter) => {
      const rows = tails.map((tail) => ["id", ...tail]);
      const separator = delimiter === "whitespace" ? " " : delimiter;
      const text = rows.map((cells) => cells.map((each) => formatCell(each, delimiter)).join(separator)).join("\n");
      expect(await read(text, { header: false, delimiter })).toEqual(rows);
    }),
  );
});

test("line numbers hold across blocks, comments and cells of several lines", async () => {
  const text = `${"# note\n".repeat(20_000)}id;note\n${'x;"one\ntwo"\n'.repeat(20_000)}`;
  const found = await read(text, { comment: "#" }, (rows, row) => [rows.line(row), rows.cell(row, 1), rows.text(row)]);
  expect(found).toHaveLength(20_000);
  for (const [i, row] of found.entries()) expect(row).toEqual([20_002 + 2 * i, "one\ntwo", 'x;"one\ntwo"']);
});

test("a spreadsheet's error in the first cell does not make its row a comment", async () => {
  expect(await read("a,b\n# note\n#N/A,1\n", { comment: "#" })).toEqual([["#N/A", "1"]]);
});

test("letters beyond ASCII do not move the cells after them", async () => {
  expect(await read("sample_id,depth\né👩ĬĠ,1.5\n", {}, named)).toEqual([["é👩ĬĠ", 1.5]]);
});

test("a cell that merely starts with a quote is kept as it is", async () => {
  expect(await read('a\tb\n"Delta" variant\t5"\n')).toEqual([['"Delta" variant', '5"']]);
});

test("numbers are exact, and doubtful ones are not guessed", async () => {
  const numbers = (cells) =>
    read(cells.map((cell) => `x\t${cell}\n`).join(""), { header: false }, (rows, row) => rows.number(row, 1));
  const NO = Number.NaN;
  expect(await numbers(["1,234", "1,234,567", "0x10", "", "NA", "1e999", "-.5"])).toEqual([
    1234,
    1234567,
    NO,
    NO,
    NO,
    NO,
    -0.5,
  ]);
  expect(await numbers(["0,5", "1,234", "1.234"])).toEqual([0.5, 1.234, NO]);
  expect(await numbers(["1,234", "12"])).toEqual([NO, 12]);
  expect(await numbers(["0.1", "1,5"])).toEqual([0.1, NO]);
  const decimal = fc.stringMatching(/^\d{1,10}\.\d{0,10}$/);
  await fc.assert(
    fc.asyncProperty(fc.array(decimal, { minLength: 1 }), async (cells) => {
      expect(await numbers(cells)).toEqual(cells.map(Number));
    }),
  );
});

test("faults name the file, the line and the cause", async () => {
  await expect(read('a,b\n1,2\n3,"4\n5,6\n')).rejects.toThrow(/t\.csv, line 3: a quote opens/);
  await expect(read("a,b\n1,2\n", {}, named)).rejects.toThrow(/no column "sample_id". The columns are "a", "b"/);
  expect(await errorCode(() => read("sample id,Sample-ID\n1,2\n", {}, named))).toBe("HAPLOKIT_TABLE_REPEATED_COLUMN");
  expect(await errorCode(() => read("\n\n"))).toBe("HAPLOKIT_EMPTY_FILE");
});

test("rows are copied as they were written, whatever their letters", async () => {
  const written = ['a,"b ""c"""', "é,🧬", '"two\nlines",z'];
  const output = new ByteBuilder(1);
  await read(`x,y\n${written.join("\n")}`, {}, (rows, row) => rows.copyTo(row, output));
  expect(new TextDecoder().decode(output.view())).toBe(written.join(""));
});
