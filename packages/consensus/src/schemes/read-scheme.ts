import { HaplokitError, type Interval } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { type Input, openTable, type RowBatch, readBytes, readText, type TextOptions, textSource } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { checkSchemeSize, MAX_PRIMERS, MAX_SCHEME_BYTES } from "../sizes.ts";
import { type Amplicon, ampliconOf, type Scheme } from "./scheme.ts";

export interface ReadSchemeOptions extends TextOptions {
  /** Refuses a primer that lies beyond this many bases. */
  referenceLength?: number;
}

interface PrimerRow extends Interval {
  amplicon: string;
  side: "left" | "right";
}

/** Gives undefined for a row that holds no primer. */
type RowParser = (rows: RowBatch, row: number) => PrimerRow | undefined;

const TSV_COLUMNS = ["Amplicon_name", "Left_or_right", "Sequence", "Position"];
const LAYOUT = `A scheme is a primer BED, or a table with the columns ${TSV_COLUMNS.join(", ")}.`;
const TSV_HEADER = /^[^#\n]*(amplicon[ _-]?name|left[ _-]?or[ _-]?right)/im;
/** `_LEFT`, `_LEFT_alt2` and `_LEFT_1` between them cover ARTIC's versions. */
const BED_NAME = /^(.+)_(LEFT|RIGHT|PROBE)(?:[_-].*)?$/is;
/** `NA` is how R writes an empty cell. */
const BASES = /^(?!NA$)[ACGTUNRYSWKMBDHVI]+$/i;

const malformed = (reason: string, hint?: string) => new HaplokitError("HAPLOKIT_SCHEME_MALFORMED", reason, { hint });

/** Reads Viridian's TSV or an ARTIC primer BED, told apart by content, as the scheme `name`. */
export async function readScheme(name: string, input: Input, options: ReadSchemeOptions = {}): Promise<Scheme> {
  const file = options.name ?? inputName(input);
  const text = await readSchemeText(input, options);
  const isTsv = TSV_HEADER.test(text);
  // A genome browser's lines would hide the delimiter. Blanking them keeps the line numbers.
  const source = textSource(isTsv ? text : text.replace(/^(track|browser)\s.*$/gm, ""), file);
  const table = await openTable(source, {
    onWarning: options.onWarning,
    comment: "#",
    spaces: !isTsv,
    header: isTsv && TSV_COLUMNS,
  });
  const parse = isTsv
    ? tsvParser(
        TSV_COLUMNS.map((column) => table.column(column)),
        table.columns.length,
      )
    : bedParser();

  const found = new Map<string, { line: number; left: Interval[]; right: Interval[] }>();
  let primers = 0;
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const line = rows.line(row);
      const primer = atLine(file, line, () => withinReference(parse(rows, row), options.referenceLength));
      if (!primer) continue;
      if (++primers > MAX_PRIMERS) throw tooLarge("the scheme", MAX_PRIMERS, "primers", { file, line });
      const sides = found.get(primer.amplicon) ?? { line, left: [], right: [] };
      sides[primer.side].push({ left: primer.left, right: primer.right });
      found.set(primer.amplicon, sides);
    }
  }
  if (found.size === 0) throw malformed("the scheme has no primers", LAYOUT).at({ file });
  const amplicons = [...found].map(([amplicon, { line, left, right }]) =>
    atLine(file, line, () => checkedAmplicon(amplicon, left, right)),
  );
  checkSchemeSize(amplicons, { file });
  return { name, amplicons: amplicons.sort((a, b) => a.left - b.left || a.right - b.right) };
}

/** A scheme, or a list or an index of them, is read whole. */
export async function readSchemeText(input: Input, options: TextOptions): Promise<string> {
  const name = options.name ?? inputName(input);
  return readText(await readBytes(input, { ...options, maxBytes: MAX_SCHEME_BYTES }), { ...options, name });
}

function atLine<Result>(file: string, line: number, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof HaplokitError ? error.at({ file, line }) : error;
  }
}

