import { expect, test } from "vitest";
import { savedTableForms } from "#testing";
import { openTable, textSource } from "../src/index.ts";

async function read(input, options = {}) {
  const table = await openTable(typeof input === "string" ? textSource(input, "t.csv") : input, options);
  const [name, depth] = [table.findColumn("sample"), table.column("depth")];
  const found = [];
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      found.push(
        name === undefined ? rows.number(row, depth) : `${rows.cell(row, name).trim()}=${rows.number(row, depth)}`,
      );
    }
  }
  return found;
}

const CLEAN = "sample,depth,note\nZoë,1.5,x\n007,20,y\n";
const EXPECTED = ["Zoë=1.5", "007=20"];

test.each([
  ...savedTableForms(CLEAN),
  ["a title with the delimiter", `Run 7, March\n${CLEAN}`],
  ["a title with another delimiter", `Run 7; March; plate 2\n${CLEAN}`],
  ["a padded sep line", `sep=,,,\n${CLEAN}`],
  ["joined files", "\ufeffsample,depth\nZoë,1.5\n\ufeffsample,depth\n007,20\n"],
  ["joined files with titles", "sep=;\nRun\nsample;depth\nZoë;1,5\nsep=;\nRun\nsample;depth\n007;20\n"],
  ["cells kept as text", 'sample,depth\n="Zoë",1.5\n="007",="20"\n'],
  [
    "unseen characters",
    "\u200bsample\u00a0,de\u00adpth\nZoë\u200b,\u00a01.5\u200e\n\u00a0,\u200b\n\u202a007\u202c,20\n",
  ],
  ["a version beside decimal commas", "sample\tdepth\tversion\nZoë\t1,5\t4.3\n007\t20,0\t4.3\n"],
])("%s", async (_, input) => {
  expect(await read(input)).toEqual(EXPECTED);
  expect(await read(input, { header: ["sample"] })).toEqual(EXPECTED);
});

test.each([
  ["a title that has a column's name", `Sample, run 7\n${CLEAN}`],
  ["more titles than rows", `${"Notes, in short\nOn the run\n".repeat(4)}${CLEAN.replaceAll(",", "\t")}`],
  ["an instrument's sections", `[Header],,\n${"Key,value,\n".repeat(30)}[Data],,\n${CLEAN}`],
])("expected names find the header below %s", async (_, text) => {
  expect(await read(text, { header: ["sample"] })).toEqual(EXPECTED);
});

test("one column may have decimal commas", async () => {
  expect(await read("depth\n1,5\n20\n2,25\n")).toEqual([1.5, 20, 2.25]);
});

test.each([
  ["\t", ["1,234.5", "1,234", "12"], [1234.5, 1234, 12]],
  ["\t", ["1.234.567", "1.234", "0,5"], [1234567, 1234, 0.5]],
  [";", ["1.234,5", "1.234", "1,234"], [1234.5, 1234, 1.234]],
  [";", ["1\u202f234,5", "1’234", "1.234"], [1234.5, 1234, Number.NaN]],
  [";", ["\u22121,5e\u22123", "\u20132", "１２"], [-0.0015, -2, 12]],
  ["\t", ["0.5", "1,234", "1,23,4", "1.234.5", "5%"], [0.5, ...Array(4).fill(Number.NaN)]],
])("with %j, the column %j is %j", async (delimiter, cells, numbers) => {
  expect(await read(`id${delimiter}depth\n${cells.map((cell) => `x${delimiter}${cell}\n`).join("")}`)).toEqual(numbers);
});

test("a version's point does not make thousands into decimals, nor an address the reverse", async () => {
  expect(await read("version;rate;depth\n4.3;0,5;1.234\n")).toEqual([Number.NaN]);
  expect(await read("host,rate,depth\n192.168.100.200,0.5,1.234\n")).toEqual([1.234]);
  expect(await read("host,depth\n192.168.100.200,1.234\n")).toEqual([1.234]);
});

test("a space inside a cell is not taken for the delimiter", async () => {
  for (const [text, delimiter] of [
    ["chr1;1 000;2 000\n", ";"],
    ["chr1,1,2,my gene\n", ","],
    ["0,5 1,5\n", "whitespace"],
  ]) {
    expect((await openTable(textSource(text), { header: false, spaces: true })).delimiter).toBe(delimiter);
  }
});

test("a joined table with its columns in another order is refused", async () => {
  await expect(read("sample,depth\n1,2\ndepth,sample\n3,4\n")).rejects.toThrow(/line 3: the header comes again/);
});

test("rows that two stray quotes swallow are announced", async () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  await read('sample,depth,note\na,1,"two\nlines"\n', { onWarning });
  await read('sample,depth,note\na,1,cold\nb,2,"\nc,3,"\n', { onWarning });
  expect(warnings).toEqual([expect.stringMatching(/^t.csv, line 3: a quote joins/)]);
});

test("a lone comma among decimal points is not taken for one", async () => {
  expect(await read("depth\tmap\n1\t0\n1,5\t0.1\n0\t0.2\n")).toEqual([1, Number.NaN, 0]);
});

test.each([
  ["among them", "A1,1.5,x\nsample,depth,note\nz22,20,y\n"],
  ["below them", "A,1.5,x\nB,20,y\nsample,depth,note\n"],
  ["below one of two cells", "A1,1\nsample,depth\nz2,2\n"],
])("rows are not lost when sorting leaves the header %s", async (_, text) => {
  await expect(read(text, { header: ["sample"] })).rejects.toThrow(/^t.csv, line \d: .* rows of data stand above it/);
});

test("a title, however wide, is left out with a warning", async () => {
  const warnings = [];
  const options = { header: ["sample"], onWarning: (message) => warnings.push(message) };
  for (const title of ["Run 7, March", "Run 7,March,plate 2"]) {
    expect(await read(`${title}\n${CLEAN}`, options)).toEqual(EXPECTED);
  }
  expect(warnings).toEqual(Array(2).fill(expect.stringMatching(/^t.csv, line 1: "Run 7,.* left out/)));
});

test("an instrument's settings are not taken for rows of the same shape", async () => {
  const text = "[Header],\nVersion,4\n[Data],\nsample,depth\nA,1\n";
  expect(await read(text, { header: ["sample"] })).toEqual(["A=1"]);
});

test("a table is no title of a wider one that was joined to it", async () => {
  const text = `sample,depth\nA,1\n${CLEAN}`;
  for (const header of [[], ["sample"]]) expect((await read(text, { header }))[0]).toBe("A=1");
});
