import { HaplokitError } from "@haplokit/core";
import { option, quote, tooLarge, wording } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { MAX_MATRIX_POSITIONS } from "../limits.ts";
import type { RateMap } from "../rate-map.ts";
import { withRowFile } from "../read/row-file.ts";
import type { RecMap } from "../rec-map.ts";
import { chromosomeFinder, recogniseQuery } from "./query-file.ts";

interface ReadPositionsOptions extends TableReadOptions {
  /** Keeps the rows of this chromosome. Without it, all must be on one. */
  chrom?: string;
}

/** Reads positions on one chromosome of `map`, from a list, a PLINK `.bim`, or the starts of a BED file. */
export function readPositions(
  map: RecMap,
  input: Input,
  options: ReadPositionsOptions = {},
): Promise<{ rateMap: RateMap; positions: Float64Array }> {
  const wanted = options.chrom === undefined ? undefined : map.get(options.chrom);
  return withRowFile(input, options, async (file) => {
    const query = recogniseQuery(file);
    const find = chromosomeFinder(map, query);
    const positions: number[] = [];
    let rateMap = query.chrom === undefined ? (wanted ?? map.get()) : wanted;
    await file.forEach((row) => {
      const chrom = query.chrom === undefined ? undefined : row.name(query.chrom);
      const own = chrom === undefined ? rateMap : find(chrom);
      if (wanted && own !== wanted) return;
      rateMap ??= own ?? map.get(chrom);
      if (own !== rateMap) {
        const reason = `the positions go on to a second chromosome, ${quote(chrom as string)}`;
        throw row.error("HAPLOKIT_RECMAP_AMBIGUOUS_CHROMOSOME", reason, wording`Choose one with ${option("chrom")}.`);
      }
      const position = row.position(query.position);
      // Refused here, a position off the sequence is told with its line.
      rateMap.interpolateMapPosition(position);
      if (positions.push(position) > MAX_MATRIX_POSITIONS)
        throw tooLarge("the file", MAX_MATRIX_POSITIONS, "positions");
    });
    if (!rateMap || positions.length === 0) {
      throw new HaplokitError("HAPLOKIT_RECMAP_NO_POSITIONS", `the file has no positions on ${options.chrom}`);
    }
    return { rateMap, positions: Float64Array.from(positions) };
  });
}
