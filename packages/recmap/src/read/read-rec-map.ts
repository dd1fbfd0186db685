import { HaplokitError, invalidOption, isHaplokitError, quote } from "@haplokit/core";
import type { Input, TextOptions } from "@haplokit/io";
import { ChromosomeLookup } from "../chromosome-lookup.ts";
import { RateMap } from "../rate-map.ts";
import { type MapFile, RecMap } from "../rec-map.ts";
import { compareColumns } from "./compare-columns.ts";
import type { MapColumn, MapFormat } from "./layout.ts";
import { type ChromosomeColumns, type FileColumns, readColumns } from "./read-columns.ts";
import type { Seqlens } from "./seqlens.ts";

export interface ReadMapOptions extends TextOptions {
  /** Recognised by default. */
  format?: MapFormat;
  /** For a file with both. By default the rates, as in recmap, with a warning if the cM give another length. */
  column?: MapColumn;
  /** Names the chromosome of a format without that column, one for each file. By default the file's name does. */
  chrom?: string | readonly string[];
  seqlens?: Seqlens;
}

export interface ReadChromosome {
  chrom: string;
  file: MapFile;
  columns: ChromosomeColumns;
  map: RateMap;
}

/** Reads a genetic map, or several files as one genome. */
export async function readRecMap(inputs: Input | readonly Input[], options: ReadMapOptions = {}): Promise<RecMap> {
  const maps = new Map<string, RateMap>();
  const files = new Set<MapFile>();
  const compare = options.column === undefined && options.onWarning !== undefined;
  for await (const { chrom, file, columns, map } of readChromosomes(inputs, options, compare)) {
    maps.set(chrom, map);
    files.add(file);
    const disagreement = compareColumns(columns, file.column);
    if (disagreement?.changesTotal) {
      const advice = "The rates were used. Choose with the column option (--column rate or map).";
      options.onWarning?.(`${file.name}: on ${quote(chrom)} ${disagreement.message}. ${advice}`);
    }
  }
  return new RecMap(maps, [...files]);
}

export async function* readChromosomes(
  inputs: Input | readonly Input[],
  options: ReadMapOptions,
  compare: boolean,
): AsyncGenerator<ReadChromosome> {
  const list: readonly Input[] = Array.isArray(inputs) ? inputs : [inputs];
  const chroms = typeof options.chrom === "string" ? [options.chrom] : options.chrom;
  if (list.length === 0) throw invalidOption("there is no map to read");
  if (chroms && chroms.length !== list.length) {
    throw invalidOption(`${list.length} files need as many chromosome names, not ${chroms.length}`);
  }
  const { seqlens, onWarning } = options;
  const lengths = seqlens && new ChromosomeLookup<number>(seqlens instanceof Map ? seqlens : Object.entries(seqlens));
  const origins = new Map<string, string>();
  for (const [i, input] of list.entries()) {
    const read = await readColumns(input, { ...options, chrom: chroms?.[i], compare });
    const file = { ...read, chromosomes: [...read.chromosomes.keys()] };
    for (const [chrom, columns] of read.chromosomes) {
      if (origins.has(chrom)) {
        const reason = `the chromosome ${quote(chrom)} is also in ${origins.get(chrom)}`;
        throw new HaplokitError("HAPLOKIT_RECMAP_REPEATED_CHROMOSOME", reason, {
          file: file.name,
          line: columns.lines[0],
        });
      }
      origins.set(chrom, file.name);
      const map = toRateMap(read, chrom, columns, lengths?.find(chrom));
      if (lengths && map.sequenceLength === undefined) {
        onWarning?.(`the sequence lengths lack ${quote(chrom)}, so its map is flat after its last marker.`);
      }
      if (map.markers.length < columns.positions.length) warnOfRepeats(file.name, columns, onWarning);
      yield { chrom, file, columns, map };
    }
  }
}

function toRateMap(file: FileColumns, chrom: string, columns: ChromosomeColumns, sequenceLength?: number): RateMap {
  const { lines, positions, values } = columns;
  try {
    return file.column === "rate"
      ? RateMap.fromRates({ chrom, sequenceLength, positions, centimorgansPerMb: values })
      : RateMap.fromCentimorgans({ chrom, sequenceLength, positions, centimorgans: values });
  } catch (error) {
    if (!isHaplokitError(error)) throw error;
    const line = error.row === undefined ? undefined : lines[error.row];
    throw new HaplokitError(error.code, error.reason, { file: file.name, line, hint: error.hint });
  }
}

function warnOfRepeats(file: string, columns: ChromosomeColumns, warn?: (message: string) => void): void {
  const { lines, positions, values } = columns;
  const row = positions.findIndex((position, i) => position === positions[i - 1] && values[i] !== values[i - 1]);
  if (row < 0) return;
  warn?.(
    `${file}, line ${lines[row]}: the position ${positions[row]} repeats with another value. The last row counts.`,
  );
}
