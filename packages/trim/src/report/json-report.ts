import { VERSION } from "@haplokit/core";
import { sum } from "@haplokit/core/internal/collections";
import { formatFixed } from "@haplokit/core/internal/text";
import type { CutadaptAdapter, CutadaptAdapterEnd, CutadaptReport } from "@haplokit/reports";
import { type Adapter, effectiveLength, isLinked, type Pattern } from "../adapters/adapter.ts";
import type { Job } from "../pipeline.ts";
import type { AdapterStatistics, EndStatistics, Statistics } from "./statistics.ts";

/** The release whose results and reports ours equal. */
export const CUTADAPT_VERSION = "5.2";

export interface RunFacts {
  inputs: readonly string[];
  cores: number;
  commandLine: readonly string[];
}

const byKey = <Value>(map: Map<number, Value>): [number, Value][] => [...map].sort(([a], [b]) => a - b);

export function jsonReport(statistics: Statistics, { settings, plan, paired }: Job, facts: RunFacts): CutadaptReport {
  const { filtered, mates } = statistics;
  /** A figure for each mate, which is null where the mate or the step is not there. */
  const perMate = <Value>(figure: (mate: number) => Value | false): (Value | null)[] =>
    [0, 1].map((mate) => {
      const value = mate === 0 || paired ? figure(mate) : false;
      return value === false ? null : value;
    });
  const total = (values: (number | null)[]) =>
    values.every((value) => value === null) ? null : sum(values.map(Number));

  const input = perMate((i) => mates[i].inputBases);
  const output = perMate((i) => mates[i].outputBases);
  const trimsQuality = (i: number) =>
    settings.mates[i].qualityCutoff !== undefined || settings.nextseqTrim !== undefined;
  const qualityTrimmed = perMate((i) => trimsQuality(i) && mates[i].qualityTrimmed);
  const polyA = perMate((i) => settings.polyA && byKey(mates[i].polyALengths).map(([len, count]) => ({ len, count })));
  const polyABases = polyA.map((rows) => rows && sum(rows.map(({ len, count }) => len * count)));
  const withAdapter = perMate((i) => settings.mates[i].adapters.length > 0 && mates[i].withAdapter);
  const adapters = perMate((i) =>
    settings.mates[i].adapters.map((adapter, id) =>
      adapterReport(adapter, mates[i].adapters[id], statistics, settings.gcContent),
    ),
  );
  let untrimmed = filtered.discard_untrimmed ?? null;
  if (plan.demultiplex && !untrimmed) untrimmed = plan.demultiplex.byBothMates ? null : 0;

  return {
    tag: "Cutadapt report",
    schema_version: [0, 3],
    cutadapt_version: CUTADAPT_VERSION,
    python_version: `none: written by haplokit ${VERSION}`,
    command_line_arguments: [...facts.commandLine],
    cores: facts.cores,
    input: { path1: facts.inputs[0], path2: facts.inputs[1] ?? null, paired },
    read_counts: {
      input: statistics.input,
      filtered: {
        too_short: filtered.too_short ?? null,
        too_long: filtered.too_long ?? null,
        too_many_n: filtered.too_many_n ?? null,
        too_many_expected_errors: filtered.too_many_expected_errors ?? null,
        casava_filtered: filtered.casava_filtered ?? null,
        discard_trimmed: filtered.discard_trimmed ?? null,
        discard_untrimmed: untrimmed,
      },
      output: statistics.output,
      reverse_complemented: settings.revcomp && total(withAdapter) !== null ? statistics.turned : null,
      read1_with_adapter: withAdapter[0],
      read2_with_adapter: withAdapter[1],
    },
    basepair_counts: {
      input: total(input) ?? 0,
      input_read1: mates[0].inputBases,
      input_read2: input[1],
      quality_trimmed: total(qualityTrimmed),
      quality_trimmed_read1: qualityTrimmed[0],
      quality_trimmed_read2: qualityTrimmed[1],
      poly_a_trimmed: total(polyABases),
      poly_a_trimmed_read1: polyABases[0],
      poly_a_trimmed_read2: polyABases[1],
      output: total(output) ?? 0,
      output_read1: mates[0].outputBases,
      output_read2: output[1],
    },
    adapters_read1: adapters[0] ?? [],
    adapters_read2: adapters[1],
    poly_a_trimmed_read1: polyA[0],
    poly_a_trimmed_read2: polyA[1],
  };
}

function adapterReport(
  adapter: Adapter,
  counts: AdapterStatistics,
  run: Statistics,
  gcContent: number,
): CutadaptAdapter {
  const [first, last = first] = adapter.parts;
  const front = first.type === "back" ? null : endReport(first, counts.front, run.input, gcContent);
  const back = last.type === "front" ? null : endReport(last, counts.back, run.input, gcContent);
  return {
    name: adapter.name,
    total_matches: (front?.matches ?? 0) + (back?.matches ?? 0),
    on_reverse_complement: run.turned > 0 ? counts.turned : null,
    linked: isLinked(adapter),
    five_prime_end: front,
    three_prime_end: back,
  };
}

const ADJACENT_KEYS = ["A", "C", "G", "T", ""];
const DOMINANT_SHARE = 0.8;
const MIN_COUNT_FOR_DOMINANCE = 20;

function endReport(
  pattern: Pattern,
  { lengths, adjacent }: EndStatistics,
  reads: number,
  gcContent: number,
): CutadaptAdapterEnd {
  const chances = chancesOfMatching(pattern, gcContent / 100);
  const neighbours = sum(adjacent);
  const dominant = adjacent.findIndex(
    (count) => neighbours >= MIN_COUNT_FOR_DOMINANCE && count / neighbours > DOMINANT_SHARE,
  );
  const end = pattern.type === "front" ? "five_prime" : "three_prime";
  return {
    type: pattern.type === "anywhere" ? "anywhere" : `${pattern.placement}_${end}`,
    sequence: pattern.sequence,
    error_rate: pattern.errorRate,
    indels: pattern.indels,
    error_lengths: pattern.placement === "anchored" ? null : errorLengths(pattern),
    matches: sum([...lengths.values()].flat()),
    adjacent_bases: neighbours === 0 ? null : Object.fromEntries(ADJACENT_KEYS.map((base, i) => [base, adjacent[i]])),
    dominant_adjacent_base: ADJACENT_KEYS[dominant] || null,
    trimmed_lengths: byKey(lengths).map(([len, counts]) => ({
      len,
      expect: Number(formatFixed(reads * chances[Math.min(len, pattern.sequence.length)], 1)),
      counts,
    })),
  };
}

/** For each length, the chance that random bases match that much of the adapter. */
function chancesOfMatching({ sequence, type, wildcards }: Pattern, gcShare: number): number[] {
  const strong = wildcards ? "CGRYSKMBDHVN" : "CG";
  const chances = [1];
  for (const letter of type === "front" ? [...sequence].reverse() : sequence) {
    chances.push(chances[chances.length - 1] * ((strong.includes(letter) ? gcShare : 1 - gcShare) / 2));
  }
  return chances;
}

/** The longest match that may have no error, one error, and so on. */
function errorLengths(pattern: Pattern): number[] {
  const length = effectiveLength(pattern);
  const lengths = Array.from(
    { length: Math.trunc(pattern.errorRate * length) },
    (_, i) => Math.trunc((i + 1) / pattern.errorRate) - 1,
  );
  return (lengths.at(-1) ?? -1) < length ? [...lengths, length] : lengths;
}
