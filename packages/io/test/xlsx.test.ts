import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bytesOf, errorCode, fuzz, inPieces, workbookOf, workbookParts, zipOf } from "#testing";
import { openTable, readList } from "../src/index.ts";

async function read(input, options = { header: false }, pick = (rows, row) => rows.cells(row)) {
  const found = [];
  for await (const rows of await openTable(input, { name: "b.xlsx", ...options })) {
    for (let row = 0; row < rows.count; row++) found.push(pick(rows, row));
  }
  return found;
}

const book = (rows, others = {}) => zipOf({ ...workbookParts({ A: rows }), ...others });
const stylesOf = (format) => {
  const defined = typeof format === "string" ? `<numFmt numFmtId="164" formatCode='${format}'/>` : "";
  const own = `<xf numFmtId="0"/><xf numFmtId="${defined ? 164 : format}"><alignment/></xf>`;
  return `<styleSheet><numFmts>${defined}</numFmts><cellStyleXfs><xf/><xf numFmtId="14"/></cellStyleXfs><cellXfs>${own}</cellXfs></styleSheet>`;
};
const STRINGS = `<x:sst xmlns:x="x"><x:si><x:t>a &amp; &#x1F9EC;</x:t></x:si><x:si/>
  <x:si><x:r><x:t>BA</x:t></x:r> <x:r><x:rPr/><x:t>.2</x:t></x:r><x:rPh><x:r><x:t>aid</x:t></x:r></x:rPh></x:si></x:sst>`;
const EVERY_KIND = `<row r="2"><c r="B2" t="s"><v>0</v></c><c r="D2" t="s"><v>2</v></c><c t="s"><v>1</v></c>
  <c t="inlineStr"><is><t><![CDATA[<x>]]>_x000D_\n_x005F_x0041_</t></is></c></row>
  <row r="5"><c r="B5"><f>1+1</f><v>4.0999999999999996</v></c><c t="str"><f>A1</f><v>007</v></c><c t="b"><v>1</v></c>
  <c t="e"><v>#N/A</v></c><c t="d"><v>2024-02-29T00:00:00Z</v></c><c s="1"/><c t="str"><f>""</f><v></v></c></row>`;

test("every kind of cell is read, on the line of its row, without the empty columns around the table", async () => {
  const input = book(EVERY_KIND, { "xl/strings.xml": STRINGS });
  expect(
    await read(input, { header: false, strict: true }, (rows, row) => [rows.line(row), ...rows.cells(row)]),
  ).toEqual([
    [2, "a & 🧬", "", "BA.2", "", "<x>\n_x0041_"],
    [5, "4.1", "007", "TRUE", "#N/A", "2024-02-29"],
  ]);
});

test.each([
  [14, 45351, "2024-02-29"],
  [14, 45351.75, "2024-02-29"],
  [22, 45351.75, "2024-02-29 18:00:00"],
  [22, 45351.9999999, "2024-03-01"],
  [14, 59, "1900-02-28"],
  [14, 61, "1900-03-01"],
  [14, 0, ""],
  [14, 1e10, "10000000000"],
  [20, 0.5, "12:00:00"],
  [2, 45351.125, "45351.125"],
  ["[$-409]d\\-mmm\\-yy;@", 45351, "2024-02-29"],
  ["DD.MM.YYYY", 45351, "2024-02-29"],
  ["[h]:mm", 1.5, "36:00:00"],
  ['0.0 "days"', 45351, "45351"],
  ["[Red]0.00E+00", 45351, "45351"],
  ["General", 45351, "45351"],
  ["000", 7, "007"],
])("with the format %j, %d is %j", async (format, value, text) => {
  const input = book(`<row><c><v>1</v></c><c s="1"><v>${value}</v></c><c><v>1</v></c></row>`, {
    "xl/styles.xml": stylesOf(format),
  });
  expect(await read(input)).toEqual([["1", text, "1"]]);
});

test("a workbook may count its days from 1904", async () => {
  const parts = workbookParts({ A: '<row><c s="1"><v>43889</v></c></row>' });
  parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("<workbookPr/>", '<workbookPr date1904="true"/>');
  expect(await read(zipOf({ ...parts, "xl/styles.xml": stylesOf(14) }))).toEqual([["2024-02-29"]]);
});

test("the first visible sheet is read, or a named one", async () => {
  const parts = workbookParts({ Old: [["0"]], Run: [["1"]], Notes: [["2"]], Empty: [] });
  const input = zipOf({
    ...parts,
    "xl/workbook.xml": parts["xl/workbook.xml"].replace('"Old"', '"Old" state="hidden"'),
  });
  expect(await read(input)).toEqual([["1"]]);
  expect(await read(inPieces(gzipSync(input), 3), { header: false, worksheet: "notes" })).toEqual([["2"]]);
  await expect(read(input, { worksheet: "x" })).rejects.toThrow(
    /b.xlsx: there is no sheet "x".* "Old", "Run", "Notes"/,
  );
  await expect(read(input, { worksheet: "Empty" })).rejects.toThrow(/"Empty" is empty.*`worksheet`/);
});

