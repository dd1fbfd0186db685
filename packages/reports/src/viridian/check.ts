import { quote } from "@haplokit/core/internal";
import { sum } from "@haplokit/core/internal/collections";
import type { Consistency } from "../consistency.ts";
import type { Path } from "../validate.ts";
import type {
  ViridianAmplicon,
  ViridianLog,
  ViridianReadDepth,
  ViridianReads,
  ViridianReferenceSequence,
  ViridianSchemeChoice,
} from "./log.ts";

/** Percentages and ratios are written with two decimals. */
const ROUNDING = 0.00501;

type Totals = ViridianReferenceSequence["summary"];
/** What a log of one sequence has at its top, and a log of several has for each. */
type Sections = Pick<ViridianLog, "amplicons" | "read_depth" | "sequences">;

const ADDED_UP = ["total_amplicons", "successful_amplicons", "consensus_length", "consensus_N_count"] as const;

export function checkViridianLog(log: ViridianLog, check: Consistency): void {
  const { run_summary: run } = log;
  if (run.result === "Success" && !run.finished_running)
    check.warn(["run_summary", "result"], "is Success, but the run never finished");
  checkSummary(run, log, ["run_summary"], check);
  if (log.reads) checkReads(log.reads, check);
  if (log.scheme_choice) checkSchemeChoice(log.scheme_choice, check);
  checkSections(log, [], check);
  if (log.reference_sequences) checkSequences(log.reference_sequences, run, check);
}

function checkSequences(
  entries: readonly ViridianReferenceSequence[],
  run: ViridianLog["run_summary"],
  check: Consistency,
): void {
  entries.forEach((entry, i) => {
    const path = ["reference_sequences", i];
    checkSummary(entry.summary, entry, [...path, "summary"], check);
    checkSections(entry, path, check);
    const aligned = entry.sequences?.masked_consensus_msa_indel_as_ref;
    check.equal([...path, "length"], entry.length, "the consensus along the reference has", aligned?.length);
  });
  if (run.result !== "Success") return;
  const passed = entries.filter(({ result }) => result === "Success");
  if (passed.length === 0) check.warn(["run_summary", "result"], "is Success, but no sequence passed");
  for (const key of ADDED_UP) {
    const total = sum(passed.map(({ summary }) => summary[key]));
    check.equal(["run_summary", key], run[key], "the sequences that passed add up to", total);
  }
}

function checkSections({ read_depth, amplicons }: Sections, path: Path, check: Consistency): void {
  if (read_depth) checkDepth(read_depth, [...path, "read_depth"], check);
  amplicons?.forEach((amplicon, i) => {
    checkAmplicon(amplicon, [...path, "amplicons", i], check);
  });
}

function checkSummary(run: Totals, { amplicons, sequences }: Sections, path: Path, check: Consistency): void {
  const at = (key: string) => [...path, key];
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
  path: Path,
  check: Consistency,
): void {
  const rows = Object.entries(depth_at_least).sort(([a], [b]) => Number(a) - Number(b));
  rows.forEach(([depth, positions], i) => {
    const [[lowest, max], [before, positionsBefore]] = [rows[0], rows[Math.max(0, i - 1)]];
    check.atMost([...path, "depth_at_least", depth], positions, `at depth ${before}`, positionsBefore);
    const place = [...path, "percent_at_least_x_depth", depth];
    check.atMost(place, percents[depth], "the whole", 100);
    check.equal(place, percents[depth], "its count gives", (percents[lowest] * positions) / max, 2 * ROUNDING);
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

function checkAmplicon({ start, end, reads }: ViridianAmplicon, path: Path, check: Consistency): void {
  check.atMost([...path, "start"], start, "its end", end);
  if (!reads) return;
  const strands = (reads.total_reads_fwd_strand ?? Number.NaN) + (reads.total_reads_rev_strand ?? Number.NaN);
  check.equal([...path, "reads", "total_reads"], reads.total_reads, "its strands add up to", strands);
}
