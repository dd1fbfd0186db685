import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { readFully } from "@haplokit/core/internal/bytes";
import { MAX_LINES } from "../limits.ts";
import { type OpenedInput, openInput, type ReadOptions } from "../open-input.ts";
import { checkOptions } from "../option-keys.ts";
import { type Input, inputName } from "../source.ts";
import { createDecoder, type Decoder } from "./decoder.ts";
import { withoutInvisibleEnds } from "./invisible.ts";

export interface TextOptions extends ReadOptions {
  /**
   * A WHATWG label such as `windows-1250`, for text without a byte-order mark.
   * By default it is UTF-8, UTF-16 or, with a warning, Windows-1252 or Mac Roman.
   */
  encoding?: string;
}

/** Small enough for the blocks to die in the young generation of the garbage collector. */
const BLOCK_BYTES = 1 << 16;
export const MAX_CHARS = 1 << 28;
/** With one block more, it is still shorter than the longest string that V8 can hold. */
const MAX_LONG_CHARS = 535_000_000;

/**
 * The one text decoder. Yields blocks of whole lines, without byte-order marks and with CRLF and CR turned into LF.
 * Only the last block may lack a final LF.
 */
export function readTextBlocks(input: Input, options: TextOptions = {}): AsyncGenerator<string, void> {
  checkOptions("readTextBlocks", options);
  return textBlocks(input, options, MAX_CHARS);
}

async function* textBlocks(input: Input, options: TextOptions, maxLine: number): AsyncGenerator<string, void> {
  const reader = await openInput(input, options);
  yield* decodeBlocks(reader, options.encoding, maxLine, (codePage) =>
    options.onWarning?.(
      `${reader.name} is not UTF-8 and was read as ${codePage}. If letters look wrong, save it as UTF-8.`,
    ),
  );
}

/** Closes `reader`. `onGuess` hears of a code page that had to be guessed. */
export async function* decodeBlocks(
  reader: OpenedInput,
  encoding: string | undefined,
  maxLine: number,
  onGuess: (codePage: string) => void,
): AsyncGenerator<string, void> {
  const buffer = new Uint8Array(BLOCK_BYTES);
  let decode: Decoder | undefined;
  let unfinishedLine = "";
  let afterCarriageReturn = false;
  try {
    for (let last = false; !last; ) {
      const bytes = buffer.subarray(0, await readFully(reader, buffer));
      last = bytes.length < buffer.length;
      decode ??= createDecoder(bytes, encoding, onGuess);
      let text = decode(bytes, last);
      if (text.includes("\0")) throw new HaplokitError("HAPLOKIT_NOT_TEXT", "this is a binary file, not text");
      if (afterCarriageReturn && text.startsWith("\n")) text = text.slice(1);
      afterCarriageReturn = text.endsWith("\r");
      if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");

      const end = last ? text.length : text.lastIndexOf("\n") + 1;
      if (end > 0 || last) {
        const block = withoutFileMarks(unfinishedLine + text.slice(0, end));
        unfinishedLine = "";
        if (block) yield block;
      }
      unfinishedLine += text.slice(end);
      if (unfinishedLine.length > maxLine) throw tooLarge("a line", maxLine, "characters", { limit: "line" });
    }
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: reader.name }) : error;
  } finally {
    await reader.close();
  }
}

const CONTROL_Z = "\x1a";
/** The second is the first as a program that knew no better saved it again. */
const LEADING_MARKS = /(?<![^\n])(\ufeff|ï»¿){1,4}/g;

/** Files that were joined keep their byte-order marks, and Windows's `copy` ends its work with a Ctrl-Z. */
function withoutFileMarks(lines: string): string {
  const text = lines.includes("\ufeff") || lines.includes("ï»¿") ? lines.replace(LEADING_MARKS, "") : lines;
  return text.includes(CONTROL_Z) ? text.replace(new RegExp(`${CONTROL_Z}$`, "gm"), "") : text;
}

async function* limitedBlocks(input: Input, options: TextOptions, maxChars: number): AsyncGenerator<string, void> {
  let length = 0;
  for await (const block of textBlocks(input, options, maxChars)) {
    length += block.length;
    if (length > maxChars) throw tooLarge("the text", maxChars, "characters", placeOf(input, options));
    yield block;
  }
}

const placeOf = (input: Input, { name }: TextOptions) => ({ file: name ?? inputName(input) });

async function wholeText(input: Input, options: TextOptions, maxChars: number): Promise<string> {
  let text = "";
  for await (const block of limitedBlocks(input, options, maxChars)) text += block;
  return text;
}

/** The whole input as text, decoded as {@link readTextBlocks} does. */
export async function readText(input: Input, options: TextOptions = {}): Promise<string> {
  checkOptions("readText", options);
  return wholeText(input, options, MAX_CHARS);
}

/** As {@link readText}, for text that may be as long as a string can be. */
export function readLongText(input: Input, options: TextOptions): Promise<string> {
  return wholeText(input, options, MAX_LONG_CHARS);
}

/**
 * Every line of the input, blank ones too, so that line `n` is at index `n - 1`. Zero-width characters at the ends of
 * a line are left out.
 */
export async function readLines(input: Input, options: TextOptions = {}): Promise<string[]> {
  checkOptions("readLines", options);
  const lines: string[] = [];
  for await (const block of limitedBlocks(input, options, MAX_CHARS)) {
    for (const line of block.split("\n")) lines.push(line && withoutInvisibleEnds(line));
    if (block.endsWith("\n")) lines.pop();
    if (lines.length > MAX_LINES) throw tooLarge("the text", MAX_LINES, "lines", placeOf(input, options));
  }
  return lines;
}
