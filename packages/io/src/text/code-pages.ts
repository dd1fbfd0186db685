// The encodings that TextDecoder lacks or gets wrong, and the guess between two legacy ones.
import { viewOf } from "@haplokit/core/internal/bytes";

/** Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f. Some Node releases confuse the two. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  for (let i = 0; i < units.length; i++) {
    if (units[i] >= 0x80 && units[i] < 0xa0) units[i] = WINDOWS_1252.charCodeAt(units[i] - 0x80);
  }
  return new TextDecoder("utf-16le").decode(units);
}

/** Excel for Mac saves Mac Roman, whose `José` and `Zürich` are `JosŽ` and `ZŸrich` in Windows-1252. */
export function looksLikeMacRoman(bytes: Uint8Array): boolean {
  const text = decodeWindows1252(bytes);
  if (/[a-z][ß-ÿ]|[ß-ÿ][a-z]{2}/.test(text)) return false;
  const hasMacLineEnds = text.includes("\r") && !text.includes("\n");
  return hasMacLineEnds || /[a-z][ŠŒŽ]|[A-Z][ŠŒŽ][a-z]|[a-zA-Z][‡ˆ‹\x8d\x8f\x90Ÿ][a-z]/.test(text);
}

/** `bytes` holds whole characters. Returns nothing if it is not UTF-32. */
export function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = viewOf(bytes);
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    if (point > 0x10ffff || (point >= 0xd800 && point < 0xe000)) return undefined;
    characters.push(String.fromCodePoint(point));
  }
  return characters.join("");
}
