import type { TaskOptions } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { RateMap } from "@haplokit/recmap";

/** Rates are per base and generation unless they say otherwise, and 0 by default. */
export interface ModelOptions extends TaskOptions {
  /** By default one is drawn. Either way the provenance records it. */
  seed?: number;
  /** Individuals in each population. */
  populationSize: number;
  /** 2 by default. */
  ploidy?: 1 | 2;
  /** By default ten times as long as two lineages take to meet, so that nearly every base has one common ancestor. */
  generations?: number;
  /** Individuals of each population whose history is kept at the end. All by default. */
  samples?: number;
  /** In bases. By default the map's, or else its last marker's position. */
  sequenceLength?: number;
  /** A flat rate of crossovers. */
  recombinationRate?: number;
  /** Instead of a flat rate. */
  recombinationMap?: RateMap;
  /** 1 by default. */
  populations?: number;
  /** The chance that a parent is from another population, any of them alike. */
  migrationRate?: number;
  /** Generations between simplifications, 50 by default. It trades memory for time and never changes the result. */
  simplifyInterval?: number;
}

export interface TreeSequenceOptions extends ModelOptions {
  mutationRate?: number;
}

export interface GraphOptions extends ModelOptions {
  inversionRate?: number;
  duplicationRate?: number;
  deletionRate?: number;
  /** The mean length in bases of an inversion, duplication or deletion. A hundredth of the sequence by default. */
  variantLength?: number;
}

/** The options, checked and with their defaults. */
export interface Model extends Required<Omit<ModelOptions, keyof TaskOptions | `recombination${string}`>> {
  map: RateMap;
}

const DEFAULT_SIMPLIFY_INTERVAL = 50;
const DEFAULT_MEETING_TIMES = 10;
/** A rate per base in cM/Mb. */
const CENTIMORGANS_PER_MB = 1e8;

function checkCount(name: string, value: number | undefined, max = Number.MAX_SAFE_INTEGER): number {
  if (value !== undefined && Number.isInteger(value) && value >= 1 && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? "from 1" : `from 1 to ${max}`;
  throw invalidOption(`the ${name} must be a whole number ${range}, not ${value}`);
}

export function checkRate(name: string, rate = 0): number {
  if (typeof rate === "number" && rate >= 0 && rate <= 1) return rate;
  throw invalidOption(`the ${name} rate must be from 0 to 1, not ${rate}`);
}

function sequenceOf({ recombinationMap: map, recombinationRate, ...options }: ModelOptions) {
  if (map && recombinationRate !== undefined) throw invalidOption("give a recombination rate or a map, not both");
  if (map && typeof map.sampleCrossovers !== "function") {
    throw invalidOption("the recombination map must be one chromosome's", "Take it with map.get(chrom).");
  }
  const length = options.sequenceLength ?? (map && Math.floor(map.sequenceLength ?? map.summary().last));
  if (length === undefined) throw invalidOption("a sequence length or a recombination map is needed");
  const sequenceLength = checkCount("sequence length", length);
  if (map) {
    const end = map.summary().last;
    if (map.sequenceLength === undefined && end < sequenceLength) {
      options.onWarning?.(`the map ends at ${end}, so there are no crossovers from there to ${sequenceLength}`);
    }
    return { sequenceLength, map };
  }
  const centimorgansPerMb = [checkRate("recombination", recombinationRate) * CENTIMORGANS_PER_MB];
  return { sequenceLength, map: RateMap.fromRates({ positions: [0], centimorgansPerMb, sequenceLength }) };
}

export function modelOf(options: ModelOptions): Model {
  const populationSize = checkCount("population size", options.populationSize);
  const ploidy = checkCount("ploidy", options.ploidy ?? 2, 2) as 1 | 2;
  const populations = checkCount("number of populations", options.populations ?? 1);
  const genomes = populations * populationSize * ploidy;
  const migrationRate = checkRate("migration", options.migrationRate);
  // Lineages in different populations first wait to be in the same one.
  const meetingTime = genomes + (migrationRate > 0 ? Math.ceil((populations - 1) / (2 * migrationRate)) : 0);
  const defaultGenerations = Math.min(DEFAULT_MEETING_TIMES * meetingTime, Number.MAX_SAFE_INTEGER);
  const model: Model = {
    seed: options.seed ?? crypto.getRandomValues(new Uint32Array(1))[0],
    populationSize,
    ploidy,
    populations,
    migrationRate,
    generations: checkCount("number of generations", options.generations ?? defaultGenerations),
    samples: checkCount("number of samples", options.samples ?? populationSize, populationSize),
    simplifyInterval: checkCount("simplify interval", options.simplifyInterval ?? DEFAULT_SIMPLIFY_INTERVAL),
    ...sequenceOf(options),
  };
  if (migrationRate > 0 && populations === 1) throw invalidOption("migration needs at least two populations");
  return model;
}
