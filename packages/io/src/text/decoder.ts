import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { decodeUtf32, decodeWindows1252, looksLikeMacRoman } from "./code-pages.ts";

/** Decodes one piece of a stream. `last` marks the final one; the others' lengths are multiples of four. */
export type Decoder = (bytes: Uint8Array, last: boolean) => string;

/** Picks a decoder from a byte-order mark, else from the caller's `encoding`, else from the look of `head`. */
export function createDecoder(
  head: Uint8Array,
  encoding: string | undefined,
  onGuess: (codePage: string) => void,
): Decoder {
  refuseDocument(head);
  const label = signOf(head, BYTE_ORDER_MARKS) ?? encoding ?? unmarkedUtf16(head);
  return label === undefined ? utf8OrLegacy(onGuess) : strictDecoder(label);
}

/** How a file starts, and what that shows it to be. */
type Signs = readonly (readonly [start: string, meaning: string])[];

const BYTE_ORDER_MARKS: Signs = [
  ["\xef\xbb\xbf", "utf-8"],
  ["\xff\xfe\0\0", "utf-32le"],
  ["\0\0\xfe\xff", "utf-32be"],
  ["\xff\xfe", "utf-16le"],
  ["\xfe\xff", "utf-16be"],
];

const DOCUMENTS: Signs = [
  ["PK\x03\x04", "a zip archive or an Excel workbook"],
  ["\xd0\xcf\x11\xe0", "an old Excel workbook (.xls), one with a password, or a Word document"],
  ["{\\rtf", "rich text (RTF)"],
  ["%PDF-", "a PDF"],
];

function signOf(head: Uint8Array, signs: Signs): string | undefined {
  const text = String.fromCharCode(...head.subarray(0, 8));
  return signs.find(([start]) => text.startsWith(start))?.[1];
}

function refuseDocument(head: Uint8Array): void {
  const kind = signOf(head, DOCUMENTS);
  if (!kind) return;
  throw new HaplokitError("HAPLOKIT_NOT_TEXT", `this is ${kind}, not plain text`, {
    hint: "Unpack an archive, and save a sheet as CSV or as .xlsx without a password, or a document as plain text.",
  });
}

/** Mostly Latin text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const sample = head.subarray(0, 512);
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i & 1]++;
  if (zeros[1] > sample.length / 4 && zeros[0] < zeros[1] / 8) return "utf-16le";
  if (zeros[0] > sample.length / 4 && zeros[1] < zeros[0] / 8) return "utf-16be";
  return undefined;
}

function strictDecoder(label: string): Decoder {
  if (label === "utf-32le" || label === "utf-32be") {
    return (bytes) => decodeUtf32(bytes, label === "utf-32le") ?? refuse(`the text is not valid ${label}`);
  }
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw invalidOption(
      `unknown text encoding ${quote(label)}`,
      "Use a name such as utf-8, windows-1250 or shift_jis.",
    );
  }
  if (decoder.encoding === "windows-1252") return decodeWindows1252;
  return (bytes, last) => {
    try {
      return decoder.decode(bytes, { stream: !last });
    } catch (cause) {
      return refuse(`the text is not valid ${decoder.encoding}`, cause);
    }
  };
}

function refuse(reason: string, cause?: unknown): never {
  throw new HaplokitError("HAPLOKIT_TEXT_ENCODING", reason, { hint: "Save it as UTF-8.", cause });
}

/** UTF-8, or a western legacy code page if the first bytes beyond ASCII, and most after them, are not valid UTF-8. */
function utf8OrLegacy(onGuess: (codePage: string) => void): Decoder {
  // Whole characters are decoded a piece at a time, because the streaming mode of TextDecoder is several times slower.
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let carried: Uint8Array = new Uint8Array(0);
  let isUtf8 = false;
  let legacy: Decoder | undefined;
  return (piece, last) => {
    if (legacy) return legacy(piece, last);
    const bytes = joined(carried, piece);
    const whole = last ? bytes.length : endOfWholeCharacters(bytes);
    carried = bytes.slice(whole);
    try {
      const text = utf8.decode(bytes.subarray(0, whole));
      isUtf8 ||= text.length < whole;
      return text;
    } catch {
      // A binary file is about to be refused as one.
      if (bytes.includes(0)) return "\0";
      refuseMixture(bytes, isUtf8);
      const isMac = looksLikeMacRoman(bytes);
      legacy = strictDecoder(isMac ? "macintosh" : "windows-1252");
      onGuess(isMac ? "Mac Roman" : "Windows-1252");
      return legacy(bytes, last);
    }
  };
}

function refuseMixture(bytes: Uint8Array, startedAsUtf8: boolean): void {
  const text = new TextDecoder().decode(bytes);
  const fault = text.indexOf("\ufffd");
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  // A legacy code page makes a valid UTF-8 character now and then, by chance.
  if (!startedAsUtf8 && beyondAscii.startsWith("\ufffd") && 2 * valid <= beyondAscii.length) return;
  const around = text.slice(Math.max(0, fault - 20), fault + 20).replace(/^[^\ufffd]*[\r\n]|[\r\n].*/gs, "");
  refuse(`the text is partly UTF-8 and partly in another encoding, at ${quote(around)}`);
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}
