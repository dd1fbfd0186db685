import { quote } from "@haplokit/core/internal";
import type { Consistency } from "../consistency.ts";
import { sum } from "../counts.ts";
import type { ViridianAmplicon, ViridianLog, ViridianReadDepth, ViridianReads, ViridianSchemeChoice } from "./log.ts";

/** Percentages and ratios are written with two decimals. */
const ROUNDING = 0.00501;

export function checkViridianLog(log: ViridianLog, check: Consistency): void {
  checkSummary(log, check);
  if (log.reads) checkReads(log.reads, check);
  if (log.read_depth) checkDepth(log.read_depth, check);
  if (log.scheme_choice) checkSchemeChoice(log.scheme_choice, check);
  log.amplicons?.forEach((amplicon, i) => {
    checkAmplicon(amplicon, i, check);
  });
}

function checkSummary({ run_summary: run, amplicons, sequences }: ViridianLog, check: Consistency): void {
  const at = (key: string) => ["run_summary", key];
  if (run.result === "Success" && !run.finished_running)
    check.warn(at("result"), "is Success, but the run never finished");
  check.equal(at("total_amplicons"), run.total_amplicons, "amplicons lists", amplicons?.length);
  check.atMost(at("successful_amplicons"), run.successful_amplicons, "total_amplicons", run.total_amplicons);

  const length = run.consensus_length;
  if (typeof length !== "number") return;
  const kinds = ["N", "ACGT", "het"] as const;
  const counts = kinds.map((kind) => run[`consensus_${kind}_count`] ?? Number.NaN);
  check.equal(at("consensus_length"), length, "the N, ACGT and het counts add up to", sum(counts));
  check.equal(at("consensus_length"), length, "the length of masked_consensus is", sequences?.masked_consensus?.length);
  kinds.forEach((kind, i) => {
    const key = `consensus_${kind}_percent` as const;
    check.equal(at(key), run[key], "its count gives", (100 * counts[i]) / length, ROUNDING);
  });
}

function checkReads(reads: ViridianReads, check: Consistency): void {
  const total = reads.total_reads;
  const kinds = reads.unpaired_reads + reads.reads1 + reads.reads2;
  check.equal(["reads", "total_reads"], total, "unpaired_reads, reads1 and reads2 add up to", kinds);
  check.atMost(["reads", "mapped"], reads.mapped, "total_reads", total);
  check.atMost(["reads", "match_any_amplicon"], reads.match_any_amplicon, "the reads mapped", reads.mapped);
  const lengths = reads.read_lengths && sum(Object.values(reads.read_lengths));
  check.equal(["reads", "total_reads"], total, "read_lengths adds up to", lengths);
}

/** The log lacks the reference's length, so the largest count and its percentage stand in for it. */
function checkDepth(
  { depth_at_least, percent_at_least_x_depth: percents }: ViridianReadDepth,
  check: Consistency,
): void {
  const rows = Object.entries(depth_at_least).sort(([a], [b]) => Number(a) - Number(b));
  rows.forEach(([depth, positions], i) => {
    const [[lowest, most], [before, positionsBefore]] = [rows[0], rows[Math.max(0, i - 1)]];
    check.atMost(["read_depth", "depth_at_least", depth], positions, `at depth ${before}`, positionsBefore);
    const path = ["read_depth", "percent_at_least_x_depth", depth];
    check.atMost(path, percents[depth], "the whole", 100);
    check.equal(path, percents[depth], "its count gives", (percents[lowest] * positions) / most, 2 * ROUNDING);
  });
}

function checkSchemeChoice(choice: ViridianSchemeChoice, check: Consistency): void {
  const [best, second] = Object.values(choice.scores).sort((a, b) => b - a);
  check.equal(["scheme_choice", "best_score"], choice.best_score, "the highest of the scores is", best);
  if (choice.best_scheme !== null && choice.scores[choice.best_scheme] !== best) {
    check.warn(["scheme_choice", "best_scheme"], `is ${quote(choice.best_scheme)}, which lacks the highest score`);
  }
  check.equal(["scheme_choice", "score_ratio"], choice.score_ratio, "the scores give", second / best, ROUNDING);
}

function checkAmplicon({ start, end, reads }: ViridianAmplicon, index: number, check: Consistency): void {
  check.atMost(["amplicons", index, "start"], start, "its end", end);
  if (!reads) return;
  const strands = (reads.total_reads_fwd_strand ?? Number.NaN) + (reads.total_reads_rev_strand ?? Number.NaN);
  check.equal(["amplicons", index, "reads", "total_reads"], reads.total_reads, "its strands add up to", strands);
}
