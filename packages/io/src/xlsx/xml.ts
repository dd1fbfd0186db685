/// <reference path="./saxen.d.ts" />
import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { Parser } from "saxen";
import { MAX_XML_DEPTH, MAX_XML_TOKEN_CHARS } from "./limits.ts";

/** Gives an element's attribute, whatever its prefix. */
export type Attribute = (name: string) => string | undefined;

/** Elements' names come without their prefixes, which differ from writer to writer. */
export interface XmlVisitor {
  open(name: string, attribute: Attribute, parent: string | undefined): void;
  /** `text` is what came since the last tag. */
  close?(name: string, text: string): void;
}

export const damagedWorkbook = (reason: string): HaplokitError =>
  new HaplokitError("HAPLOKIT_FILE_DAMAGED", `the workbook is damaged: ${reason}`);

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder garbles the characters beyond U+FFFF. */
function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g, (whole, name, digits) => {
    const code = Number(`0${digits}`);
    return name ? ENTITIES[name] : code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** Parses the part of a workbook that is named `part`. No entity that it defines is ever expanded. */
export function parseXml(bytes: Uint8Array, part: string, visitor: XmlVisitor): void {
  const refuse = (why: string): never => {
    throw damagedWorkbook(`${quote(part)} is not valid XML (${why})`);
  };
  const xml = decode(bytes) ?? refuse("it is not Unicode");
  for (let at = 0; at + MAX_XML_TOKEN_CHARS < xml.length; ) {
    const next = xml.lastIndexOf("<", at + MAX_XML_TOKEN_CHARS);
    if (next <= at) throw tooLarge(`a tag or text in ${quote(part)}`, MAX_XML_TOKEN_CHARS, "characters");
    at = next;
  }
  const parents: string[] = [];
  let text = "";
  new Parser()
    .on("openTag", (qualified, attributes) => {
      const attribute: Attribute = (name) => {
        const all = attributes() || {};
        let value = all[name];
        if (value === undefined)
          for (const key in all) if (localName(key) === name && !key.startsWith("xmlns:")) value = all[key];
        return value && decodeEntities(value);
      };
      const name = localName(qualified);
      visitor.open(name, attribute, parents.at(-1));
      if (parents.push(name) > MAX_XML_DEPTH) throw tooLarge(quote(part), MAX_XML_DEPTH, "levels");
      text = "";
    })
    .on("closeTag", () => {
      const name = parents.pop() as string;
      visitor.close?.(name, text);
      text = "";
    })
    .on("text", (piece) => append(decodeEntities(piece)))
    .on("cdata", append)
    .on("attention", () => refuse("it has a DOCTYPE"))
    .on("warn", ({ message }) => refuse(message))
    .on("error", ({ message }) => refuse(message))
    .parse(xml);

  function append(piece: string): void {
    text += piece;
    if (text.length > MAX_XML_TOKEN_CHARS)
      throw tooLarge(`a text in ${quote(part)}`, MAX_XML_TOKEN_CHARS, "characters");
  }
}

function decode(bytes: Uint8Array): string | undefined {
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
