import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, listed, option, quote, warnOf, wording } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { ChromosomeLookup } from "../chromosome-lookup.ts";
import { checkOptions } from "../option-keys.ts";
import { RateMap } from "../rate-map.ts";
import { type MapFile, RecMap } from "../rec-map.ts";
import type { ChromosomeColumns } from "./chromosome-columns.ts";
import { compareColumns } from "./compare-columns.ts";
import type { MapColumn, MapFormat } from "./layout.ts";
import { type FileColumns, readColumns } from "./read-columns.ts";
import type { Seqlens } from "./seqlens.ts";

export interface ReadMapOptions extends TableReadOptions {
  /** Recognised by default. */
  format?: MapFormat;
  /**
   * For a file with both. By default the rates, as in recmap, with a warning if the cM give another length; but the cM
   * where each rate is that of the interval before its row, as in Eagle's maps.
   */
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
  checkOptions("readRecMap", options);
  return readChromosomes(inputs, options);
}

/** Reads a map, and shows `inspect` each chromosome's rows, with both columns, before they are let go. */
export async function readChromosomes(
  inputs: Input | readonly Input[],
  options: ReadMapOptions,
  inspect?: (chromosome: ReadChromosome) => void,
): Promise<RecMap> {
  const list: readonly Input[] = Array.isArray(inputs) ? inputs : [inputs];
  const chroms = typeof options.chrom === "string" ? [options.chrom] : options.chrom;
  if (list.length === 0) throw invalidOption("there is no map to read");
  if (chroms && chroms.length !== list.length) {
    throw invalidOption(`${list.length} files need as many chromosome names, not ${chroms.length}`);
  }
  const { seqlens, onWarning } = options;
  const lengths = seqlens && new ChromosomeLookup<number>(seqlens instanceof Map ? seqlens : Object.entries(seqlens));
  const maps = new Map<string, RateMap>();
  const files: MapFile[] = [];
  let markers = 0;
  for (const [i, input] of list.entries()) {
    const earlier = { markers, chromosomes: maps.size };
    const compare = inspect !== undefined || options.column === undefined;
    const asStored = await readColumns(input, { ...options, chrom: chroms?.[i], compare, earlier });
    const read = options.column ? asStored : chooseColumn(asStored, inspect ? undefined : onWarning);
    const file = { ...read, chromosomes: [...read.chromosomes.keys()] };
    for (const [chrom, columns] of read.chromosomes) {
      if (maps.has(chrom)) {
        const other = files.find(({ chromosomes }) => chromosomes.includes(chrom));
        const reason = `the chromosome ${quote(chrom)} is also in ${other?.name}`;
        throw new HaplokitError("HAPLOKIT_RECMAP_REPEATED_CHROMOSOME", reason, {
          file: file.name,
          line: columns.lines[0],
        });
      }
      const map = toRateMap(read, chrom, columns, lengths?.find(chrom));
      if (map.markers.length < columns.positions.length) warnOfRepeats(file.name, columns, onWarning);
      inspect?.({ chrom, file, columns, map });
      maps.set(chrom, map);
      markers += columns.positions.length;
    }
    files.push(file);
  }
  const unsized = lengths ? [...maps.keys()].filter((chrom) => lengths.find(chrom) === undefined) : [];
  if (unsized.length > 0) {
    onWarning?.(`the sequence lengths lack ${listed(unsized)}, so the map is flat there after the last marker.`);
  }
  return new RecMap(maps, files);
}

/** The rates, unless they stand a row late and so would give a wrong map. */
function chooseColumn(file: FileColumns, warn: TaskOptions["onWarning"]): FileColumns {
  const disagreements = [...file.chromosomes].flatMap(([chrom, columns]) => {
    const found = compareColumns(columns, file.column);
    return found ? [{ chrom, ...found }] : [];
  });
  const advice = wording`Choose rate or map with ${option("column")}.`;
  if (disagreements.length > 0 && disagreements.every(({ isShifted }) => isShifted)) {
    warnOf(
      warn,
      wording`${file.name}: each rate fits the interval before its row, not after, so the cM were used. ${advice}`,
    );
    const swapped = [...file.chromosomes].map(
      ([chrom, columns]) =>
        [chrom, { ...columns, values: columns.others as Float64Array, others: columns.values }] as const,
    );
    return { ...file, column: "map", chromosomes: new Map(swapped) };
  }
  const first = disagreements.find(({ changesTotal }) => changesTotal);
  if (first)
    warnOf(warn, wording`${file.name}: on ${quote(first.chrom)} ${first.message}. The rates were used. ${advice}`);
  return file;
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
