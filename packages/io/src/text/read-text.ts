import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { readFully } from "../byte-reader.ts";
import { openInput, type ReadOptions } from "../open-input.ts";
import { type Input, inputName } from "../source.ts";
import { createDecoder, type Decoder } from "./decoder.ts";

export interface TextOptions extends ReadOptions {
  /**
   * A WHATWG label such as `windows-1250`, for text without a byte-order mark.
   * By default it is UTF-8, UTF-16 or, with a warning, Windows-1252.
   */
  encoding?: string;
}

/** Small enough for the blocks to die in the young generation of the garbage collector. */
const BLOCK_BYTES = 1 << 16;
const MAX_LINE_CHARS = 1 << 28;
const MAX_TEXT_CHARS = 1 << 28;

/**
 * The one text decoder. Yields blocks of whole lines, without a byte-order mark and with CRLF and CR turned into LF.
 * Only the last block may lack a final LF.
 */
export async function* readTextBlocks(input: Input, options: TextOptions = {}): AsyncGenerator<string, void> {
  const reader = await openInput(input, options);
  const buffer = new Uint8Array(BLOCK_BYTES);
  let decode: Decoder | undefined;
  let unfinishedLine = "";
  let afterCarriageReturn = false;
  try {
    for (let last = false; !last; ) {
      const bytes = buffer.subarray(0, await readFully(reader, buffer));
      last = bytes.length < buffer.length;
      if (!decode) refuseZip(bytes);
      decode ??= createDecoder(bytes, options.encoding, (message) => options.onWarning?.(`${reader.name} ${message}`));
      let text = decode(bytes, last);
      if (text.includes("\0")) throw new HaplokitError("HAPLOKIT_NOT_TEXT", "this is a binary file, not text");
      if (afterCarriageReturn && text.startsWith("\n")) text = text.slice(1);
      afterCarriageReturn = text.endsWith("\r");
      if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");

      const end = last ? text.length : text.lastIndexOf("\n") + 1;
      if (end > 0 || (last && unfinishedLine)) {
        yield unfinishedLine + text.slice(0, end);
        unfinishedLine = "";
      }
      unfinishedLine += text.slice(end);
      if (unfinishedLine.length > MAX_LINE_CHARS) throw tooLong("a line", MAX_LINE_CHARS);
    }
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: reader.name }) : error;
  } finally {
    await reader.close();
  }
}

function refuseZip([p, k, third, fourth]: Uint8Array): void {
  if (p !== 0x50 || k !== 0x4b || third !== 3 || fourth !== 4) return;
  throw new HaplokitError("HAPLOKIT_NOT_TEXT", "this is a zip archive or an Excel workbook, not text", {
    hint: "Unpack the archive, or save the sheet as CSV.",
  });
}

function tooLong(what: string, limit: number): HaplokitError {
  return new HaplokitError("HAPLOKIT_TOO_LARGE", `${what} is longer than the limit of ${limit} characters`);
}

/** The whole input as text, decoded as {@link readTextBlocks} does. */
export async function readText(input: Input, options: TextOptions = {}): Promise<string> {
  let text = "";
  for await (const block of readTextBlocks(input, options)) {
    if (text.length + block.length > MAX_TEXT_CHARS) {
      throw tooLong("the text", MAX_TEXT_CHARS).at({ file: options.name ?? inputName(input) });
    }
    text += block;
  }
  return text;
}

/** Every line of the input, blank ones too, so that line `n` is at index `n - 1`. */
export async function readLines(input: Input, options: TextOptions = {}): Promise<string[]> {
  const lines = (await readText(input, options)).split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
