// A map file's numbers as they stand, before they are checked and made into a map.
import { HaplokitError } from "@haplokit/core";
import { checkChoice, option, quote, tooLarge, wording } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { isTotalLabel } from "@haplokit/io/internal/table";
import { looseKey } from "../chromosome-lookup.ts";
import { MAX_CHROMOSOMES, MAX_IDLE_ROWS, MAX_MARKERS } from "../limits.ts";
import { CENTIMORGANS_PER_MB } from "../units.ts";
import { type ChromosomeColumns, ColumnsBuilder } from "./chromosome-columns.ts";
import { LAYOUTS, type Layout, MAP_FORMATS, type MapColumn, type MapFormat } from "./layout.ts";
import { formatOfTrend, formatsOfValues, holdsEnds, layoutOfHeader, unrecognised } from "./recognise.ts";
import { commonestWidth, type Row } from "./row.ts";
import { type RowFile, withRowFile } from "./row-file.ts";

export interface FileColumns {
  name: string;
  format: MapFormat;
  column: MapColumn;
  chromosomes: Map<string, ChromosomeColumns>;
}

interface ColumnOptions extends TableReadOptions {
  format?: MapFormat;
  column?: MapColumn;
  chrom?: string;
  /** Whether to read `others`. */
  compare: boolean;
  /** What earlier files of the map have taken of the limits. */
  earlier: { markers: number; chromosomes: number };
}

