import { crc32, deflateRawSync } from "node:zlib";

const uint32s = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);

/** A zip archive that owes nothing to the product's own writer. */
export function zipOf(files: Record<string, string | Uint8Array>): Uint8Array {
  const [entries, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, contents] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(contents)];
    const body = deflateRawSync(plain, { level: 1 });
    const facts = uint32s(8 << 16, 0, crc32(plain), body.length, plain.length, name.length);
    const entry = Buffer.concat([uint32s(0x04034b50), Buffer.of(20, 0), facts, name, body]);
    directory.push(Buffer.concat([uint32s(0x02014b50, 20 << 16), facts, Buffer.alloc(10), uint32s(offset), name]));
    entries.push(entry);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = uint32s(0x06054b50, 0, entries.length * 0x10001, listing.length, offset);
  return Uint8Array.from(Buffer.concat([...entries, listing, end, Buffer.of(0, 0)]));
}

const relationships = (targets: [type: string, target: string][]): string =>
  `<Relationships>${targets.map(([type, target], i) => `<Relationship Id="r${i}" Type="x/${type}" Target="${target}"/>`).join("")}</Relationships>`;

function cellXml(cell: string): string {
  if (cell === "") return "<c/>";
  if (String(Number(cell)) === cell) return `<c><v>${cell}</v></c>`;
  const text = cell.replace(/[<&]/g, (char) => `&#${char.charCodeAt(0)};`);
  return `<c t="inlineStr"><is><t>${text}</t></is></c>`;
}

/** The parts of an `.xlsx`. A sheet is rows of cells, of which plain numbers are stored as such, or the rows' XML. */
export function workbookParts(sheets: Record<string, string[][] | string>): Record<string, string> {
  const names = Object.keys(sheets);
  const parts: Record<string, string> = {
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook><workbookPr/><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...names.map((_, i): [string, string] => ["worksheet", `sheet${i}.xml`]),
      ["sharedStrings", "strings.xml"],
      ["styles", "/xl/styles.xml"],
    ]),
    "xl/strings.xml": "<sst/>",
    "xl/styles.xml": "<styleSheet/>",
  };
  for (const [i, rows] of Object.values(sheets).entries()) {
    const xml =
      typeof rows === "string" ? rows : rows.map((cells) => `<row>${cells.map(cellXml).join("")}</row>`).join("");
    parts[`xl/sheet${i}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  }
  return parts;
}

export const workbookOf = (sheets: Record<string, string[][] | string>): Uint8Array => zipOf(workbookParts(sheets));
