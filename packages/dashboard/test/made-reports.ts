import { textSource } from "@haplokit/io";
import { readReport } from "@haplokit/reports";

/** The log of a run whose amplicons of 100 bases have `depths`. Those under 20 drop out. */
export function logOf(sample, depths, { scheme = "Toy" } = {}) {
  const aligned = depths.map((depth) => (depth < 20 ? "N" : "A").repeat(100)).join("");
  const good = depths.filter((depth) => depth >= 20).length;
  const passed = 2 * good > depths.length;
  return {
    run_summary: {
      last_stage_completed: "Finished",
      command: "",
      options: { sample_name: sample },
      cwd: ".",
      version: "1.5.1",
      finished_running: true,
      start_time: "2024-03-01T09:00:00+00:00",
      hostname: "lab",
      result: passed ? "Success" : "Fail",
      errors: passed ? [] : ["Too many failed amplicons"],
      consensus_N_percent: 100 - (100 * good) / depths.length,
    },
    stages_completed: [],
    amplicon_scheme_name: scheme,
    scheme_choice: {
      scores: { Other: 1000, [scheme]: 4000 },
      best_schemes: [scheme],
      best_score: 4000,
      best_scheme: scheme,
      score_ratio: 0.25,
    },
    amplicons: depths.map((qc_depth, i) => ({
      name: `amp${i + 1}`,
      start: 100 * i,
      end: 100 * i + 99,
      dropped: qc_depth < 20,
      reads: { qc_depth },
    })),
    read_depth: {
      depth_at_least: { 10: 100 * depths.filter((depth) => depth >= 10).length },
      percent_at_least_x_depth: {},
      mean_depth: depths.reduce((a, b) => a + b) / depths.length,
      mode_depth: 0,
      median_depth: 0,
    },
    sequences: { masked_consensus_msa_indel_as_ref: aligned },
  };
}

/** The log of several sequences. Each has its amplicons' depths, or the result of one that has no amplicons. */
export function sequencesLogOf(sample, sequences) {
  const reference_sequences = Object.entries(sequences).map(([name, depths]) => {
    const hasPassed = Array.isArray(depths);
    const { amplicons, read_depth, sequences } = logOf(sample, hasPassed ? depths : [0, 0]);
    const entry = { name, length: 200, summary: {}, read_depth };
    return hasPassed
      ? { ...entry, result: "Success", errors: [], amplicons, sequences }
      : { ...entry, result: depths, errors: ["Too thin"] };
  });
  return { ...logOf(sample, [50]), amplicons: null, sequences: undefined, log_version: 1, reference_sequences };
}

export const parsed = (logs) => Promise.all(logs.map((log) => readReport(textSource(JSON.stringify(log), "log.json"))));