export function readColumns(input: Input, options: ColumnOptions): Promise<FileColumns> {
  const { format, column } = options;
  if (format !== undefined) checkChoice("a map's format", format, MAP_FORMATS);
  if (column !== undefined) checkChoice("the column", column, ["rate", "map"]);
  return withRowFile(input, options, async (file) => {
    if (file.sample.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no markers");
    const named = layoutOfHeader(file);
    const fitting = named ? [named.format] : formatsOfValues(file.sample);
    const goesByTrend = fitting.includes("rfmix") && fitting.includes("hapmap");
    const chosen = format ?? (goesByTrend ? (column === "map" ? "rfmix" : "hapmap") : only(fitting, file));
    const layout = withinWidth(named?.format === chosen ? named : LAYOUTS[chosen], file);
    if (!fitting.includes(chosen) && holdsEnds(file.sample, layout)) {
      throw new HaplokitError("HAPLOKIT_RECMAP_WRONG_FORMAT", `this file holds intervals, and is no ${chosen} map`);
    }
    const read = await readLayout(file, layout, options);

    const trend = goesByTrend && formatOfTrend([...read.chromosomes.values()].map(({ values }) => values));
    const likely = trend ? [trend] : fitting;
    if (goesByTrend && !format && !column) {
      return only(likely, file) === "hapmap" ? read : { ...read, format: "rfmix", column: "map" };
    }
    if (likely.length > 0 && !likely.includes(chosen)) {
      options.onWarning?.(`${file.name} was read as ${chosen}, as asked, but looks like ${likely.join(" or ")}.`);
    }
    return read;
  });
}

function only(formats: readonly MapFormat[], file: RowFile): MapFormat {
  if (formats.length !== 1) throw unrecognised(formats, file.name);
  return formats[0];
}

/** The cM column beside the rates is optional. */
function withinWidth(layout: Layout, file: RowFile): Layout {
  const isAbsent = layout.rate !== undefined && layout.map !== undefined && layout.map >= commonestWidth(file.sample);
  return isAbsent ? { ...layout, map: undefined } : layout;
}

async function readLayout(file: RowFile, layout: Layout, options: ColumnOptions): Promise<FileColumns> {
  const column = options.column ?? (layout.rate === undefined ? "map" : "rate");
  const valueAt = layout[column];
  if (valueAt === undefined) {
    const reason = `this ${layout.format} file has no ${column === "map" ? "cM" : "rate"} column`;
    throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", reason, { hint: wording`Leave out ${option("column")}.` });
  }
  const otherAt = options.compare ? layout[column === "map" ? "rate" : "map"] : undefined;
  const what = column === "map" ? "map position" : "rate";
  const scale = layout.format === "pyrho" ? CENTIMORGANS_PER_MB : 1;
  const { chrom: chromAt, position: positionAt, end: endAt } = layout;

  const builders = new Map<string, ColumnsBuilder>();
  const builderOf = (name: string) => {
    if (!builders.has(name)) builders.set(name, new ColumnsBuilder(otherAt !== undefined));
    if (options.earlier.chromosomes + builders.size > MAX_CHROMOSOMES)
      throw tooLarge("the map", MAX_CHROMOSOMES, "chromosomes");
    return builders.get(name) as ColumnsBuilder;
  };
  let chrom = chromAt === undefined ? chromosomeOfFile(file.name, options) : "";
  let builder = chromAt === undefined ? builderOf(chrom) : undefined;
  let { markers } = options.earlier;
  let idleRows = 0;
  await file.forEach((row) => {
    if (++markers > MAX_MARKERS) throw tooLarge("the map", MAX_MARKERS, "rows");
    if (!builder || (chromAt !== undefined && !row.has(chromAt, chrom))) {
      const name = row.name(chromAt as number);
      if (isTotalLabel(name)) throw row.error("HAPLOKIT_RECMAP_TOTAL_ROW", "this row is a total, not a marker");
      // A note fails here, before it becomes a chromosome.
      row.position(positionAt, endAt === undefined ? "position" : "start");
      [chrom, builder] = [name, builderOf(name)];
    }
    const { furthest } = builder;
    if (endAt === undefined) {
      const other = otherAt === undefined ? 0 : row.numberOrNaN(otherAt);
      builder.add(row.line, row.position(positionAt), row.number(valueAt, what), other);
    } else {
      addInterval(builder, row, row.position(positionAt, "start"), row.position(endAt, "end"), valueAt, scale);
    }
    idleRows += builder.furthest > furthest ? -1 : 1;
    if (idleRows > MAX_IDLE_ROWS) throw tooLarge("the map", MAX_IDLE_ROWS, "repeated or unsorted positions");
  });
  const chromosomes = new Map([...builders].map(([name, columns]) => [name, columns.finish()]));
  return { name: file.name, format: layout.format, column, chromosomes };
}

/** An interval is a marker with its rate, and one at its end with none. */
function addInterval(columns: ColumnsBuilder, row: Row, start: number, end: number, rateAt: number, scale: number) {
  const rate = row.number(rateAt, "rate");
  const reached = columns.count === 0 ? -1 : columns.positions[columns.count - 1];
  if (rate < 0) throw row.error("HAPLOKIT_RECMAP_NEGATIVE", `the rate ${rate} is negative`);
  if (end < start) throw row.error("HAPLOKIT_BAD_INTERVAL", `the interval [${start}, ${end}) ends before it starts`);
  if (start < reached) {
    const reason = `the intervals overlap or are not sorted: this one starts at ${start}, and the last ended at ${reached}`;
    throw row.error("HAPLOKIT_RECMAP_UNSORTED", reason);
  }
  if (start > reached) columns.add(row.line, start, 0);
  if (end === start) return;
  columns.values[columns.count - 1] = rate * scale;
  columns.lines[columns.count - 1] = row.line;
  columns.add(row.line, end, 0);
}

/** The chromosome that the caller names, or else `chr21` from `maps/CEU-chr21-final.txt.gz`. */
function chromosomeOfFile(path: string, { chrom, onWarning }: ColumnOptions): string {
  const base = path.split(/[\\/]/).at(-1) as string;
  const names = new Set(base.match(/(?<![a-z])chr(\d+[a-z]?|[ivx]+|[ywz]|mt?)(?![a-z\d])/gi));
  const [named] = names.size === 1 ? names : [];
  if (chrom !== undefined && named !== undefined && looseKey(chrom) !== looseKey(named)) {
    onWarning?.(`${path} was read as the chromosome ${quote(chrom)}, as asked, but its name says ${named}.`);
  }
  const chosen = chrom ?? named;
  if (chosen !== undefined) return chosen;
  throw new HaplokitError("HAPLOKIT_RECMAP_NO_CHROMOSOME", "neither the rows nor the file's name give a chromosome", {
    hint: wording`Name it with ${option("chrom")}.`,
  });
}
