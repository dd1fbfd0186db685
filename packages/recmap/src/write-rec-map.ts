import type { TaskOptions } from "@haplokit/core";
import { checkChoice, throwIfAborted } from "@haplokit/core/internal";
import { formatFixed } from "@haplokit/core/internal/text";
import { type Sink, writeText } from "@haplokit/io";
import { formatCell } from "@haplokit/io/internal/table";
import { checkOptions } from "./option-keys.ts";
import type { RateMap } from "./rate-map.ts";
import type { RecMap } from "./rec-map.ts";
import { CENTIMORGANS_PER_MB, CENTIMORGANS_PER_MORGAN, DECIMALS } from "./units.ts";

export const WRITTEN_FORMATS = ["hapmap", "bed", "plink"] as const;
export type WrittenFormat = (typeof WRITTEN_FORMATS)[number];

const HAPMAP_HEADER = "Chromosome\tPosition(bp)\tRate(cM/Mb)\tMap(cM)\n";

const rateAt = (map: RateMap, i: number) => formatFixed((map.morgansPerBase[i] ?? 0) * CENTIMORGANS_PER_MB, DECIMALS);
const centimorgansAt = (map: RateMap, i: number) => formatFixed(map.morgans[i] * CENTIMORGANS_PER_MORGAN, DECIMALS);

/** The breakpoints that need a row: the markers, and an end of the sequence if the map rises beyond them. */
function rowRange({ breakpoints, markers, morgansPerBase }: RateMap): [first: number, last: number] {
  const last = breakpoints.length - 1;
  const needsEnd = breakpoints[last] === markers.at(-1) || morgansPerBase[last - 1] > 0;
  return [markers[0] === 0 || morgansPerBase[0] > 0 ? 0 : 1, needsEnd ? last : last - 1];
}

const WRITERS: Record<WrittenFormat, (chrom: string, map: RateMap) => Iterable<string>> = {
  *hapmap(chrom, map) {
    const [first, last] = rowRange(map);
    for (let i = first; i <= last; i++) {
      yield `${chrom}\t${map.breakpoints[i]}\t${rateAt(map, i)}\t${centimorgansAt(map, i)}\n`;
    }
  },
  *bed(chrom, map) {
    for (let i = 0; i < map.morgansPerBase.length; i++) {
      yield `${chrom}\t${map.breakpoints[i]}\t${map.breakpoints[i + 1]}\t${rateAt(map, i)}\n`;
    }
  },
  *plink(chrom, map) {
    const [, last] = rowRange(map);
    // A map in cM starts from the origin anyway, and to PLINK position 0 means unplaced.
    for (let i = map.markers[0] === 0 ? 0 : 1; i <= last; i++) {
      yield `${chrom}\t.\t${centimorgansAt(map, i)}\t${map.breakpoints[i]}\n`;
    }
  },
};

/** Writes the map, as HapMap by default, with eight decimals of cM and cM/Mb. */
export async function writeRecMap(
  map: RecMap,
  sink: Sink,
  options: { format?: WrittenFormat } & TaskOptions = {},
): Promise<void> {
  const { format = "hapmap", signal, onProgress } = checkOptions("writeRecMap", options);
  checkChoice("the format to write", format, WRITTEN_FORMATS);
  function* lines(): Generator<string> {
    if (format === "hapmap") yield HAPMAP_HEADER;
    let done = 0;
    for (const [chrom, rates] of map) {
      throwIfAborted(signal);
      yield* WRITERS[format](formatCell(chrom, "whitespace"), rates);
      onProgress?.({ done: ++done, total: map.chromosomes.length, unit: "chromosomes" });
    }
  }
  await writeText(sink, lines());
}
