import { median } from "@haplokit/core/internal/collections";
import type { Consistency } from "../consistency.ts";
import { type SnaqReport, snaqAmplicons } from "./report.ts";

/** Leaves room for a spreadsheet or an older SNAQ-Vsoft having rounded. */
const ROUNDING = 0.5;

export function checkSnaqReport({ samples }: SnaqReport, check: Consistency): void {
  samples.forEach((sample, i) => {
    const amplicons = snaqAmplicons(sample);
    const withStandards = amplicons.filter(({ standardReads }) => standardReads);
    const medians = [
      ["Viral_Load", "AA", withStandards.map(({ abundance }) => abundance)],
      ["Median_NT_Reads_Per_Amplicon", "NR", amplicons.map(({ nativeReads }) => nativeReads)],
      ["Median_IS_Reads_Per_Amplicon", "IR", amplicons.map(({ standardReads }) => standardReads)],
    ] as const;
    for (const [column, group, values] of medians) {
      if (!values.every((value) => value !== null)) continue;
      check.equal(["samples", i, column], sample[column], `the median of ${group} is`, median(values), ROUNDING);
    }
    for (const [column, value] of Object.entries(sample)) {
      if (!/^(Fraction_CC_PASS|Median_Recombination_Rate)/.test(column) || typeof value !== "number") continue;
      check.atMost(["samples", i, column], value, "the whole", 1);
    }
  });
}
