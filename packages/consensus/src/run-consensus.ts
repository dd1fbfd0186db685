import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import { snakeCase } from "@haplokit/core/internal/text";
import type { NamedSequence } from "@haplokit/mapper";
import type { ViridianLog } from "@haplokit/reports";
import { checkPairs, checkSchemeChoice } from "./checks.ts";
import type { MaskedConsensus } from "./masking/mask-consensus.ts";
import { checkOptions } from "./option-keys.ts";
import { type Limits, resolveLimits } from "./options.ts";
import { alignToUnrolled } from "./polish/circle.ts";
import { type CollectOptions, checkCollectOptions, collectSequences } from "./reads/collect-reads.ts";
import type { MappedReads } from "./reads/collector.ts";
import { templatesOf } from "./reads/templates.ts";
import { type LogOptions, RunLog } from "./run-log.ts";
import { diagnoseEnds } from "./schemes/diagnose-ends.ts";
import type { UsedAmplicon } from "./schemes/exclude-primers.ts";
import { joinSequences, type SchemesAndEnds } from "./schemes/join-sequences.ts";
import { chooseScheme } from "./schemes/score-schemes.ts";
import { type SequenceResult, SequenceRun } from "./sequence-run.ts";
import { SequenceRuns } from "./sequence-runs.ts";

export interface ConsensusOptions extends CollectOptions, Partial<Limits>, LogOptions {
  /** Every sequence of a reference that has several, as `readReferences` gives them. `reference` is then the first. */
  references?: readonly NamedSequence[];
  /** `sample` by default. */
  sampleName?: string;
  /** The name of the scheme to use, whatever the scores. */
  forceAmpScheme?: string;
  /** Stops once the scheme is chosen. */
  detectSchemeOnly?: boolean;
  /** Bases to check and mask, in place of building a consensus. */
  forceConsensus?: string;
}

export interface ConsensusResult {
  /** False if a check failed, or with several sequences if none passed. The reasons are in `log.run_summary.errors`. */
  readonly passed: boolean;
  readonly log: ViridianLog;
  /** Each sequence of the reference, whether it is in the sample or not. */
  readonly sequences: readonly SequenceResult[];
  /** The masked consensus, if the reference has one sequence and the run passed. */
  readonly consensus?: string;
  /** The same with the reference's length: insertions are left out, and deleted and uncovered bases are N. */
  readonly alignedConsensus?: string;
  readonly sampleName: string;
  /** @internal */
  readonly limits: Limits;
  /** @internal What the scores were taken from. */
  readonly scored?: SchemesAndEnds;
  /** What the stages gave for the first sequence, as far as it came. */
  readonly reads: MappedReads;
  readonly amplicons?: readonly UsedAmplicon[];
  readonly masked?: MaskedConsensus;
}

export function referencesOf({ reference, references = [reference] }: ConsensusOptions): readonly NamedSequence[] {
  if (references[0]?.name !== reference.name || references[0].sequence !== reference.sequence) {
    throw invalidOption(wording`${option("reference")} must be the first of ${option("references")}`);
  }
  return references;
}

/** Refuses options that can never work, before any reads are read. */
export function checkConsensusOptions(options: ConsensusOptions): void {
  const { sampleName = "sample", forceAmpScheme, schemes } = options;
  checkCollectOptions(options, referencesOf(options));
  resolveLimits(options);
  if (sampleName.trim() === "" || /\p{Cc}/u.test(sampleName)) {
    throw invalidOption(`the sample's name must be one line of text without tabs, not ${quote(sampleName)}`);
  }
  if (options.noPrimers && (forceAmpScheme !== undefined || options.detectSchemeOnly)) {
    throw invalidOption(wording`with ${option("noPrimers")} there is no scheme to force or to detect`);
  }
  if (options.forceConsensus !== undefined && referencesOf(options).length > 1) {
    throw invalidOption(wording`${option("forceConsensus")} needs a reference of one sequence`);
  }
  const names = schemes.map(({ name }) => name);
  if (forceAmpScheme !== undefined && !names.includes(forceAmpScheme)) {
    throw invalidOption(
      `the scheme to force, ${quote(forceAmpScheme)}, is not on offer`,
      `Use one of ${names.join(", ")}.`,
    );
  }
}

