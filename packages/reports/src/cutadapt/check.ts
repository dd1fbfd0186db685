import { sum } from "@haplokit/core/internal/collections";
import type { Consistency } from "../consistency.ts";
import type { Path } from "../validate.ts";
import type { CutadaptAdapter, CutadaptReport } from "./report.ts";

export function checkCutadaptReport(report: CutadaptReport, check: Consistency): void {
  const { read_counts: reads, basepair_counts: bases } = report;
  const filtered = sum(Object.values(reads.filtered).filter((value) => typeof value === "number"));
  const accounted = reads.output + filtered;
  if (accounted > reads.input || !hasUnlistedFilter(report)) {
    check.equal(["read_counts", "input"], reads.input, "output and filtered add up to", accounted);
  }
  for (const key of ["read1_with_adapter", "read2_with_adapter", "reverse_complemented"] as const) {
    check.atMost(["read_counts", key], reads[key], "the input", reads.input);
  }
  for (const key of ["input", "quality_trimmed", "poly_a_trimmed", "output"] as const) {
    const mates = sum([bases[`${key}_read1`], bases[`${key}_read2`]]);
    check.equal(["basepair_counts", key], bases[key], "its reads 1 and 2 add up to", mates);
  }
  check.atMost(["basepair_counts", "output"], bases.output, "the input", bases.input);
  for (const mate of ["read1", "read2"] as const) {
    const key = `poly_a_trimmed_${mate}` as const;
    const tails = report[key] && sum(report[key].map(({ len, count }) => len * count));
    check.equal(["basepair_counts", key], bases[key], "its histogram adds up to", tails);
    report[`adapters_${mate}`]?.forEach((adapter, i) => {
      checkAdapter(adapter, [`adapters_${mate}`, i], check);
    });
  }
}

/** The report has no key for the reads that `--max-aer` removes. */
function hasUnlistedFilter({ command_line_arguments }: CutadaptReport): boolean {
  return command_line_arguments.some((argument) => argument.startsWith("--max-a"));
}

function checkAdapter(adapter: CutadaptAdapter, path: Path, check: Consistency): void {
  const ends = sum([adapter.five_prime_end?.matches, adapter.three_prime_end?.matches]);
  check.equal([...path, "total_matches"], adapter.total_matches, "its ends add up to", ends);
  for (const side of ["five_prime_end", "three_prime_end"] as const) {
    const end = adapter[side];
    const lengths = end && sum(end.trimmed_lengths.map(({ counts }) => sum(counts)));
    check.equal([...path, side, "matches"], end?.matches, "trimmed_lengths adds up to", lengths);
  }
}
