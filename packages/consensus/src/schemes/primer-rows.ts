// From the text of a primer BED, or of Viridian's TSV, to its primers.
import { HaplokitError } from "@haplokit/core";
import { listed, quote, tooLarge } from "@haplokit/core/internal";
import { openTable, type RowBatch, type TableReadOptions, textSource } from "@haplokit/io";
import { checkPrimerName, MAX_PRIMER_BASES, MAX_PRIMERS } from "../sizes.ts";
import { groupBy } from "./group-by.ts";
import { type Side, splitPrimerName, UNNAMED } from "./primer-name.ts";
import { malformedScheme as malformed, type SourcePrimer, type Warn } from "./scheme.ts";

export interface PrimerRow extends SourcePrimer {
  name: string;
  stem: string;
  suffix: string;
  sequenceName?: string;
  mayBeProbe?: boolean;
}

/** Gives undefined for a row that holds no primer. */
type RowParser = (rows: RowBatch, row: number) => Omit<PrimerRow, "line"> | undefined;

const TSV_COLUMNS = ["Amplicon_name", "Left_or_right", "Sequence", "Position"];
const LAYOUT = `A scheme is a primer BED, or a table with the columns ${TSV_COLUMNS.join(", ")}.`;
const TSV_HEADER = /^[^#\n]*(amplicon[ _-]?name|left[ _-]?or[ _-]?right)/im;
/** A BED row with an empty name, which would be lost if runs of tabs parted the cells. */
const EMPTY_NAME = /^[^#\s]+\t\d+\t\d+\t\t[^\t\n]*\t[+-]/m;
/** `NA` is how R writes an empty cell. */
const BASES = /^(?!NA$)[ACGTUNRYSWKMBDHVI]+$/i;
const STRANDS = new Map<string, Side>([
  ["+", "left"],
  ["-", "right"],
]);

export async function readPrimerRows(text: string, file: string, options: TableReadOptions): Promise<PrimerRow[]> {
  const isTsv = TSV_HEADER.test(text);
  // A genome browser's lines would hide the delimiter. Blanking them keeps the line numbers.
  const source = textSource(isTsv ? text : text.replace(/^(track|browser)\s.*$/gm, ""), file);
  const table = await openTable(source, {
    ...options,
    encoding: undefined,
    onProgress: undefined,
    comment: "#",
    delimiter: options.delimiter ?? (!isTsv && EMPTY_NAME.test(text) ? "\t" : undefined),
    spaces: !isTsv,
    header: isTsv ? TSV_COLUMNS : "optional",
  });
  const parse = isTsv
    ? tsvParser(
        TSV_COLUMNS.map((column) => table.column(column)),
        table.columns.length,
      )
    : bedParser();

  const oligos: PrimerRow[] = [];
  for await (const rows of table) {
    for (let row = 0; row < rows.count; row++) {
      const line = rows.line(row);
      try {
        const primer = parse(rows, row);
        if (primer) oligos.push({ ...primer, line });
        if (oligos.length > MAX_PRIMERS) throw tooLarge("the scheme", MAX_PRIMERS, "primers");
      } catch (error) {
        throw error instanceof HaplokitError ? error.at({ file, line }) : error;
      }
    }
  }
  const primers = withoutProbes(oligos, (message) => options.onWarning?.(`${file}: ${message}`));
  if (primers.length === 0) throw malformed("the scheme has no primers", { file, hint: LAYOUT });
  if (!namesCountUp(primers)) return primers;
  const { sequenceName = "" } = primers[0];
  options.onWarning?.(
    `${file}: the sequence's name counts up from row to row, so all are read as ${quote(sequenceName)}`,
  );
  return primers.map((primer) => ({ ...primer, sequenceName }));
}

/** What is named both as a probe and as a primer is a primer if it has a partner. */
function withoutProbes(oligos: readonly PrimerRow[], warn: Warn): PrimerRow[] {
  const isLone = (group: PrimerRow[]) => group.every(({ side, mayBeProbe }) => mayBeProbe && side === group[0].side);
  const probes = new Set([...groupBy(oligos, ({ stem }) => stem).values()].filter(isLone).flat());
  const names = [...probes].map(({ name }) => name);
  if (probes.size > 0) warn(`no name pairs with ${listed(names)}, so each is taken for a probe and left out`);
  return oligos.filter((oligo) => !probes.has(oligo));
}

/** A spreadsheet does this to an accession that is dragged down its column. No sequence would have a pair. */
function namesCountUp(primers: readonly PrimerRow[]): boolean {
  const names = primers.map(({ sequenceName = "" }) => sequenceName);
  const withoutDigits = new Set(names.map((name) => name.replace(/\d/g, "")));
  return names.length > 2 && new Set(names).size === names.length && withoutDigits.size === 1;
}

function tsvParser([ampliconColumn, sideColumn, sequenceColumn, positionColumn]: number[], width: number): RowParser {
  return (rows, row) => {
    const cell = (column: number) => rows.cell(row, column).trim();
    const [name, side, bases] = [cell(ampliconColumn), cell(sideColumn).toLowerCase(), cell(sequenceColumn)];
    if (name === "") throw malformed("Amplicon_name is empty");
    checkPrimerName(name);
    if (side !== "left" && side !== "right") {
      throw malformed(`Left_or_right must be left or right, not ${quote(cell(sideColumn))}`);
    }
    if (!BASES.test(bases)) throw malformed(`Sequence must be bases, not ${quote(bases)}`);
    if (
      rows
        .cells(row)
        .slice(width)
        .some((extra) => extra.trim() !== "")
    ) {
      const hint = "Write 1234, not 1,234.";
      throw malformed(`this row has ${rows.width(row)} cells, and the header has ${width}`, { hint });
    }
    const left = position(rows, row, positionColumn, "Position");
    return { name, stem: name, suffix: "", side, left, right: left + bases.length, bases };
  };
}

function bedParser(): RowParser {
  /** A row that was typed in later may have its sequence's name in another case. */
  const spellings = new Map<string, string>();
  return (rows, row) => {
    const cells = rows.cells(row).map((cell) => cell.trim());
    const [spelling, , , name = "", pool, strand, bases = ""] = cells;
    if (cells.length < 4) {
      throw malformed(`a primer BED has at least 4 columns, but this row has ${cells.length}`, { hint: LAYOUT });
    }
    const [start, end] = [position(rows, row, 1, "the start"), position(rows, row, 2, "the end")];
    if (start === end) throw malformed("the primer's start and end are the same");
    // The earliest files give right primers from end to start. A primer across a circle's origin does so too.
    const crossesOrigin = end < MAX_PRIMER_BASES && start - end > MAX_PRIMER_BASES;
    const [left, right] = crossesOrigin || start < end ? [start, end] : [end, start];
    if (right - left > MAX_PRIMER_BASES) {
      const hint = "Give the BED of the primers, not of the amplicons, inserts or genes.";
      throw malformed(`${quote(name)} spans ${right - left} bases, which is too long for a primer`, { hint });
    }
    checkPrimerName(name);
    const { side = STRANDS.get(strand) ?? STRANDS.get(pool), ...parts } = splitPrimerName(name) ?? {};
    if (side === undefined) {
      const hint = "End the name in _LEFT or _RIGHT, or give the strand in column 6.";
      throw malformed(`the primer's name, ${quote(name)}, does not say which side it is on`, { hint });
    }
    if (side === "probe") return undefined;
    const sequenceName = spellings.get(spelling.toLowerCase()) ?? spelling;
    spellings.set(spelling.toLowerCase(), sequenceName);
    const primer = { side, sequenceName, left, right, bases: BASES.test(bases) ? bases : undefined };
    if (name !== "" && name !== ".") return { name, stem: name, suffix: "", ...parts, ...primer };
    // The suffix must not end in a number, which would be taken for an amplicon's.
    return { name: `line_${rows.line(row)}`, stem: UNNAMED, suffix: `line_${rows.line(row)}_primer`, ...primer };
  };
}

function position(rows: RowBatch, row: number, column: number, what: string): number {
  const value = rows.number(row, column);
  // As a parsed double it would slow every loop that it bounds.
  if (value >= 0 && value === (value | 0)) return value | 0;
  throw malformed(`${what} must be a whole number from 0, not ${quote(rows.cell(row, column))}`).at({
    hint: rows.numberHint(row, column),
  });
}