test("any cells come back as they were stored", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\n=<&é') });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell), { minLength: 1 }), async (pairs) => {
      const rows = pairs.map((cells) => ["id", ...cells, "end"]);
      const found = await read(workbookOf({ A: rows }), { header: false }, (batch, row) => [
        batch.line(row),
        ...batch.cells(row),
      ]);
      expect(found).toEqual(rows.map((cells, row) => [row + 1, ...cells]));
    }),
  );
});

test("a stored number is in no doubt beside text with commas, and a comment stays one", async () => {
  const input = workbookOf({ A: [["# made, by hand"], ["ratio", "wells"], ["1.234", "0,5"]] });
  expect(await read(input, { strict: true, comment: "#" }, (rows, row) => rows.number(row, 0))).toEqual([1.234]);
});

test("a sheet is a list too", async () => {
  const input = workbookOf({ A: [["", "My samples"], ["", "id"], ["", "a,b"], [], ["", "7"]] });
  expect(await readList(input, { header: /^id$/ })).toEqual(["a,b", "7"]);
});

test.each([
  ["<row><c><v>1</v></c><c><f>A1</f><v/></c></row>", /line 1: a formula has no stored value/],
  ['<row><c><v>1</v></c></row></sheetData><mergeCell ref="A1:A3"/><sheetData>', /"A1:A3" are merged/],
])("what a sheet shows but does not store is warned of: %s", async (rows, message) => {
  const warnings = [];
  await read(book(rows), { header: false, onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([expect.stringMatching(message)]);
  await expect(read(book(rows), { strict: true })).rejects.toThrow(message);
});

test.each([
  [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1), /old Excel workbook \(\.xls\).*as \.xlsx/],
  [zipOf({ mimetype: "", "content.xml": "" }), /\.ods.*as \.xlsx or CSV/],
  [zipOf({ "a.csv": "a,b\n" }), /a zip archive, but no Excel workbook/],
  [workbookOf({ A: [["a"]] }).subarray(0, 300), /ends early/],
  [book("<row><c>"), /sheet0.xml" is not valid XML/],
  [book('<row r="2"/><row r="1"/>'), /rows are out of order/],
  [book('<row><c t="s"><v>9</v></c></row>'), /a string that it lacks/],
  [book("", { "xl/strings.xml": '<!DOCTYPE a [<!ENTITY b "c">]><sst/>' }), /DOCTYPE/],
])("refusal %# names the file and the cause", async (input, message) => {
  await expect(read(input)).rejects.toThrow(new RegExp(`^b.xlsx.*${message.source}`));
});

test.each([
  ["rows", () => book('<row r="1048577"/>')],
  ["columns", () => book('<row><c r="XFE1"/></row>')],
  ["depth", () => book("<a>".repeat(200))],
  ["one tag", () => book(`<row ${" ".repeat(1 << 21)}/>`)],
  ["a part", () => book("", { "xl/styles.xml": Buffer.alloc((1 << 25) + 1, "<a/>") })],
  ["empty cells", () => book(`<row><c r="XFD1"><v>1</v></c></row>${"<row><c><v>1</v></c></row>".repeat(20_000)}`)],
  [
    "a string that is used often",
    () =>
      book('<row><c t="s"><v>0</v></c></row>'.repeat(600), {
        "xl/strings.xml": `<sst><si><t>${"a".repeat(500_000)}</t></si></sst>`,
      }),
  ],
])("a small workbook is refused past the limit on %s", async (_, make) => {
  expect(await errorCode(() => read(make()))).toBe("HAPLOKIT_TOO_LARGE");
});

const PARTS = {
  ...workbookParts({ A: `${EVERY_KIND}<row><c s="1"><v>45351.5</v></c></row>` }),
  "xl/strings.xml": STRINGS,
  "xl/styles.xml": stylesOf("d.m.yy h:mm"),
};
const WORDS = [
  "<row>",
  "</row>",
  "<c>",
  "</c>",
  "<c/>",
  "<v>",
  "<t>",
  "&#0;",
  "&#xD800;",
  "_x0000_",
  "<!--",
  "]]>",
  "../",
  "<",
  "&",
];

test.each(Object.keys(PARTS))("fuzz: %s, behind the zip's checksums", (part) =>
  fuzz([bytesOf(PARTS[part])], (bytes) => read(bytes, {}), {
    repair: (bytes) => zipOf({ ...PARTS, [part]: bytes }),
    words: WORDS,
    cost: 6,
  }),
);

test("fuzz: the archive", () => fuzz([zipOf(PARTS)], read, { cost: 3 }));