/** Takes one sample through every stage. Bad input throws; a sample that fails a check is a result like any other. */
export async function runConsensus(options: ConsensusOptions): Promise<ConsensusResult> {
  checkOptions("runConsensus", options);
  checkConsensusOptions(options);
  const { sampleName = "sample", tech, forceAmpScheme = null, detectSchemeOnly = false, noPrimers } = options;
  const limits = resolveLimits(options);
  const settings = Object.entries({ sampleName, tech, forceAmpScheme, detectSchemeOnly, noPrimers, ...limits });
  const log = new RunLog(Object.fromEntries(settings.map(([name, value]) => [snakeCase(name), value])), options);
  const onWarning = (message: string) => log.warn(message);
  const templates = templatesOf(referencesOf(options), options.schemes, onWarning);
  const given =
    options.forceConsensus === undefined
      ? undefined
      : alignToUnrolled(options.forceConsensus, templates[0].sequence, templates[0].overhang);
  await log.complete("start");
  await log.complete("schemes");

  const mapped = await collectSequences(templates, { ...options, onWarning });
  const runs = new SequenceRuns(
    log,
    limits,
    templates.map((template, i) => {
      const prefix = templates.length > 1 ? `${template.name}: ` : "";
      return new SequenceRun(template, mapped[i], limits, (message) => log.warn(prefix + message));
    }),
  );
  log.data.reads = { ...mapped[0].counts };
  if (options.reads) await log.complete("map");

  const isCovered = runs.advance("detect", (run) => run.checkCoverage());
  const scored =
    isCovered && !noPrimers
      ? joinSequences(runs.live.map(({ template, unrolled }) => ({ schemes: template.schemes, ends: unrolled.ends })))
      : undefined;
  const hasScheme = scored ? detectScheme(scored, runs, log, options) : isCovered;
  if (hasScheme) await log.complete("detect");
  if (hasScheme && !detectSchemeOnly) {
    await takeSamples(runs, log, options);
    if (await runs.complete("build", (run) => run.build(given))) await mask(runs, log);
  }
  for (const reason of checkPairs(mapped[0])) {
    if (runs.live.length > 0) log.warn(reason);
    else log.data.run_summary.errors.unshift(reason);
  }
  runs.finish();
  log.finish();

  const sequences = runs.all.map((run) => run.result);
  const { name: _, consensus, alignedConsensus, ...stages } = sequences[0];
  const sole = sequences.length === 1 ? { consensus, alignedConsensus } : {};
  const passed = log.data.run_summary.result === "Success";
  return { passed, log: log.data, sequences, ...sole, ...stages, sampleName, limits, scored };
}

function detectScheme({ schemes, ends }: SchemesAndEnds, runs: SequenceRuns, log: RunLog, options: ConsensusOptions) {
  if (schemes.length === 0) return runs.advance("detect", () => ["No scheme has amplicons on this sequence"]);
  const choice = chooseScheme(schemes, ends);
  const reasons = checkSchemeChoice(choice, options);
  const chosen = options.forceAmpScheme ?? (reasons.length === 0 ? choice.best_scheme : null);
  log.data.scheme_choice = choice;
  log.data.amplicon_scheme_name = chosen;
  if (chosen === null) {
    const { kind, message } = diagnoseEnds(schemes, ends);
    choice.library = kind;
    return runs.failAll("detect", [...reasons, message]);
  }

  if (chosen !== choice.best_scheme && reasons.length === 0) {
    log.warn(`${quote(chosen)} was forced, but the reads fit ${quote(choice.best_scheme ?? "")}`);
  } else if (options.forceAmpScheme !== undefined && diagnoseEnds(schemes, ends).kind === "other-scheme") {
    choice.library = "other-scheme";
    log.warn(
      `the reads' ends pile up where ${quote(chosen)} has no primers. If another scheme made them, its primers are not masked and can hide variants`,
    );
  }
  return runs.advance("detect", (run) => run.useScheme(chosen));
}

async function takeSamples(runs: SequenceRuns, log: RunLog, { noPrimers }: ConsensusOptions): Promise<void> {
  runs.advance("sample", (run) => run.sample());
  const { counts, readLengths } = runs.all[0].reads;
  log.data.reads = {
    ...counts,
    match_any_amplicon: noPrimers ? undefined : runs.live.reduce((sum, run) => sum + run.matchingFragments, 0),
    read_lengths: Object.fromEntries(readLengths),
  };
  const copies = Math.max(...runs.live.map((run) => run.copies));
  if (copies > 1) {
    log.warn(
      `each read's name comes about ${copies} times at one place. If reads were given more than once, the depth overstates the evidence`,
    );
  }
  await log.complete("sample");
}

async function mask(runs: SequenceRuns, log: RunLog): Promise<void> {
  await log.complete("align");
  await runs.complete("mask", (run) => run.mask());
  const passed = await runs.complete("check", (run) => run.checkMasked());
  for (const run of runs.all) run.describeMasking();
  if (passed) await log.complete("tidy");
}
