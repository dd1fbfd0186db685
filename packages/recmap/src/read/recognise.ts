// Tells the formats apart. A few bad rows must not change the answer, so that they get errors of their own.

import { HaplokitError } from "@haplokit/core";
import { option, wording } from "@haplokit/core/internal";
import { type Layout, MAP_FORMATS, type MapFormat, namedColumns, otherUnits } from "./layout.ts";
import { commonestWidth, type Row } from "./row.ts";
import type { RowFile } from "./row-file.ts";

const PER_BASE = /(per|\/)[\s_.]*(bp|base|site)/i;
const OTHER_RATE = /(per|\/)[\s_.]*kb|(?<![a-z]|c )m ?(per|\/)[\s_.]*mb/i;

/** The layout that the header spells out, in whatever order its columns come. */
export function layoutOfHeader(file: RowFile): Layout | undefined {
  const columns = namedColumns(file);
  if (columns?.position === undefined) return undefined;
  const { chrom, position, end, rate, map } = columns;
  if (rate !== undefined) {
    const rateName = file.header?.[rate] ?? "";
    const isPyrho = end !== undefined && chrom === undefined && !/cm/i.test(rateName);
    if (OTHER_RATE.test(rateName) || (!isPyrho && PER_BASE.test(rateName))) throw otherUnits(rateName, file.name);
    if (end !== undefined) return { format: isPyrho ? "pyrho" : "bed", chrom, position, end, rate };
    return { format: chrom === undefined ? "impute" : "hapmap", chrom, position, rate, map };
  }
  if (map === undefined || end !== undefined) return undefined;
  // A column that the header does not explain may yet be the chromosome or the rate.
  if (chrom === undefined) return file.header?.length === 2 ? { format: "impute", position, map } : undefined;
  const format = position < chrom ? "gmap" : map < position ? "plink" : "rfmix";
  return { format, chrom, position, map };
}

/** No chromosome has this many cM, and few maps end at a lower position. */
const MAX_CENTIMORGANS = 10_000;
/** A column of whole numbers above this holds ends, even where they come before their starts. */
const MAX_CENTIMORGANS_PER_MB = 1000;
const MAX_NUMBERED_CHROMOSOMES = 99;

const mostly = <Item>(items: readonly Item[], holds: (item: Item, i: number) => boolean): boolean =>
  2 * items.filter(holds).length > items.length;

/** The formats that the first rows could be. `hapmap` and `rfmix` with three columns look alike. */
export function formatsOfValues(sample: readonly Row[]): MapFormat[] {
  const width = commonestWidth(sample);
  const values = (column: number) => sample.map((row) => row.likelyNumber(column));
  const isNumber = (column: number) => values(column).some((value) => !Number.isNaN(value));
  const isPosition = (column: number) =>
    mostly(values(column), (value) => Number.isInteger(value)) &&
    2 * new Set(values(column)).size > sample.length &&
    !isChromosome(column);
  const isChromosome = (column: number) =>
    mostly(values(column), (value) => Number.isNaN(value)) ||
    (values(column).every((value) => Number.isNaN(value) || (Number.isInteger(value) && value >= 1)) &&
      mostly(values(column), (value, i) => value <= MAX_NUMBERED_CHROMOSOMES || repeats(column, i)) &&
      (sample.length === 1 || mostly(sample, (_, i) => repeats(column, i))));
  const repeats = (column: number, i: number) =>
    [sample[i - 1], sample[i + 1]].some((other) => other?.cell(column) === sample[i].cell(column));
  const isInterval = (column: number) =>
    isPosition(column) &&
    isPosition(column + 1) &&
    mostly(sample, (row) => row.likelyNumber(column + 1) > Math.min(row.likelyNumber(column), MAX_CENTIMORGANS_PER_MB));

  if (width < 3 || !isNumber(2)) return [];
  if (isPosition(0)) {
    if (width > 3) return [];
    if (isInterval(0)) return ["pyrho"];
    if (!isChromosome(1)) return ["impute"];
    return ratesExplainMap(sample) ? ["impute", "gmap"] : ["gmap"];
  }
  // Three columns of intervals are windows, not a map.
  if (isInterval(1)) return width === 3 ? [] : ["bed"];
  if (width === 3) return isPosition(1) ? ["hapmap", "rfmix"] : [];
  if (!isPosition(3)) return isPosition(1) ? ["hapmap"] : [];
  if (!isPosition(1) || values(3).some((value) => value > MAX_CENTIMORGANS)) return ["plink"];
  return values(1).some((value) => value > MAX_CENTIMORGANS) ? ["hapmap"] : ["hapmap", "plink"];
}

/** Whether a column that should hold rates or cM holds the ends of intervals, as when windows are given for the map. */
export function holdsEnds(sample: readonly Row[], { position, rate, map }: Layout): boolean {
  return mostly(sample, (row) => {
    const value = row.likelyNumber(rate ?? (map as number));
    return Number.isInteger(value) && value > Math.max(row.likelyNumber(position), MAX_CENTIMORGANS_PER_MB);
  });
}

/** Whether the second column, which looks like a chromosome's number, is also the rate at which the third rises. */
function ratesExplainMap(sample: readonly Row[]): boolean {
  return sample.slice(1).every((row, i) => {
    const rise = (column: number) => row.likelyNumber(column) - sample[i].likelyNumber(column);
    return Math.abs((sample[i].likelyNumber(1) * rise(0)) / 1e6 - rise(2)) <= 0.01 * rise(2);
  });
}

/** Rates in no order rise this many times running about once in 40,000 files. */
const MIN_RISES = 7;

/** Map positions only rise, bar a fault, where rates fall about as often as they rise. */
export function formatOfTrend(chromosomes: Iterable<Float64Array>): "hapmap" | "rfmix" | undefined {
  let [rises, falls] = [0, 0];
  for (const values of chromosomes) {
    for (let i = 1; i < values.length; i++) {
      if (values[i] > values[i - 1]) rises++;
      else if (values[i] < values[i - 1]) falls++;
    }
  }
  if (falls > 0 && 4 * falls >= rises) return "hapmap";
  return rises >= MIN_RISES && 50 * falls <= rises ? "rfmix" : undefined;
}

const CONFUSABLE: Partial<Record<MapFormat, string>> = {
  hapmap: "chromosome, position, cM/Mb",
  rfmix: "chromosome, position, cM",
  impute: "position, cM/Mb, cM",
  gmap: "position, chromosome, cM",
  plink: "chromosome, id, cM, position",
};

export function unrecognised(formats: readonly MapFormat[], file: string): HaplokitError {
  if (formats.length === 0) {
    return new HaplokitError("HAPLOKIT_RECMAP_UNKNOWN_FORMAT", "this does not look like a genetic map", {
      file,
      hint: wording`If it is one, name its format with ${option("format")}: one of ${MAP_FORMATS.join(", ")}.`,
    });
  }
  const choices = formats.map((format) => `${format} (${CONFUSABLE[format]})`).join(" or ");
  return new HaplokitError("HAPLOKIT_RECMAP_AMBIGUOUS_FORMAT", `this map could be ${choices}`, {
    file,
    hint: wording`Say which with ${option("format")}.`,
  });
}
