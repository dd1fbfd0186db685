// What a run counts. It is plain data of numbers, so that each thread can keep its own and they can be added up.
import type { Settings } from "../settings.ts";

export interface EndStatistics {
  /** For each removed length, the matches by their count of errors. */
  lengths: Map<number, number[]>;
  /** Of the base before a 3' match: A, C, G, T and anything else. */
  adjacent: number[];
}

export interface AdapterStatistics {
  front: EndStatistics;
  back: EndStatistics;
  turned: number;
}

export interface MateStatistics {
  inputBases: number;
  outputBases: number;
  qualityTrimmed: number;
  withAdapter: number;
  polyALengths: Map<number, number>;
  adapters: AdapterStatistics[];
}

/** As the JSON report names them, which leaves out `high_error_rate`. */
export type FilterName =
  | "too_short"
  | "too_long"
  | "too_many_n"
  | "too_many_expected_errors"
  | "high_error_rate"
  | "casava_filtered"
  | "discard_trimmed"
  | "discard_untrimmed";

export interface Statistics {
  input: number;
  output: number;
  turned: number;
  /** Has a key for each filter in use. */
  filtered: Partial<Record<FilterName, number>>;
  mates: MateStatistics[];
}

export function emptyStatistics(settings: Settings, filters: FilterName[]): Statistics {
  const end = (): EndStatistics => ({ lengths: new Map(), adjacent: [0, 0, 0, 0, 0] });
  return {
    input: 0,
    output: 0,
    turned: 0,
    filtered: Object.fromEntries(filters.map((name) => [name, 0])),
    mates: settings.mates.map(({ adapters }) => ({
      inputBases: 0,
      outputBases: 0,
      qualityTrimmed: 0,
      withAdapter: 0,
      polyALengths: new Map(),
      adapters: adapters.map(() => ({ front: end(), back: end(), turned: 0 })),
    })),
  };
}

/** Adds `other` to `total`, number by number. */
export function mergeStatistics(total: Statistics, other: Statistics): void {
  add(total, other);
}

function add(total: unknown, other: unknown): unknown {
  if (total === undefined) return other;
  if (typeof total === "number") return total + (other as number);
  if (total instanceof Map) {
    for (const [key, value] of other as Map<unknown, unknown>) total.set(key, add(total.get(key), value));
  } else {
    const fields = total as Record<string, unknown>;
    for (const [key, value] of Object.entries(other as object)) fields[key] = add(fields[key], value);
  }
  return total;
}
