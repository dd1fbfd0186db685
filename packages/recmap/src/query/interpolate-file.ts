import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import { formatFixed } from "@haplokit/core/internal/text";
import { type Input, type Sink, type TableReadOptions, writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import { checkOptions } from "../option-keys.ts";
import type { RateMap } from "../rate-map.ts";
import type { Row } from "../read/row.ts";
import { type RowFile, withRowFile } from "../read/row-file.ts";
import type { RecMap } from "../rec-map.ts";
import { CENTIMORGANS_PER_MORGAN, DECIMALS } from "../units.ts";
import { BIM_CENTIMORGANS_COLUMN, chromosomeFinder, type Query, type QueryKind, recogniseQuery } from "./query-file.ts";

export interface InterpolateOptions extends TableReadOptions {
  /** Recognised by default. */
  kind?: QueryKind;
  /** Starts the output with the columns' names. A `.bim` never has them. */
  header?: boolean;
  /** Lets rows through whose chromosome the map lacks: they get `NA`, or in a `.bim` keep their cM. */
  allowUnknown?: boolean;
}

const HEADERS: Record<QueryKind, string> = {
  windows: "chrom\tstart\tend\tstart_map\tend_map\trate\n",
  positions: "chrom\tposition\tmap\n",
  bim: "",
};

/**
 * Streams a file through a map and writes TSV. BED windows get their ends in cM and their mean cM/Mb, as from
 * `recmap interp`; positions get their cM; a PLINK `.bim` gets its cM column filled.
 */
export async function interpolateFile(
  map: RecMap,
  input: Input,
  sink: Sink,
  options: InterpolateOptions = {},
): Promise<{ kind: QueryKind; rows: number; unknownRows: number }> {
  checkOptions("interpolateFile", options);
  return withRowFile(input, options, async (file) => {
    const query = recogniseQuery(file, options.kind);
    const find = chromosomeFinder(map, query);
    const format = rowFormatter(query, file);
    const counts = { kind: query.kind, rows: 0, unknownRows: 0 };
    let text = options.header ? HEADERS[query.kind] : "";
    let current: { chrom: string; cell: string; rates?: RateMap } | undefined;
    if (query.chrom === undefined) map.get();
    await file.forEach(
      (row) => {
        const chrom = query.chrom === undefined ? map.chromosomes[0] : row.name(query.chrom);
        if (chrom !== current?.chrom) {
          const rates = find(chrom) ?? refuseUnknown(map, chrom, options.allowUnknown);
          current = { chrom, cell: formatCell(chrom, "\t"), rates };
        }
        text += format(row, current.cell, current.rates);
        counts.rows++;
        if (!current.rates) counts.unknownRows++;
      },
      async () => {
        await writeText(sink, text);
        text = "";
      },
    );
    if (counts.unknownRows > 0) {
      options.onWarning?.(
        `${file.name}: the map lacks the chromosome of ${counts.unknownRows} of ${counts.rows} rows.`,
      );
    }
    return counts;
  });
}

function refuseUnknown(map: RecMap, chrom: string, allowed = false): undefined {
  try {
    map.get(chrom);
  } catch (error) {
    if (!isHaplokitError(error) || error.code !== "HAPLOKIT_RECMAP_UNKNOWN_CHROMOSOME") throw error;
    const hint = wording`${error.hint ?? ""} To let such rows through, set ${option("allowUnknown")}.`;
    if (!allowed) throw new HaplokitError(error.code, `the map has no chromosome ${quote(chrom)}`, { hint });
  }
}

type RowFormatter = (row: Row, chrom: string, rates?: RateMap) => string;

function centimorgans(rates: RateMap | undefined, position: number): string {
  return rates ? formatFixed(rates.interpolateMapPosition(position) * CENTIMORGANS_PER_MORGAN, DECIMALS) : "NA";
}

function rowFormatter({ kind, position: positionAt, end: endAt }: Query, file: RowFile): RowFormatter {
  if (endAt !== undefined) {
    return (row, chrom, rates) => {
      const [left, right] = [row.position(positionAt, "start"), row.position(endAt, "end")];
      const rate = rates ? formatFixed(rates.meanRate({ left, right }), DECIMALS) : "NA";
      return `${chrom}\t${left}\t${right}\t${centimorgans(rates, left)}\t${centimorgans(rates, right)}\t${rate}\n`;
    };
  }
  if (kind === "positions") {
    return (row, chrom, rates) => {
      const position = row.position(positionAt);
      return `${chrom}\t${position}\t${centimorgans(rates, position)}\n`;
    };
  }
  return (row, _, rates) => {
    const [cells, position] = [row.cells(), row.position(positionAt)];
    const old = row.number(BIM_CENTIMORGANS_COLUMN, "map position");
    cells[BIM_CENTIMORGANS_COLUMN] = rates ? centimorgans(rates, position) : String(old);
    cells[positionAt] = String(position);
    const needsQuotes = file.delimiter !== "whitespace" || row.text.includes('"');
    return `${(needsQuotes ? cells.map((cell) => formatCell(cell, "\t")) : cells).join("\t")}\n`;
  };
}
