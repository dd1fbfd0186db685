import { isHaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { MAX_LINES } from "../limits.ts";
import { checkOptions } from "../option-keys.ts";
import type { Input } from "../source.ts";
import { withoutInvisibleEnds } from "../text/invisible.ts";
import { MAX_CHARS } from "../text/read-text.ts";
import { guesser, guessTitles, MAX_TITLE_ROWS, optionsFor, type TableReadOptions } from "./layout.ts";
import { isComment } from "./split-rows.ts";
import { readTableText } from "./table-text.ts";

export interface ListOptions extends TableReadOptions {
  /** What the list's header says, if it has one. */
  header?: RegExp;
  /** Tells an item from a header and the titles above it. By default an item has no space, and is no header. */
  isItem?: (text: string) => boolean;
  /** Lines that start with this are skipped. */
  comment?: string;
}

/**
 * The one reader of lists: an item a line, or the only column of a workbook's sheet. Blank lines, the header and its
 * titles are left out, as are the quotes and empty cells that a spreadsheet adds.
 */
export async function readList(input: Input, options: ListOptions = {}): Promise<string[]> {
  checkOptions("readList", options);
  const items: string[] = [];
  await visitList(input, options, (text, isItem) => isItem && items.push(text));
  return items;
}

/** Visits every line of a list, whether it is an item or not. Errors from `visit` get the line's place. */
export async function visitList(input: Input, given: ListOptions, visit: (text: string, isItem: boolean) => void) {
  const options = optionsFor(input, given);
  const { name: file, header, comment, isItem = (text) => !/\s/.test(text) && !header?.test(text) } = options;
  const isBlank = (text: string) => text === "" || (comment !== undefined && isComment(text, 0, comment));
  const isHeader = (text: string) => header?.test(text) === true && !isItem(text);
  let [line, length, headerLine] = [0, 0, options.headerLine];
  for await (const block of readTableText(input, {
    ...options,
    header: false,
    byFile: undefined,
    delimiter: undefined,
  })) {
    const cells = block.replace(/\n$/, "").split("\n").map(onlyCell);
    if (headerLine === undefined) {
      const rows = cells.map((text, at) => ({ text, line: at + 1 })).filter(({ text }) => !isBlank(text));
      const first = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex(({ text }) => header?.test(text) || isItem(text));
      headerLine = first >= 0 && isHeader(rows[first].text) ? rows[first].line : 0;
      if (headerLine > 0 && first > 0) guessTitles(rows.slice(0, first), headerLine, guesser(options));
    }
    length += block.length;
    if (length > MAX_CHARS) throw tooLarge("the list", MAX_CHARS, "characters", { file });
    if (line + cells.length > MAX_LINES) throw tooLarge("the list", MAX_LINES, "lines", { file });
    try {
      for (const text of cells) {
        const isListed = ++line > headerLine && !isBlank(text);
        const isRepeat = isListed && options.headerLine !== 0 && isHeader(text);
        if (isRepeat) options.onWarning?.(`${file}, line ${line}: this is a header, and is left out`);
        visit(text, isListed && !isRepeat);
      }
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file, line }) : error;
    }
  }
}

/** A spreadsheet may save a column with quotes, and with empty cells beside it. */
function onlyCell(line: string): string {
  const text = withoutInvisibleEnds(line);
  let end = text.length;
  for (; end > 0; end--) {
    if (text[end - 1] === '"' && /^[,;\t]""$/.test(text.slice(Math.max(0, end - 3), end))) end -= 2;
    else if (!",; \t".includes(text[end - 1])) break;
  }
  const cell = text.slice(0, end).trim();
  return cell.endsWith('"') ? (/^=?"(.*)"$/s.exec(cell)?.[1].replaceAll('""', '"').trim() ?? cell) : cell;
}
