import { HaplokitError } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
import type { Input } from "../source.ts";
import { columnLookup } from "./columns.ts";
import { Heading } from "./heading.ts";
import { indexBlocks, MAX_ROW_CHARS, readHead } from "./index-blocks.ts";
import { type Guess, guesser, optionsFor, type TableLayout, type TableOptions } from "./layout.ts";
import { RowBatch } from "./row-batch.ts";
import type { Delimiter, RowIndex } from "./split-rows.ts";
import { openTableText } from "./table-text.ts";

/** A table, to be iterated once. Call `close` if the iteration is never started. */
export interface Table extends AsyncIterable<RowBatch> {
  /** What error messages call the file. */
  readonly name: string;
  readonly delimiter: Delimiter;
  /** The header's cells, trimmed. There are none without a header. */
  readonly columns: readonly string[];
  /** The header row as it was written. */
  readonly headerText: string;
  readonly layout: TableLayout;
  /** The index of the first of `names` that is a column, ignoring case, spaces, hyphens and underscores. */
  findColumn(...names: string[]): number | undefined;
  /** As `findColumn`, but a missing column is an error that lists those there are. */
  column(...names: string[]): number;
  /** @internal For a reader's own guesses, such as that a row is a total. */
  readonly guess: Guess;
  close(): Promise<void>;
}

/** Loaded with the first table, so that a page which reads none stays small. */
const loadSniffer = () => Promise.all([import("./detect-delimiter.ts"), import("./sniff-rows.ts")]);
let sniffer: Awaited<ReturnType<typeof loadSniffer>> | undefined;

/**
 * The one reader of CSV, TSV, their kin and `.xlsx`, as people really save them. It streams text, and skips blank rows
 * and repeats of the header. `layout` tells what it decided, and the options overrule it.
 */
export async function openTable(input: Input, given: TableOptions = {}): Promise<Table> {
  checkOptions("openTable", given);
  const options = optionsFor(input, given);
  const { name, comment } = options;
  if (comment === "") throw invalidOption("comment must not be empty");
  sniffer ??= await loadSniffer();
  const [{ detectDelimiter }, { sniffRows }] = sniffer;
  const guesses: string[] = [];
  const guess = guesser(options, guesses);
  const { blocks, worksheet } = await openTableText(input, options, guess, MAX_ROW_CHARS);
  const close = async () => void (await blocks.return());
  try {
    const head = await readHead(blocks, options);
    const delimiter = detectDelimiter(head, options, worksheet !== undefined);
    const dialect = { delimiter: delimiter.value, comment, isWorksheet: worksheet !== undefined };
    const indexes = indexBlocks(head, blocks, dialect, name);
    const { value: first } = await indexes.next();
    if (!first) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no rows", { file: name });

    const top = new RowBatch(first);
    const { headingRows, columns, styles, ...decisions } = sniffRows(top, { ...options, ...dialect }, guess);
    const heading = new Heading(top, headingRows, columns, { ...options, ...dialect });
    const layout = { file: name, worksheet, delimiter, ...decisions, guesses };
    options.onLayout?.(layout);
    return {
      name,
      delimiter: delimiter.value,
      columns,
      headerText: columns.length > 0 ? top.text(headingRows - 1) : "",
      layout,
      ...columnLookup(columns, { file: name, line: layout.headerLine.value || undefined }),
      guess,
      close,
      async *[Symbol.asyncIterator]() {
        try {
          for (let index: RowIndex | undefined = first; index; index = (await indexes.next()).value) {
            const data = heading.dataOf(index);
            if (data.count > 0) yield new RowBatch(data, styles);
          }
        } finally {
          await close();
        }
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Opens the table for `work`, and closes it whatever happens. */
export async function withTable<Result>(
  input: Input,
  options: TableOptions,
  work: (table: Table) => Promise<Result>,
): Promise<Result> {
  const table = await openTable(input, options);
  return work(table).finally(table.close);
}
