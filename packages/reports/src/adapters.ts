import { z } from "zod";
import type { Consistency } from "./consistency.ts";
import { count } from "./counts.ts";

const adapter = z.looseObject({
  type: z.enum(["back", "front"]),
  sequence: z.string(),
  /** Null for one that is known only from mates that overlap. */
  kit: z.string().nullable(),
  /** How many of the reads looked at showed it. */
  reads: count,
});

/** The report of `haplokit adapters --json`. Keys that a later minor version adds pass through. */
export const adaptersReportSchema = z.looseObject({
  tag: z.literal("haplokit adapters"),
  schemaVersion: z.tuple([z.literal(1), count]),
  /** How many reads or pairs were looked at. */
  reads: count,
  read1: z.array(adapter),
  /** Null for single reads, like `readThroughPairs`. */
  read2: z.array(adapter).nullable(),
  /** The pairs whose insert is shorter than their reads. */
  readThroughPairs: count.nullable(),
  /** The words that make `haplokit trim` remove these adapters. */
  flags: z.array(z.string()),
});

export type AdaptersReport = z.infer<typeof adaptersReportSchema>;

export function checkAdaptersReport(report: AdaptersReport, check: Consistency): void {
  check.atMost(["readThroughPairs"], report.readThroughPairs, "the pairs looked at", report.reads);
  for (const mate of ["read1", "read2"] as const) {
    report[mate]?.forEach(({ reads }, i) => {
      check.atMost([mate, i, "reads"], reads, "the reads looked at", report.reads);
    });
  }
}