function tsvParser([ampliconColumn, sideColumn, sequenceColumn, positionColumn]: number[], width: number): RowParser {
  return (rows, row) => {
    const cell = (column: number) => rows.cell(row, column).trim();
    const [amplicon, side, sequence] = [cell(ampliconColumn), cell(sideColumn).toLowerCase(), cell(sequenceColumn)];
    if (amplicon === "") throw malformed("Amplicon_name is empty");
    if (side !== "left" && side !== "right") {
      throw malformed(`Left_or_right must be left or right, not ${quote(cell(sideColumn))}`);
    }
    if (!BASES.test(sequence)) throw malformed(`Sequence must be bases, not ${quote(sequence)}`);
    if (
      rows
        .cells(row)
        .slice(width)
        .some((extra) => extra.trim() !== "")
    ) {
      throw malformed(`this row has ${rows.width(row)} cells, and the header has ${width}`, "Write 1234, not 1,234.");
    }
    const left = position(rows, row, positionColumn, "Position");
    return { amplicon, side, left, right: left + sequence.length };
  };
}

function bedParser(): RowParser {
  let contig: string | undefined;
  return (rows, row) => {
    const cells = rows.cells(row).map((cell) => cell.trim());
    const isHeading = !BED_NAME.test(cells[3] ?? "") && Number.isNaN(rows.number(row, 1));
    if (contig === undefined && isHeading) return undefined;
    if (cells.length < 4)
      throw malformed(`a primer BED has at least 4 columns, but this row has ${cells.length}`, LAYOUT);
    const [, amplicon, kind] = BED_NAME.exec(cells[3]) ?? [];
    if (!amplicon) throw malformed(`the primer's name, ${quote(cells[3])}, has no _LEFT or _RIGHT`, LAYOUT);
    contig ??= cells[0];
    if (cells[0] !== contig) {
      const reason = `this primer is on ${quote(cells[0])}, but those above are on ${quote(contig)}`;
      throw malformed(reason, "A scheme must be for one sequence.");
    }
    const [start, end] = [position(rows, row, 1, "the start"), position(rows, row, 2, "the end")];
    if (start === end) throw malformed("the primer's start and end are the same");
    const side = kind.toLowerCase();
    if (side !== "left" && side !== "right") return undefined;
    // The earliest files give right primers from end to start.
    const left = Math.min(start, end);
    return { amplicon, side, left, right: BASES.test(cells[6] ?? "") ? left + cells[6].length : Math.max(start, end) };
  };
}

function position(rows: RowBatch, row: number, column: number, what: string): number {
  const value = rows.number(row, column);
  // As a parsed double it would slow every loop that it bounds.
  if (value >= 0 && value === (value | 0)) return value | 0;
  throw malformed(`${what} must be a whole number from 0, not ${quote(rows.cell(row, column))}`);
}

function withinReference(primer: PrimerRow | undefined, length = Number.POSITIVE_INFINITY): PrimerRow | undefined {
  if (!primer || primer.right <= length) return primer;
  const reason = `the primer ends at ${primer.right}, but the reference has ${length} bases`;
  throw new HaplokitError("HAPLOKIT_SCHEME_OUTSIDE_REFERENCE", reason, {
    hint: "Give the reference that the scheme was made for.",
  });
}

function checkedAmplicon(name: string, left: Interval[], right: Interval[]): Amplicon {
  if (left.length === 0 || right.length === 0) {
    throw malformed(`amplicon ${quote(name)} has no ${left.length === 0 ? "left" : "right"} primer`);
  }
  const amplicon = ampliconOf(name, left, right);
  if (left.some((primer) => primer.right > amplicon.right) || right.some((primer) => primer.left < amplicon.left)) {
    const hint = "Amplicons that span the origin of a circular genome are not supported.";
    throw malformed(`a left primer of amplicon ${quote(name)} lies after its right primers`, hint);
  }
  return amplicon;
}
