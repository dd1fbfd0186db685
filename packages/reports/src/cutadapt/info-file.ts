import { isHaplokitError } from "@haplokit/core";
import { type Input, type ReadOptions, readTextBlocks } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { z } from "zod";
import type { Consistency } from "../consistency.ts";
import { count } from "../counts.ts";
import { checkOptions } from "../option-keys.ts";
import { invalidReport, validate } from "../validate.ts";

/** Columns that a later version adds. */
const extra = z.array(z.string()).optional();

const unmatchedRow = z.looseObject({
  matched: z.literal(false),
  name: z.string(),
  sequence: z.string(),
  qualities: z.string(),
  extra,
});

const matchedRow = z.looseObject({
  matched: z.literal(true),
  name: z.string(),
  errors: count,
  /** The match, from 0 and without its end. */
  start: count,
  end: count,
  before: z.string(),
  match: z.string(),
  after: z.string(),
  /** Ends in `;1` or `;2` for a part of a linked adapter. */
  adapter: z.string(),
  /** Empty for FASTA. */
  qualitiesBefore: z.string(),
  qualitiesMatch: z.string(),
  qualitiesAfter: z.string(),
  /** Null without `--revcomp`. */
  reverseComplemented: z.boolean().nullable(),
  extra,
});

/** A row of the file that `--info-file` writes. The file has no header, so the names are ours. */
export const cutadaptInfoRowSchema = z.discriminatedUnion("matched", [unmatchedRow, matchedRow]);

export type CutadaptInfoRow = z.infer<typeof cutadaptInfoRowSchema>;

export const INFO_FILE_START = /^[^\t\n]*\t(-1\t[A-Za-z.]*[\t\n]|(\d+\t){3}([A-Za-z.]*\t){3})/;

/** Streams the rows of an info file. */
export async function* readCutadaptInfo(
  input: Input,
  options: ReadOptions = {},
): AsyncGenerator<CutadaptInfoRow, void> {
  checkOptions("readCutadaptInfo", options);
  try {
    yield* infoRows(readTextBlocks(input, options));
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
  }
}

export async function* infoRows(
  blocks: AsyncIterable<string>,
  check?: Consistency,
): AsyncGenerator<CutadaptInfoRow, void> {
  let line = 0;
  for await (const block of blocks) {
    for (const text of block.replace(/\n$/, "").split("\n")) {
      line++;
      if (text.trim() === "") continue;
      // Not the table reader: a quote here is a base quality, and opens nothing.
      const row = validate(cutadaptInfoRowSchema, toRow(text.split("\t"), line), line);
      if (check) checkRow(row, line, check);
      yield row;
    }
  }
}

const FLAGS = new Map([
  ["", null],
  ["0", false],
  ["1", true],
]);

const wholeNumber = (cell: string) => (/^\d+$/.test(cell) ? Number(cell) : cell);

function toRow(cells: string[], line: number): Record<string, unknown> {
  const matched = cells[1] !== "-1";
  const [fewest, known] = matched ? [8, 12] : [3, 4];
  if (cells.length < fewest) throw invalidReport(`this row has ${cells.length} of ${known} columns`, { line });
  const rest = cells.length > known && { extra: cells.slice(known) };
  if (!matched) return { matched, name: cells[0], sequence: cells[2], qualities: cells[3] ?? "", ...rest };
  const flag = cells[11] ?? "";
  return {
    matched,
    name: cells[0],
    errors: wholeNumber(cells[1]),
    start: wholeNumber(cells[2]),
    end: wholeNumber(cells[3]),
    before: cells[4],
    match: cells[5],
    after: cells[6],
    adapter: cells[7],
    qualitiesBefore: cells[8] ?? "",
    qualitiesMatch: cells[9] ?? "",
    qualitiesAfter: cells[10] ?? "",
    reverseComplemented: FLAGS.has(flag) ? FLAGS.get(flag) : flag,
    ...rest,
  };
}

function checkRow(row: CutadaptInfoRow, line: number, check: Consistency): void {
  const [bases, qualities] = row.matched
    ? [row.before + row.match + row.after, row.qualitiesBefore + row.qualitiesMatch + row.qualitiesAfter]
    : [row.sequence, row.qualities];
  if (qualities !== "" && qualities.length !== bases.length) {
    check.warn(`line ${line}`, `has ${bases.length} bases but ${qualities.length} qualities`);
  }
  if (row.matched && (row.start !== row.before.length || row.end - row.start !== row.match.length)) {
    check.warn(`line ${line}`, `has a match from ${row.start} to ${row.end}, which its sequences do not fit`);
  }
}
