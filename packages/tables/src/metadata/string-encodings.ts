import { quote } from "@haplokit/core/internal";
import { encodeUtf8 } from "../columns/utf8.ts";
import type { MetadataCodec } from "./codec.ts";
import { badSchema, cannotDecode, cannotEncode } from "./errors.ts";

type Encoding = MetadataCodec<string>;

const CODES_A_PIECE = 1 << 10;

function strictDecoding(label: string): Encoding["decode"] {
  const decoder = new TextDecoder(label, { fatal: true, ignoreBOM: true });
  return (bytes) => {
    try {
      return decoder.decode(bytes);
    } catch (cause) {
      throw cannotDecode(`a string is not ${label}`, cause);
    }
  };
}

/** Encodings that store each character's code in a fixed count of bytes. */
function fixedWidth(name: string, width: number, highest: number, littleEndian = true): Encoding {
  const shift = (byte: number) => 8 * (littleEndian ? byte : width - 1 - byte);
  return {
    encode(text) {
      const characters = width === 2 ? text.split("") : [...text];
      return Uint8Array.from({ length: width * characters.length }, (_, i) => {
        const code = characters[Math.floor(i / width)].codePointAt(0) as number;
        if (code > highest) throw cannotEncode(`${quote(text)} has a character that ${name} lacks`);
        return code >>> shift(i % width);
      });
    },
    decode(bytes) {
      // A string that grew by a character at a time would take thirty bytes for each.
      const pieces: string[] = [];
      const codes: number[] = [];
      for (let at = 0; at < bytes.length; at += width) {
        let code = 0;
        for (let byte = 0; byte < width; byte++) code += bytes[at + byte] * 2 ** shift(byte);
        if (!(code <= highest)) throw cannotDecode(`a string is not ${name}`);
        if (codes.push(code) === CODES_A_PIECE) pieces.push(String.fromCodePoint(...codes.splice(0)));
      }
      return pieces.join("") + String.fromCodePoint(...codes);
    },
  };
}

function withByteOrderMark({ encode, decode }: Encoding): Encoding {
  return { encode: (text) => encode(`\ufeff${text}`), decode: (bytes) => decode(bytes).replace(/^\ufeff/, "") };
}

/** The encoding that Python knows by `name`. */
export function stringEncoding(name: string): Encoding {
  const key = name.toLowerCase().replace(/[-_ ]/g, "");
  if (key === "utf8") return { encode: encodeUtf8, decode: strictDecoding("utf-8") };
  if (key === "ascii" || key === "usascii") return fixedWidth(name, 1, 0x7f);
  if (key === "latin1" || key === "iso88591") return fixedWidth(name, 1, 0xff);
  const [, bits, order] = /^utf(16|32)(le|be)?$/.exec(key) ?? [];
  if (!bits) throw badSchema(`the stringEncoding ${quote(name)} is not UTF-8, UTF-16, UTF-32, Latin-1 or ASCII`);
  const encoding = fixedWidth(name, Number(bits) / 8, 0x10ffff, order !== "be");
  return order ? encoding : withByteOrderMark(encoding);
}
