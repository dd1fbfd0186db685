import { median } from "@haplokit/core/internal/collections";
import type { ViridianReferenceSequence } from "@haplokit/reports";
import type { Limits } from "./options.ts";
import { describeBases } from "./output/log-sections.ts";
import { summarizeDepth } from "./reads/summarize-depth.ts";
import { rounded } from "./rounded.ts";
import type { RunLog, Stage } from "./run-log.ts";
import { joined } from "./schemes/join-sequences.ts";
import type { SequenceRun } from "./sequence-run.ts";
import { SAME_GENOME } from "./tuning.ts";

/** Of the log of a reference with several sequences. */
const LOG_VERSION = 1;

/** A sample's sequences on their way through the stages. The sample fails when the last of them does. */
export class SequenceRuns {
  /** Those that have not failed. */
  live: readonly SequenceRun[];
  readonly #log: RunLog;

  constructor(
    log: RunLog,
    limits: Limits,
    readonly all: readonly SequenceRun[],
  ) {
    this.#log = log;
    this.live = all;
    const present = all.filter(({ isAbsent }) => !isAbsent);
    const depths = (present.length > 0 ? present : all).map(({ reads }) => reads.depth);
    log.data.read_depth =
      all.length === 1 ? all[0].entry.read_depth : summarizeDepth(joined(depths), limits.coverageMinX);
    this.#describe();
  }

  /** Takes each live sequence one step on, and tells whether any is left. */
  advance(stage: Stage, step: (run: SequenceRun) => string[]): boolean {
    this.live = this.live.filter((run) => {
      const errors = step(run);
      if (errors.length > 0) Object.assign(run.entry, { errors, result: run.isAbsent ? "Absent" : "Fail" });
      return errors.length === 0;
    });
    if (this.live.length === 0) this.#log.fail(stage, this.#reasons());
    this.#describe();
    return this.live.length > 0;
  }

  /** The same for the last step of a stage. */
  async complete(stage: Stage, step: (run: SequenceRun) => string[]): Promise<boolean> {
    const passed = this.advance(stage, step);
    if (passed) await this.#log.complete(stage);
    return passed;
  }

  /** For reasons that are the sample's, and no one sequence's. */
  failAll(stage: Stage, errors: string[]): false {
    for (const { entry } of this.live) Object.assign(entry, { errors, result: "Fail" });
    this.live = [];
    this.#log.fail(stage, errors);
    return false;
  }

  finish(): void {
    for (const { entry } of this.live) entry.result = "Success";
    for (const { entry } of this.live.length > 0 ? this.all : []) {
      if (entry.result === "Fail")
        this.#log.warn(`${entry.name} has reads but no consensus. ${entry.errors.join(". ")}`);
    }
    const made = this.live.flatMap(({ result: { name, consensus } }) => (consensus ? { name, consensus } : []));
    for (const [i, { name, consensus }] of made.entries()) {
      const twin = made.slice(0, i).find((other) => isSameGenome(consensus, other.consensus));
      if (twin)
        this.#log.warn(
          `${twin.name} and ${name} gave the same genome. Their references are so alike that they share its reads`,
        );
    }
    this.#describe();
  }

  #reasons(): string[] {
    const entries = this.all.map(({ entry }) => entry);
    if (entries.length === 1) return entries[0].errors;
    const failed = entries.filter(({ result }) => result === "Fail");
    if (failed.length === 0) return [`Not enough read coverage: none of the ${entries.length} sequences is present`];
    return failed.flatMap(({ name, errors }) => errors.map((error) => `${name}: ${error}`));
  }

  /** With one sequence the log keeps Viridian's form. With several, each has an entry and the top has their totals. */
  #describe(): void {
    const { data } = this.#log;
    if (this.all.length === 1) {
      const { summary, amplicons, self_qc, sequences } = this.all[0].entry;
      Object.assign(data, { amplicons, self_qc }, sequences && { sequences });
      Object.assign(data.run_summary, summary);
      return;
    }
    Object.assign(data, { log_version: LOG_VERSION, reference_sequences: this.all.map(({ entry }) => entry) });
    Object.assign(data.run_summary, totalsOf((this.live.length > 0 ? this.live : this.all).map(({ entry }) => entry)));
  }
}

function isSameGenome(one: string, other: string): boolean {
  const { stretches, bases, share } = SAME_GENOME;
  const mostlyIn = (part: string, whole: string) => {
    const called = part.match(new RegExp(`[ACGT]{${bases}}`, "g")) ?? [];
    const tried = called.filter((_, i) => i % Math.ceil(called.length / stretches) === 0);
    return tried.filter((stretch) => whole.includes(stretch)).length > share * tried.length;
  };
  return mostlyIn(one, other) || mostlyIn(other, one);
}

function totalsOf(entries: readonly ViridianReferenceSequence[]): ViridianReferenceSequence["summary"] {
  const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
  const summaries = entries.map(({ summary }) => summary);
  const totals = summaries.flatMap(({ total_amplicons }) => total_amplicons ?? []);
  const successes = summaries.flatMap(({ successful_amplicons }) => successful_amplicons ?? []);
  const mixtures = summaries.flatMap(({ mixture }) => mixture ?? []);
  const percents = mixtures.flatMap(({ minor_percent }) => minor_percent ?? []);
  return {
    ...(totals.length > 0 && { total_amplicons: sum(totals), successful_amplicons: sum(successes) }),
    ...(mixtures.length > 0 && {
      ...describeBases(entries.map(({ sequences }) => sequences?.masked_consensus ?? "").join("")),
      mixture: {
        likely: mixtures.some(({ likely }) => likely),
        mixed_sites: sum(mixtures.map(({ mixed_sites }) => mixed_sites)),
        minor_percent: percents.length > 0 ? rounded(median(percents)) : null,
      },
    }),
  };
}
