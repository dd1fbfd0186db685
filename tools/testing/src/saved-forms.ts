import { workbookOf } from "./workbook.ts";

const utf8 = (text: string): Uint8Array => Uint8Array.from(Buffer.from(text));
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

export type SavedForm = [name: string, bytes: Uint8Array];

/** `text`, which is clean and within Latin-1, as editors and systems save it. Each must be read as `text` is. */
export function savedForms(text: string): SavedForm[] {
  const windows = text.replaceAll("\n", "\r\n");
  return [
    ["a byte-order mark", utf8(`\ufeff${windows}`)],
    ["UTF-16", Uint8Array.from(utf16(`\ufeff${windows}`))],
    ["big-endian UTF-16", Uint8Array.from(utf16(`\ufeff${text}`).swap16())],
    ["UTF-16 without a mark", Uint8Array.from(utf16(text))],
    ["Windows-1252", Uint8Array.from(Buffer.from(windows, "latin1"))],
    ["CRLF", utf8(windows)],
    ["CR", utf8(text.replaceAll("\n", "\r"))],
    ["no final newline", utf8(text.trimEnd())],
    ["blank lines around", utf8(`\n${text}\n \n`)],
    ["blank lines between", utf8(text.replaceAll("\n", "\n\n"))],
  ];
}

/** As {@link savedForms}, and as spreadsheets save a table. `text` has a header, tabs or commas, and no quotes. */
export function savedTableForms(text: string): SavedForm[] {
  const delimiter = text.includes("\t") ? "\t" : ",";
  const rows = text.split("\n").flatMap((line) => (line ? [line.split(delimiter)] : []));
  const [header, ...body] = rows;
  const empty = header.map(() => "");
  const table = (cells: string[][], between = delimiter) =>
    utf8(cells.map((row) => `${row.join(between)}\r\n`).join(""));
  const eachCell = (change: (cell: string) => string) => rows.map((row) => row.map(change));
  const decimalComma = (cell: string) => (/^-?\d+\.\d+(e-?\d+)?$/.test(cell) ? cell.replace(".", ",") : cell);
  return [
    ...savedForms(text),
    ["empty rows", table([header, empty, ...body, empty])],
    ["a title", table([["Results for March"], [], ...rows])],
    ["a title in a full row", table([["Results for March", ...empty.slice(1)], empty, ...rows])],
    ["a header in capitals", table([header.map((name) => name.toUpperCase()), ...body])],
    ["spaces around the header's names", table([header.map((name) => ` ${name} `), ...body])],
    ["an empty last column", table(rows.map((row) => [...row, ""]))],
    ["quoted cells", table(eachCell((cell) => `"${cell}"`))],
    ["semicolons and decimal commas", table(eachCell(decimalComma), ";")],
    ["a workbook", workbookOf({ Results: [["Results for March"], [], ...rows] })],
    ["the other of tabs and commas", table(rows, delimiter === "," ? "\t" : ",")],
  ];
}
