import { option, wording } from "@haplokit/core/internal";
import { peek } from "@haplokit/core/internal/bytes";
import { openInput } from "../open-input.ts";
import type { Input } from "../source.ts";
import { decodeBlocks, MAX_CHARS } from "../text/read-text.ts";
import { type Decision, type Guess, guesser, optionsFor, type TableOptions } from "./layout.ts";

interface TableText {
  /** Of whole lines. A workbook's row is one line of CSV, in which a cell's own line breaks are written as CR. */
  blocks: AsyncGenerator<string, void>;
  worksheet?: Decision<string>;
}

const ZIP_SIGNATURE = "PK\x03\x04";

/** The text of a file or of a workbook's sheet. The caller must start on its blocks, or the input stays open. */
export async function openTableText(
  input: Input,
  options: TableOptions,
  guess: Guess,
  maxLine = MAX_CHARS,
): Promise<TableText> {
  const opened = await openInput(input, options);
  try {
    const { head, reader } = await peek(opened, ZIP_SIGNATURE.length);
    const whole = { ...reader, name: opened.name };
    if (String.fromCharCode(...head) === ZIP_SIGNATURE) {
      return await (await import("../xlsx/read-workbook.ts")).readWorkbook(whole, options, guess);
    }
    const hint = wording`If letters look wrong, save it as UTF-8 or name its code page with ${option("encoding")}.`;
    const onGuess = (codePage: string) => guess("the text is not UTF-8", `it was read as ${codePage}`, { hint });
    return { blocks: decodeBlocks(whole, options.encoding, maxLine, onGuess) };
  } catch (error) {
    await opened.close();
    throw error;
  }
}

/** As `readTextBlocks`, for a reader that must see a table's text before it opens it. A workbook comes as CSV. */
export async function* readTableText(input: Input, given: TableOptions): AsyncGenerator<string, void> {
  const options = optionsFor(input, given);
  const { blocks, worksheet } = await openTableText(input, options, guesser(options));
  for await (const block of blocks) yield worksheet ? block.replaceAll("\r", " ") : block;
}
