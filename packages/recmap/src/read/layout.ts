import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { RowFile } from "./row-file.ts";

export const MAP_FORMATS = ["hapmap", "impute", "gmap", "plink", "rfmix", "bed", "pyrho"] as const;
export type MapFormat = (typeof MAP_FORMATS)[number];

/** Which of a file's columns gives the map: the rates, or the map positions in cM. */
export type MapColumn = "rate" | "map";

/** The index of each column that a file has. Where there is an `end`, `position` is the start. */
export interface Columns {
  chrom?: number;
  position?: number;
  end?: number;
  rate?: number;
  map?: number;
}

export type Layout = Columns & { format: MapFormat; position: number };

export const LAYOUTS: Record<MapFormat, Layout> = {
  hapmap: { format: "hapmap", chrom: 0, position: 1, rate: 2, map: 3 },
  impute: { format: "impute", position: 0, rate: 1, map: 2 },
  gmap: { format: "gmap", position: 0, chrom: 1, map: 2 },
  plink: { format: "plink", chrom: 0, map: 2, position: 3 },
  rfmix: { format: "rfmix", chrom: 0, position: 1, map: 2 },
  bed: { format: "bed", chrom: 0, position: 1, end: 2, rate: 3 },
  pyrho: { format: "pyrho", position: 0, end: 1, rate: 2 },
};

/** The first that fits counts, so `cM/Mb` is a rate and `pos_cm` a map position. */
const NAMES: [keyof Columns, RegExp][] = [
  ["rate", /rate|\bcm ?(per)? ?[mk]b\b|\bcm ?(per)? ?bp\b/],
  ["map", /\bcm\b|centimorgan|genetic|^g ?pos|^map( pos\w*)?( m| morgans?)?$/],
  ["end", /^(chrom|chr)? ?(end|stop|right)\b/],
  ["position", /^(chrom|chr|phys\w*|p)? ?(pos|position|start|begin|left)\b|^bp$/],
  ["chrom", /^(chr|chrom|chromosome|chm|contig|scaffold|seqnames?)( name| id)?$/],
];

const OTHER_UNITS: Partial<Record<keyof Columns, RegExp>> = {
  position: /\b([km]bp?|(kilo|mega)bases?|morgans?)\b/,
  end: /\b([km]bp?|(kilo|mega)bases?|morgans?)\b/,
  rate: /\bmorgans?\b/,
  map: /(?<! c) m$|\bmorgans?\b/,
};

/** The columns that a header names. Undefined if there is none, or if two of its names mean the same. */
export function namedColumns({ header, name: file }: RowFile): Columns | undefined {
  if (!header) return undefined;
  const columns: Columns = {};
  for (const [index, name] of header.entries()) {
    const words = name
      .toLowerCase()
      .replace(/[^a-z\d]+/g, " ")
      .trim();
    const role = NAMES.find(([, pattern]) => pattern.test(words))?.[0];
    if (role === undefined) continue;
    if (role in columns) return undefined;
    if (OTHER_UNITS[role]?.test(words)) throw otherUnits(name, file);
    columns[role] = index;
  }
  return columns;
}

export function otherUnits(column: string, file: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_RECMAP_UNITS", `the column ${quote(column)} is in other units`, {
    file,
    hint: "Give positions in bases, map positions in cM and rates in cM/Mb.",
  });
}
