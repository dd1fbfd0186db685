// An .xlsx workbook is a zip of XML parts, which refer to each other through lists of relationships (ECMA-376).

import { readZip } from "@haplokit/codecs";
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { listed, option, quote, throwIfAborted, tooLarge, wording } from "@haplokit/core/internal";
import type { OpenedInput } from "../open-input.ts";
import { readBytes } from "../read-whole.ts";
import type { TableOptions } from "../table/layout.ts";
import { type Decision, GIVEN, type Guess } from "../table/layout.ts";
import { MAX_CELL_PART_BYTES, MAX_OTHER_PART_BYTES, MAX_SHARED_STRINGS, MAX_WORKBOOK_BYTES } from "./limits.ts";
import { formatOfCode, formatOfId, type NumberFormat } from "./number-formats.ts";
import { RichText, SheetReader } from "./read-sheet.ts";
import { damagedWorkbook, parseXml, type XmlVisitor } from "./xml.ts";

type ParsePart = (path: string, visitor: XmlVisitor, maxBytes?: number) => Promise<void>;

interface Relationship {
  id?: string;
  /** The last word of its address, which is the same in both editions of the standard. */
  type?: string;
  path: string;
}

interface Sheet {
  name: string;
  path: string;
  isHidden: boolean;
}

const SAVE_AS = "Save the sheet as .xlsx or CSV.";
const unsupported = (what: string, hint = SAVE_AS) =>
  new HaplokitError("HAPLOKIT_NOT_TEXT", `this is ${what}`, { hint });

/** Reads one sheet of the zip archive in `reader`, and closes it. */
export async function readWorkbook(reader: OpenedInput, options: TableOptions, guess: Guess) {
  const { delimiter = ",", comment, signal } = options;
  try {
    const source = { name: reader.name, open: async () => reader };
    const parse = await openParts(await readBytes(source, { maxBytes: MAX_WORKBOOK_BYTES }), signal);
    const main = (await readRelationships(parse, "")).find(({ type }) => type === "officeDocument")?.path;
    if (main === undefined) throw damagedWorkbook("it names no main part");
    if (main.endsWith(".bin")) throw unsupported("a binary Excel workbook (.xlsb), which cannot be read");
    const related = await readRelationships(parse, main);
    const pathOf = (wanted: string) => related.find(({ type }) => type === wanted)?.path;
    const { sheets, starts1904 } = await readSheetList(parse, main, related);
    const { path, ...worksheet } = chooseSheet(sheets, options.worksheet);
    const strings = await readStrings(parse, pathOf("sharedStrings"));
    const formats = await readFormats(parse, pathOf("styles"));
    const sheet = new SheetReader({ strings, formats, starts1904 }, { delimiter, comment }, guess);
    await parse(path, sheet, MAX_CELL_PART_BYTES);
    if (sheet.isEmpty)
      throw new HaplokitError("HAPLOKIT_EMPTY_FILE", `the sheet ${quote(worksheet.value)} is empty`, {
        hint: choices(sheets),
      });
    return { blocks: sheet.blocks(signal), worksheet };
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: reader.name }) : error;
  }
}

async function openParts(archive: Uint8Array, signal: AbortSignal | undefined): Promise<ParsePart> {
  // Parts' names ignore case, and some writers part them with backslashes.
  const key = (path: string) => path.replaceAll("\\", "/").toLowerCase();
  const parts = new Map(Array.from(await readZip(archive, { signal }), ([path, entry]) => [key(path), entry]));
  if (parts.has("mimetype") && parts.has("content.xml"))
    throw unsupported("an OpenDocument file such as .ods, which cannot be read");
  if (!parts.has("_rels/.rels"))
    throw unsupported("a zip archive, but no Excel workbook", "Unpack it, and give the table in it.");
  return async (path, visitor, maxBytes = MAX_OTHER_PART_BYTES) => {
    throwIfAborted(signal);
    const entry = parts.get(key(path));
    if (!entry) throw damagedWorkbook(`it lacks ${quote(path)}`);
    // An entry never gives more than the size that it declares.
    if (entry.size > maxBytes)
      throw tooLarge(`the workbook's ${quote(path)}`, maxBytes, "bytes", { hint: "Save the sheet as CSV." });
    parseXml(await entry.read({ signal }), path, visitor);
  };
}

