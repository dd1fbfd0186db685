// The files whose rows are looked up in a map.
import { HaplokitError } from "@haplokit/core";
import { checkChoice } from "@haplokit/core/internal";
import { withoutCompressionSuffix } from "@haplokit/io/internal/files";
import type { RateMap } from "../rate-map.ts";
import { namedColumns } from "../read/layout.ts";
import { commonestWidth, type Row } from "../read/row.ts";
import type { RowFile } from "../read/row-file.ts";
import type { RecMap } from "../rec-map.ts";

export const QUERY_KINDS = ["windows", "positions", "bim"] as const;
/** BED windows; positions, with or without a chromosome before them; or a PLINK `.bim` or `.map`. */
export type QueryKind = (typeof QUERY_KINDS)[number];

export interface Query {
  kind: QueryKind;
  chrom?: number;
  position: number;
  end?: number;
}

export const BIM_CENTIMORGANS_COLUMN = 2;
const VCF_COLUMNS = 8;
const VCF_REF_COLUMN = 3;
const BIM: Query = { kind: "bim", chrom: 0, position: 3 };

export function recogniseQuery(file: RowFile, told?: QueryKind): Query {
  if (told !== undefined) checkChoice("the kind of query", told, QUERY_KINDS);
  if (file.sample.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no positions");
  const { chrom, position, end, map } = namedColumns(file) ?? {};
  const isNamed = position !== undefined && (chrom !== undefined || position === 0);
  const width = commonestWidth(file.sample);
  if (width === 1 && chrom === 0)
    throw new HaplokitError("HAPLOKIT_RECMAP_NO_POSITIONS", "the file has only chromosomes");
  const isBimHeader = position === BIM.position && map === BIM_CENTIMORGANS_COLUMN;
  const kind =
    told ?? (isNamed && !isBimHeader && (end !== undefined || width < 3) ? namedKind(end) : kindOfRows(file));
  if (kind === "bim") return BIM;
  if (kind === "windows") {
    return isNamed && end !== undefined ? { kind, chrom, position, end } : { kind, chrom: 0, position: 1, end: 2 };
  }
  if (isNamed) return { kind, chrom, position };
  return width === 1 ? { kind, position: 0 } : { kind, chrom: 0, position: 1 };
}

const namedKind = (end?: number): QueryKind => (end === undefined ? "positions" : "windows");

/** A VCF's row, whose ID may be a number and so look like the end of a window. */
const hasAlleles = (row: Row): boolean => row.width >= VCF_COLUMNS && /^[ACGTN]+$/i.test(row.cell(VCF_REF_COLUMN));

function kindOfRows(file: RowFile): QueryKind {
  const name = withoutCompressionSuffix(file.name);
  if (/\.(bim|map)$/i.test(name)) return "bim";
  if (/\.(vcf|pvar)$/i.test(name) || commonestWidth(file.sample) < 3) return "positions";
  if (/\.bed$/i.test(name)) return "windows";
  if (file.sample.every(hasAlleles)) return "positions";
  const { position, map } = namedColumns(file) ?? {};
  if (position !== undefined && map === undefined && !/start|begin|left/i.test(file.header?.[position] ?? "")) {
    return "positions";
  }
  const hasWhole = (column: number) => file.sample.some((row) => Number.isInteger(row.likelyNumber(column)));
  const hasNumber = (column: number) => file.sample.some((row) => !Number.isNaN(row.likelyNumber(column)));
  if (!hasWhole(1) && hasNumber(2) && hasWhole(3)) return "bim";
  return hasWhole(2) ? "windows" : "positions";
}

const HUMAN_AUTOSOMES = 22;

/** Finds the chromosome of a row. PLINK calls the human X 23, but in a genome with more autosomes 23 is one of them. */
export function chromosomeFinder(map: RecMap, query: Query): (chrom: string) => RateMap | undefined {
  const highest = map.chromosomes.reduce((max, name) => Math.max(max, Number(name.replace(/^chr/i, "")) || 0), 0);
  const x = query.kind === "bim" && highest === HUMAN_AUTOSOMES ? map.find("X") : undefined;
  return (chrom) => map.find(chrom) ?? (chrom === "23" ? x : undefined);
}
