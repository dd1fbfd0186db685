import { HaplokitError } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";

/** Decodes one piece of a stream. `last` marks the final one. */
export type Decoder = (bytes: Uint8Array, last: boolean) => string;

/** Picks a decoder from a byte-order mark, else from the caller's `encoding`, else from the look of `head`. */
export function createDecoder(
  head: Uint8Array,
  encoding: string | undefined,
  warn?: (message: string) => void,
): Decoder {
  const label = markedEncoding(head) ?? encoding ?? unmarkedUtf16(head);
  return label === undefined ? utf8OrLegacy(warn) : strictDecoder(label);
}

function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  return undefined;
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
      throw badText(`the text is not valid ${decoder.encoding}`, cause);
    }
  };
}

function badText(reason: string, cause: unknown): HaplokitError {
  return new HaplokitError("HAPLOKIT_TEXT_ENCODING", reason, { hint: "Save it as UTF-8.", cause });
}

/** UTF-8, unless the first bytes beyond ASCII are not valid UTF-8: then the commonest legacy code page. */
function utf8OrLegacy(warn?: (message: string) => void): Decoder {
  // Whole characters are decoded a piece at a time, because the streaming mode of TextDecoder is several times slower.
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let carried: Uint8Array = new Uint8Array(0);
  let known: "utf-8" | "legacy" | undefined;
  return (piece, last) => {
    if (known === "legacy") return decodeWindows1252(piece);
    const bytes = carried.length === 0 ? piece : Uint8Array.from([...carried, ...piece]);
    const whole = last ? bytes.length : endOfWholeCharacters(bytes);
    carried = bytes.slice(whole);
    try {
      const text = utf8.decode(bytes.subarray(0, whole));
      if (text.length < whole) known = "utf-8";
      return text;
    } catch (cause) {
      if (known) throw badText("the text starts as UTF-8 and goes on in another encoding", cause);
      known = "legacy";
      // A binary file is about to be refused, which needs no warning as well.
      if (!bytes.includes(0))
        warn?.("is not UTF-8 and was read as Windows-1252. If letters look wrong, save it as UTF-8.");
      return decodeWindows1252(bytes);
    }
  };
}

function endOfWholeCharacters(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3) && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

/** Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f. Some Node releases confuse the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWindows1252(bytes: Uint8Array): string {
  const units = Uint16Array.from(bytes);
  for (let i = 0; i < units.length; i++) {
    if (units[i] >= 0x80 && units[i] < 0xa0) units[i] = WINDOWS_1252.charCodeAt(units[i] - 0x80);
  }
  return new TextDecoder("utf-16le").decode(units);
}
