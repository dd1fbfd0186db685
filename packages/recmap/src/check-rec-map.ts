import { invalidOption } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { checkOptions } from "./option-keys.ts";
import type { RateMap } from "./rate-map.ts";
import { compareColumns } from "./read/compare-columns.ts";
import { type ReadChromosome, type ReadMapOptions, readChromosomes } from "./read/read-rec-map.ts";
import type { RecMap } from "./rec-map.ts";
import { CENTIMORGANS_PER_MB, CENTIMORGANS_PER_MORGAN, rounded } from "./units.ts";

/** Something about a map that can be read, but that a person should look at. */
export interface MapFinding {
  code: "columns-disagree" | "implausible-length" | "outlier-rates";
  file: string;
  chrom: string;
  /** The first or the worst row concerned. */
  line?: number;
  message: string;
}

export interface CheckOptions extends ReadMapOptions {
  /** A rate is an outlier at this many times its chromosome's mean: 200 by default. */
  outlierFactor?: number;
}

type Finding = Omit<MapFinding, "file" | "chrom">;

/** Human hotspots reach about a hundred times the mean. */
const OUTLIER_FACTOR = 200;
/** A chromosome has from one crossover in a meiosis (50 cM) to about a dozen. */
const MAX_CENTIMORGANS = 1000;
/** A shorter map is fine if it covers only a region, which its rate shows. */
const MIN_CENTIMORGANS = 10;
const MIN_MEAN_RATE = 0.05;
/** Budding yeast has about 350 cM/Mb. */
const MAX_MEAN_RATE = 1000;

/** Reads a map as `readRecMap` does, and reports columns that disagree, implausible lengths and outlier rates. */
export async function checkRecMap(
  inputs: Input | readonly Input[],
  options: CheckOptions = {},
): Promise<{ map: RecMap; findings: MapFinding[] }> {
  const { outlierFactor = OUTLIER_FACTOR } = checkOptions("checkRecMap", options);
  if (!(outlierFactor > 1)) throw invalidOption(`the outlier factor must be above 1, not ${outlierFactor}`);
  const findings: MapFinding[] = [];
  const map = await readChromosomes(inputs, options, (read) => {
    for (const finding of [disagreement(read), implausibleLength(read.map), outliers(read, outlierFactor)]) {
      if (finding) findings.push({ file: read.file.name, chrom: read.chrom, ...finding });
    }
  });
  return { map, findings };
}

function disagreement({ columns, file }: ReadChromosome): Finding | undefined {
  const found = compareColumns(columns, file.column);
  return found && { code: "columns-disagree", line: found.line, message: found.message };
}

/** In cM/Mb, between the outer markers. */
function meanRate(map: RateMap): number {
  const { first: left, last: right } = map.summary();
  return left < right ? map.meanRate({ left, right }) : (map.morgansPerBase.at(-1) ?? 0) * CENTIMORGANS_PER_MB;
}

function implausibleLength(map: RateMap): Finding | undefined {
  const [centimorgans, rate] = [map.totalMorgans * CENTIMORGANS_PER_MORGAN, meanRate(map)];
  const isLong = centimorgans > MAX_CENTIMORGANS || rate > MAX_MEAN_RATE;
  if (!isLong && (centimorgans >= MIN_CENTIMORGANS || rate >= MIN_MEAN_RATE)) return undefined;
  const size = `${rounded(centimorgans)} cM, at ${rounded(rate)} cM/Mb, is implausibly ${isLong ? "long" : "short"}`;
  const guess = isLong ? "cM read as rates, or rates scaled by population size" : "Morgans for cM, or rates per base";
  const cause = centimorgans === 0 ? "the column that was read is all zeros" : `the file may give ${guess}`;
  return { code: "implausible-length", message: `a map of ${size}; ${cause}` };
}

function outliers({ map, columns, file }: ReadChromosome, factor: number): Finding | undefined {
  const { breakpoints, morgansPerBase } = map;
  const mean = meanRate(map);
  let [count, worst, morgans] = [0, -1, 0];
  for (let i = 0; i < morgansPerBase.length && mean > 0; i++) {
    if (morgansPerBase[i] * CENTIMORGANS_PER_MB <= factor * mean) continue;
    count++;
    morgans += map.morgans[i + 1] - map.morgans[i];
    if (worst < 0 || morgansPerBase[i] > morgansPerBase[worst]) worst = i;
  }
  if (count === 0) return undefined;
  // A rate stands in the row that starts its interval, and a jump in cM in the row that ends it.
  const row = columns.positions.lastIndexOf(breakpoints[file.column === "rate" ? worst : worst + 1]);
  const share = `${rounded((100 * morgans) / map.totalMorgans, 2)}% of the map`;
  const intervals = count === 1 ? `1 interval, with ${share}, is` : `${count} intervals, with ${share}, are`;
  const highest = `${rounded(morgansPerBase[worst] * CENTIMORGANS_PER_MB)} on [${breakpoints[worst]}, ${breakpoints[worst + 1]})`;
  const message = `${intervals} over ${factor} times the mean rate of ${rounded(mean)} cM/Mb; the highest is ${highest}`;
  return { code: "outlier-rates", line: columns.lines[row], message };
}