/** Those of `part`, or with an empty name those of the whole archive. */
async function readRelationships(parse: ParsePart, part: string): Promise<Relationship[]> {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  if (folder === "word/" || folder === "ppt/")
    throw unsupported("a document or a presentation, not a workbook", "Copy its table into a spreadsheet.");
  const found: Relationship[] = [];
  await parse(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(name, attribute) {
      if (name !== "Relationship") return;
      const target = attribute("Target") ?? "";
      const steps: string[] = [];
      for (const step of (target.startsWith("/") ? target : folder + target).split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      found.push({ id: attribute("Id"), type: attribute("Type")?.split("/").pop(), path: steps.join("/") });
    },
  });
  return found;
}

/** In the order of their tabs. A sheet that is only a chart is left out. */
async function readSheetList(parse: ParsePart, main: string, related: Relationship[]) {
  const paths = new Map(related.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]));
  const sheets: Sheet[] = [];
  let starts1904 = false;
  await parse(main, {
    open(name, attribute, parent) {
      if (name === "workbookPr" && parent === "workbook") starts1904 = /^(1|true)$/.test(attribute("date1904") ?? "");
      const path = name === "sheet" ? paths.get(attribute("id")) : undefined;
      if (path)
        sheets.push({ name: attribute("name") ?? "", path, isHidden: /hidden/i.test(attribute("state") ?? "") });
    },
  });
  if (sheets.length === 0) throw damagedWorkbook("it has no sheet of cells");
  return { sheets, starts1904 };
}

const choices = (sheets: Sheet[]) =>
  wording`Choose with ${option("worksheet")} among ${listed(
    sheets.map(({ name }) => name),
    30,
  )}.`;

function chooseSheet(sheets: Sheet[], wanted: string | undefined): Decision<string> & { path: string } {
  const key = (name: string) => name.trim().normalize().toLowerCase();
  const sheet =
    wanted === undefined
      ? (sheets.find(({ isHidden }) => !isHidden) ?? sheets[0])
      : (sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => key(name) === key(String(wanted))));
  if (!sheet) {
    throw new HaplokitError("HAPLOKIT_TABLE_NO_WORKSHEET", `there is no sheet ${quote(String(wanted))}`, {
      hint: choices(sheets),
    });
  }
  const reason =
    wanted === undefined ? `it is the first visible one of ${listed(sheets.map(({ name }) => name))}` : GIVEN;
  return { path: sheet.path, value: sheet.name, reason };
}

async function readStrings(parse: ParsePart, path: string | undefined): Promise<string[]> {
  const [strings, text] = [[] as string[], new RichText()];
  const visitor: XmlVisitor = {
    open: (name) => text.open(name),
    close(name, piece) {
      text.close(name, piece);
      if (name === "si" && strings.push(text.take()) > MAX_SHARED_STRINGS) {
        throw tooLarge("the workbook", MAX_SHARED_STRINGS, "different strings");
      }
    },
  };
  if (path !== undefined) await parse(path, visitor, MAX_CELL_PART_BYTES);
  return strings;
}

/** The number format of each style that a cell can have. */
async function readFormats(parse: ParsePart, path: string | undefined): Promise<NumberFormat[]> {
  const defined = new Map<number, NumberFormat>();
  const ids: number[] = [];
  const visitor: XmlVisitor = {
    open(_, attribute, parent) {
      if (parent === "cellXfs") ids.push(Number(attribute("numFmtId")));
      if (parent === "numFmts") defined.set(Number(attribute("numFmtId")), formatOfCode(attribute("formatCode") ?? ""));
    },
  };
  if (path !== undefined) await parse(path, visitor);
  return ids.map((id) => defined.get(id) ?? formatOfId(id));
}
