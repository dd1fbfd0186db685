import { sum } from "@haplokit/core/internal/collections";
import type { SampleReports } from "./sample-reports.ts";

/** Stray reads from other barcodes are normal. An amplicon's worth at this depth is template in the well. */
const DEPTH = 10;
const BASES = 100;

const NEGATIVE_NAME =
  /(^|[^a-z])(ntc|(neg|negative|water|h2o)[ _-]?(control|ctrl)|blank)([^a-z]|$)|^(neg|negative|water|h2o)[ _-]?\d*$/i;

/** `NTC`, `NTC_2`, `neg-control`, `NEG1`, `blank`, `water`. `P7_neg` may be a patient, and `waste_water_3` a sewer. */
export const isNamedAsNegative = (sample: string): boolean => NEGATIVE_NAME.test(sample);

/** What a sample holds that a negative control must not, if anything. */
export function describeCoverage({ viridian, snaq }: SampleReports): string | undefined {
  const log = viridian.at(-1);
  // The log's own depth leaves out absent sequences, where a trace would be.
  const bySequence = log?.reference_sequences?.map(({ read_depth }) => read_depth.depth_at_least[DEPTH]);
  const covered = bySequence ? sum(bySequence) : log?.read_depth?.depth_at_least[DEPTH];
  if (covered !== undefined) {
    return covered >= BASES ? `${covered.toLocaleString("en")} bases have ${DEPTH} reads or more` : undefined;
  }
  const amplified = log?.amplicons?.filter(({ reads }) => (reads?.qc_depth ?? 0) >= DEPTH).length;
  if (amplified) return `${amplified} of ${log?.amplicons?.length} amplicons have ${DEPTH} reads or more`;
  const native = snaq.at(-1)?.Median_NT_Reads_Per_Amplicon ?? 0;
  return native >= DEPTH ? `the median amplicon has ${native} native reads` : undefined;
}
