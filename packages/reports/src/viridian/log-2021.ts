import { z } from "zod";
import { amount, count, histogram } from "../counts.ts";
import type { ViridianAmplicon, ViridianLog } from "./log.ts";

const sampledAmplicon = z.looseObject({
  /** Counted from 1, and including the end. */
  start: z.int().positive(),
  end: z.int().positive(),
  total_mapped_bases: count,
  total_depth: amount,
  sampled_bases: count,
  sampled_depth: amount,
  pass: z.boolean(),
});

/** The log of Viridian Workflow, as it was in 2021. */
export const viridianLog2021Schema = z.looseObject({
  run_summary: z.looseObject({
    last_stage_completed: z.string(),
    command: z.string(),
    options: z.record(z.string(), z.unknown()).nullable(),
    cwd: z.string(),
    version: z.string(),
    finished_running: z.boolean(),
    start_time: z.string(),
    end_time: z.string().nullish(),
    hostname: z.string(),
    /** A run that failed has its errors here. */
    result: z.union([z.enum(["Success", "Fail", "Unknown"]), z.array(z.string())]).optional(),
    run_time: z.string().nullish(),
  }),
  read_and_primer_stats: z
    .looseObject({
      unpaired_reads: count.optional(),
      reads1: count,
      reads2: count,
      total_reads: count,
      mapped: count,
      /** Fragments that fit an amplicon of any scheme. */
      match_any_amplicon: count.optional(),
      read_lengths: histogram.optional(),
      amplicon_scheme_set_matches: histogram.optional(),
      amplicon_scheme_simple_counts: histogram.optional(),
      chosen_amplicon_scheme: z.string().nullish(),
    })
    .nullish(),
  amplicon_scheme_name: z.string().nullish(),
  read_sampling: z.record(z.string(), sampledAmplicon).nullish(),
  viridian: z
    .looseObject({
      run_summary: z
        .looseObject({
          /** Before masking. */
          consensus: z.string().nullish(),
          successful_amplicons: count.nullish(),
          total_amplicons: count.nullish(),
        })
        .optional(),
    })
    .nullish(),
  self_qc: z.looseObject({}).nullish(),
});

export type ViridianLog2021 = z.infer<typeof viridianLog2021Schema>;

/**
 * The old sections stay beside the new ones. Schemes were then chosen by counts of reads, which are not version 1's
 * scores, so `scheme_choice` is null.
 */
export function upgradeViridianLog(old: ViridianLog2021): ViridianLog {
  const { run_summary: summary, read_and_primer_stats: stats } = old;
  const { result = "Unknown" } = summary;
  const assembly = old.viridian?.run_summary;
  return {
    ...old,
    run_summary: {
      ...summary,
      result: Array.isArray(result) ? "Fail" : result,
      errors: Array.isArray(result) ? result : [],
      total_amplicons: assembly?.total_amplicons ?? null,
      successful_amplicons: assembly?.successful_amplicons ?? null,
    },
    stages_completed: [summary.last_stage_completed],
    amplicons: old.read_sampling ? Object.entries(old.read_sampling).map(toAmplicon) : null,
    scheme_choice: null,
    reads: stats
      ? {
          unpaired_reads: stats.unpaired_reads ?? Math.max(0, stats.total_reads - stats.reads1 - stats.reads2),
          reads1: stats.reads1,
          reads2: stats.reads2,
          total_reads: stats.total_reads,
          mapped: stats.mapped,
          match_any_amplicon: stats.match_any_amplicon,
          read_lengths: stats.read_lengths,
        }
      : null,
    sequences: assembly?.consensus ? { unmasked_consensus: assembly.consensus } : null,
    upgraded_from: "2021",
  };
}

function toAmplicon([name, sampled]: [string, z.infer<typeof sampledAmplicon>]): ViridianAmplicon {
  return {
    name,
    start: sampled.start - 1,
    end: sampled.end - 1,
    dropped: !sampled.pass,
    reads: { qc_bases: sampled.sampled_bases, qc_depth: sampled.sampled_depth },
  };
}
