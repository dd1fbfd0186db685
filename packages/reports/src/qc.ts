import { sum } from "@haplokit/core/internal/collections";
import { z } from "zod";
import type { Consistency } from "./consistency.ts";
import { count } from "./counts.ts";

const cycle = z.looseObject({
  /** The cycles from `start` up to `end`, counted from 0. Late ones in long reads are pooled. */
  start: count,
  end: count,
  /** How many bases were read here, by letter. */
  bases: z.looseObject({ A: count, C: count, G: count, T: count, other: count }),
  /** Null for FASTA. */
  quality: z
    .looseObject({ mean: z.number(), p10: z.int(), p25: z.int(), median: z.int(), p75: z.int(), p90: z.int() })
    .nullable(),
});

const file = z.looseObject({
  file: z.string(),
  reads: count,
  bases: count,
  /** Of the A, C, G and T. Null if there are none. */
  gcPercent: z.number().nullable(),
  /** The share of bases of quality 30 or more. Null without qualities. */
  q30Percent: z.number().nullable(),
  lengths: z.array(z.looseObject({ length: count, reads: count })),
  /** The reads at each whole percentage of G and C, from 0 to 100. */
  readsByGcPercent: z.array(count).length(101),
  cycles: z.array(cycle),
  /** For each probe, the reads that hold it, and for each row of `cycles` those in which it has begun by then. */
  adapters: z.array(
    z.looseObject({ name: z.string(), sequence: z.string(), reads: count, readsByCycle: z.array(count) }),
  ),
});

/** The report of `haplokit qc`. Keys that a later minor version adds pass through. */
export const qcReportSchema = z.looseObject({
  tag: z.literal("haplokit qc"),
  schemaVersion: z.tuple([z.literal(1), count]),
  haplokitVersion: z.string(),
  files: z.array(file),
});

export type QcReport = z.infer<typeof qcReportSchema>;
export type QcFile = z.infer<typeof file>;
export type QcCycle = z.infer<typeof cycle>;

export function checkQcReport({ files }: QcReport, check: Consistency): void {
  files.forEach(({ reads, bases, lengths, adapters }, i) => {
    check.equal(["files", i, "reads"], reads, "lengths adds up to", sum(lengths.map((row) => row.reads)));
    check.equal(["files", i, "bases"], bases, "lengths gives", sum(lengths.map((row) => row.length * row.reads)));
    adapters.forEach((adapter, j) => {
      check.atMost(["files", i, "adapters", j, "reads"], adapter.reads, "the file's reads", reads);
    });
  });
}
