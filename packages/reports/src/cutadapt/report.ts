import { z } from "zod";
import { count } from "../counts.ts";

/** Null where the step was not asked for. */
const optionalCount = count.nullable();

const adapterEnd = z.looseObject({
  type: z.string(),
  sequence: z.string(),
  error_rate: z.number().nonnegative(),
  indels: z.boolean(),
  error_lengths: z.array(z.int()).nullable(),
  matches: count,
  adjacent_bases: z.record(z.string(), count).nullable(),
  dominant_adjacent_base: z.string().nullable(),
  trimmed_lengths: z.array(z.looseObject({ len: count, expect: z.number(), counts: z.array(count) })),
});

const adapter = z.looseObject({
  name: z.string(),
  total_matches: count,
  on_reverse_complement: optionalCount,
  linked: z.boolean(),
  five_prime_end: adapterEnd.nullable(),
  three_prime_end: adapterEnd.nullable(),
});

const polyALengths = z.array(z.looseObject({ len: count, count })).nullable();

/** The JSON report of cutadapt and of `haplokit trim`, schema 0.3. Keys that a later minor version adds pass through. */
export const cutadaptReportSchema = z.looseObject({
  tag: z.literal("Cutadapt report"),
  schema_version: z.tuple([z.literal(0), z.int().min(3)]),
  cutadapt_version: z.string(),
  python_version: z.string(),
  command_line_arguments: z.array(z.string()),
  cores: count,
  input: z.looseObject({ path1: z.string(), path2: z.string().nullable(), paired: z.boolean() }),
  read_counts: z.looseObject({
    input: count,
    filtered: z.looseObject({
      too_short: optionalCount,
      too_long: optionalCount,
      too_many_n: optionalCount,
      too_many_expected_errors: optionalCount,
      casava_filtered: optionalCount,
      discard_trimmed: optionalCount,
      discard_untrimmed: optionalCount,
    }),
    output: count,
    reverse_complemented: optionalCount,
    read1_with_adapter: optionalCount,
    read2_with_adapter: optionalCount,
  }),
  basepair_counts: z.looseObject({
    input: count,
    input_read1: count,
    input_read2: optionalCount,
    quality_trimmed: optionalCount,
    quality_trimmed_read1: optionalCount,
    quality_trimmed_read2: optionalCount,
    poly_a_trimmed: optionalCount,
    poly_a_trimmed_read1: optionalCount,
    poly_a_trimmed_read2: optionalCount,
    output: count,
    output_read1: count,
    output_read2: optionalCount,
  }),
  adapters_read1: z.array(adapter),
  adapters_read2: z.array(adapter).nullable(),
  poly_a_trimmed_read1: polyALengths,
  poly_a_trimmed_read2: polyALengths,
});

export type CutadaptReport = z.infer<typeof cutadaptReportSchema>;
export type CutadaptAdapter = z.infer<typeof adapter>;
export type CutadaptAdapterEnd = z.infer<typeof adapterEnd>;

/** Schemas 0.1 and 0.2, which lack some or all of the poly-A figures. */
export const earlyCutadaptReportSchema = cutadaptReportSchema.extend({
  schema_version: z.tuple([z.literal(0), z.int().min(1).max(2)]),
  basepair_counts: cutadaptReportSchema.shape.basepair_counts.partial({
    poly_a_trimmed: true,
    poly_a_trimmed_read1: true,
    poly_a_trimmed_read2: true,
  }),
  poly_a_trimmed_read1: polyALengths.optional(),
  poly_a_trimmed_read2: polyALengths.optional(),
});

export type EarlyCutadaptReport = z.infer<typeof earlyCutadaptReportSchema>;

export function upgradeCutadaptReport(early: EarlyCutadaptReport): CutadaptReport {
  const bases = early.basepair_counts;
  return {
    ...early,
    schema_version: [0, 3],
    basepair_counts: {
      ...bases,
      poly_a_trimmed: bases.poly_a_trimmed ?? null,
      poly_a_trimmed_read1: bases.poly_a_trimmed_read1 ?? null,
      poly_a_trimmed_read2: bases.poly_a_trimmed_read2 ?? null,
    },
    poly_a_trimmed_read1: early.poly_a_trimmed_read1 ?? null,
    poly_a_trimmed_read2: early.poly_a_trimmed_read2 ?? null,
    upgraded_from: early.schema_version.join("."),
  };
}
