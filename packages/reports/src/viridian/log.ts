import { z } from "zod";
import { amount, count, histogram } from "../counts.ts";

const mixture = z.looseObject({
  /** Whether there are enough mixed sites to suggest a second genome. */
  likely: z.boolean(),
  mixed_sites: count,
  /** The median share of the second base at those sites. */
  minor_percent: amount.nullable(),
});

const consensusSummary = {
  total_amplicons: count.nullish(),
  successful_amplicons: count.nullish(),
  consensus_length: count.nullish(),
  consensus_N_count: count.nullish(),
  consensus_N_percent: amount.nullish(),
  consensus_ACGT_count: count.nullish(),
  consensus_ACGT_percent: amount.nullish(),
  consensus_het_count: count.nullish(),
  consensus_het_percent: amount.nullish(),
};

const runSummary = z.looseObject({
  last_stage_completed: z.string(),
  command: z.string(),
  /** The command's options, by their long names. */
  options: z.record(z.string(), z.unknown()).nullable(),
  cwd: z.string(),
  /** Of the program that wrote the log. */
  version: z.string(),
  /** False while the run goes on, and so for one that was cut off. */
  finished_running: z.boolean(),
  start_time: z.string(),
  end_time: z.string().nullish(),
  hostname: z.string(),
  /** `Unknown` until the run has finished. */
  result: z.enum(["Success", "Fail", "Unknown"]),
  errors: z.array(z.string()),
  temp_processing_dir: z.string().nullish(),
  ...consensusSummary,
  /** As `H:MM:SS.ffffff`. */
  run_time: z.string().nullish(),
  /** Only haplokit writes these two. */
  warnings: z.array(z.string()).optional(),
  mixture: mixture.optional(),
});

const reads = z.looseObject({
  unpaired_reads: count,
  reads1: count,
  reads2: count,
  total_reads: count,
  mapped: count,
  /** Fragments, so a pair counts once. */
  match_any_amplicon: count.optional(),
  read_lengths: histogram.optional(),
});

const readDepth = z.looseObject({
  /** For each depth, the reference positions that reach it. */
  depth_at_least: histogram,
  percent_at_least_x_depth: z.record(z.string(), amount),
  mean_depth: amount,
  mode_depth: amount,
  median_depth: amount,
});

const schemeChoice = z.looseObject({
  scores: z.record(z.string(), z.number()),
  best_schemes: z.array(z.string()),
  best_score: z.number().nullable(),
  best_scheme: z.string().nullable(),
  /** The second best score over the best. Null with one scheme. */
  score_ratio: z.number().nullable(),
  /** From haplokit, if no scheme was chosen or the forced one does not fit: `amplicons`, `primer-trimmed`, `other-scheme` or `unamplified`. */
  library: z.string().optional(),
});

const primer = z.looseObject({ start: count, end: count, read_count: count.optional() });
const primers = z.looseObject({ left: z.array(primer), right: z.array(primer) });

const amplicon = z.looseObject({
  name: z.string(),
  /** Absent from a log that was upgraded from the 2021 layout. */
  primers: primers.optional(),
  excluded_primers: primers.optional(),
  /** As for primers, `start` and `end` count from 0 and include the end. Past a circle's origin they count on. */
  start: count,
  end: count,
  dropped: z.boolean().optional(),
  reads: z
    .looseObject({
      total_reads: count,
      total_reads_fwd_strand: count,
      total_reads_rev_strand: count,
      qc_reads: count,
      qc_bases: count,
      qc_depth: amount,
      assemble_bases: count,
    })
    .partial()
    .nullish(),
});

const maskedPosition = z.looseObject({
  ref_start: z.int(),
  ref_end: z.int(),
  ref: z.string(),
  cons: z.string(),
  mask: z.array(z.string()),
  /** By the count columns of the QC table. */
  counts: histogram,
  /** For `I`, `D` and their kin, the reads with each inserted sequence or deleted length. */
  indels: z.record(z.string(), histogram).optional(),
});

const selfQc = z.looseObject({
  /** Positions by their mask codes, joined by `;`. */
  mask_counts: histogram.optional(),
  /** By position in the consensus, from 0. */
  masked_positions: z.record(z.string(), maskedPosition).optional(),
  insertions: z.record(z.string(), z.record(z.string(), z.union([count, histogram]))).optional(),
});

const sequence = z.string().nullish();
const sequences = z.looseObject({
  unmasked_consensus: sequence,
  msa_unmasked_consensus: sequence,
  msa_ref: sequence,
  masked_consensus: sequence,
  masked_consensus_msa: sequence,
  masked_consensus_msa_indel_as_N: sequence,
  masked_consensus_msa_indel_as_ref: sequence,
});

const referenceSequence = z.looseObject({
  name: z.string(),
  length: count,
  /** `Absent` has hardly any reads, and `Fail` has reads but missed a limit. Neither fails the sample. */
  result: z.enum(["Success", "Fail", "Absent", "Unknown"]),
  errors: z.array(z.string()),
  summary: z.looseObject({ ...consensusSummary, mixture: mixture.optional() }),
  read_depth: readDepth,
  amplicons: z.array(amplicon).nullish(),
  self_qc: selfQc.nullish(),
  sequences: sequences.nullish(),
});

/**
 * The log of Viridian 1 and of `haplokit consensus`. What a failed or cut-off run never reached is null or absent.
 * Unknown keys pass through.
 */
export const viridianLogSchema = z.looseObject({
  run_summary: runSummary,
  stages_completed: z.array(z.string()),
  amplicons: z.array(amplicon).nullish(),
  scheme_choice: schemeChoice.nullish(),
  self_qc: selfQc.nullish(),
  reads: reads.nullish(),
  read_depth: readDepth.nullish(),
  /** The scheme that was used, which may have been forced. Null if none scored well enough. */
  amplicon_scheme_name: z.string().nullish(),
  sequences: sequences.nullish(),
  /**
   * From haplokit, for a reference of several sequences. Each has its own amplicons, masks and sequences here, and none
   * is above. `run_summary` has the totals of those that passed, and `read_depth` is over those that are not absent.
   */
  reference_sequences: z.array(referenceSequence).optional(),
  /** The version of that layout. */
  log_version: z.literal(1).optional(),
});

export type ViridianReferenceSequence = z.infer<typeof referenceSequence>;
export type ViridianLog = z.infer<typeof viridianLogSchema>;
export type ViridianRunSummary = z.infer<typeof runSummary>;
export type ViridianMixture = z.infer<typeof mixture>;
export type ViridianReads = z.infer<typeof reads>;
export type ViridianReadDepth = z.infer<typeof readDepth>;
export type ViridianSchemeChoice = z.infer<typeof schemeChoice>;
export type ViridianAmplicon = z.infer<typeof amplicon>;
export type ViridianSelfQc = z.infer<typeof selfQc>;
export type ViridianSequences = z.infer<typeof sequences>;
