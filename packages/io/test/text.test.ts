import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { readLines, readText, textSource } from "../src/index.ts";

const TEXT = "name\tplace\nZoë\tŠibenik €\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["Windows-1252", Buffer.from("name\tplace\nZo\xeb\t\x8aibenik \x80\n", "latin1")],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("%s reads as the clean text", async (_, bytes) => {
  expect(await readText(bytes)).toBe(TEXT);
});

test.each([0, 1, 2, 3, 4, 5, 6])(
  "a block boundary %d bytes into a character or a CRLF changes nothing",
  async (shift) => {
    const padding = "x".repeat(65_536 - shift);
    expect(await readText(textSource(`${padding}😀\r\nz`))).toBe(`${padding}😀\nz`);
  },
);

test("a guessed code page is announced, even late in a file, and a named one is obeyed", async () => {
  const warnings = [];
  const late = Buffer.from(`${"plain\n".repeat(20_000)}\xe8`, "latin1");
  expect((await readText(late, { name: "a.csv", onWarning: (text) => warnings.push(text) })).at(-1)).toBe("è");
  expect(warnings).toEqual([expect.stringMatching(/^a\.csv .*Windows-1252/)]);
  expect((await readText(late, { encoding: "windows-1250" })).at(-1)).toBe("č");
  expect(await errorCode(() => readText(late, { encoding: "klingon" }))).toBe("HAPLOKIT_INVALID_OPTION");
});

test("mixed encodings and binary files are refused", async () => {
  const mixed = Buffer.concat([Buffer.from("é\n".repeat(40_000)), Buffer.from([0xe9, 10])]);
  expect(await errorCode(() => readText(mixed))).toBe("HAPLOKIT_TEXT_ENCODING");
  expect(await errorCode(() => readText(Buffer.from([0x89, 75, 65, 83, 0, 0, 0, 0, 1])))).toBe("HAPLOKIT_NOT_TEXT");
});

test("lines keep their numbers, with or without a final newline", async () => {
  expect(await readLines(textSource("a\n\nb"))).toEqual(["a", "", "b"]);
  expect(await readLines(textSource("a\n\nb\n"))).toEqual(["a", "", "b"]);
  expect(await readLines(textSource(""))).toEqual([]);
});

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

test.each([
  ["UTF-32LE", utf32(`\ufeff${TEXT}`)],
  ["UTF-32BE", utf32(`\ufeff${TEXT}`).swap32()],
  ["two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["a mark saved again as text", Buffer.from(`ï»¿${TEXT}`)],
  ["the marks of joined files", Buffer.from(`\ufeff${TEXT.replace("\n", "\n\ufeff")}`)],
  ["a last Ctrl-Z", Buffer.from(`${TEXT}\x1a`)],
])("%s reads as the clean text", async (_, bytes) => {
  expect(await readText(bytes)).toBe(TEXT);
});

test.each([
  ["Jos\x8e\r\n", "José\n"],
  ["Z\x9frich\n", "Zürich\n"],
  ["Malm\x9a\rx", "Malmö\nx"],
  ["Jos\xe9\rx", "José\nx"],
  ["O\x92Brien, \x8eilina\n", "O’Brien, Žilina\n"],
])("Mac Roman is told from Windows-1252 in %j", async (saved, text) => {
  expect(await readText(Buffer.from(saved, "latin1"))).toBe(text);
});

test("a short file of two encodings is refused, with the place", async () => {
  const mixed = Buffer.concat([Buffer.from("Zoë\n"), Buffer.from("Jos\xe9 Ruiz\nx", "latin1")]);
  await expect(readText(mixed)).rejects.toThrow('another encoding, at "Jos\ufffd Ruiz"');
  const strayByte = Buffer.concat([Buffer.of(0xeb), Buffer.from(" Bälô")]);
  expect(await errorCode(() => readText(strayByte))).toBe("HAPLOKIT_TEXT_ENCODING");
});

test("a document is called what it is", async () => {
  await expect(readText(textSource("{\\rtf1 BA.2}"))).rejects.toThrow(/rich text/);
  await expect(readText(Buffer.from("d0cf11e0a1b11ae1", "hex"))).rejects.toThrow(/Excel workbook/);
});

test("lines lose zero-width characters at their ends only", async () => {
  expect(await readLines(textSource("\u200bBA.2\u200e \nก\u200bข"))).toEqual(["BA.2 ", "ก\u200bข"]);
});
