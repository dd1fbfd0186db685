import { invalidOption, quote, snakeCase } from "@haplokit/core/internal";
import type { ViridianLog } from "@haplokit/reports";
import { checkAmplicons, checkCoverage, checkSchemeChoice, checkUnknownBases, findDropped } from "./checks.ts";
import { findMixture } from "./masking/find-mixture.ts";
import { type MaskedConsensus, maskConsensus } from "./masking/mask-consensus.ts";
import { type Limits, resolveLimits } from "./options.ts";
import { alignedSequences } from "./output/alignment-columns.ts";
import { describeAmplicon, describeBases, describeMasking, describeReads } from "./output/log-sections.ts";
import { type AlignedConsensus, alignToReference } from "./polish/align-to-reference.ts";
import { buildConsensus } from "./polish/build-consensus.ts";
import { type CollectOptions, checkCollectOptions, collectReads } from "./reads/collect-reads.ts";
import type { MappedReads } from "./reads/collector.ts";
import { assignReads, type ReadSample, sampleReads } from "./reads/sample-reads.ts";
import { summarizeDepth } from "./reads/summarize-depth.ts";
import { type LogOptions, RunLog } from "./run-log.ts";
import { diagnoseEnds } from "./schemes/diagnose-ends.ts";
import { excludePrimers, type UsedAmplicon } from "./schemes/exclude-primers.ts";
import type { Scheme } from "./schemes/scheme.ts";
import { chooseScheme } from "./schemes/score-schemes.ts";

export interface ConsensusOptions extends CollectOptions, Partial<Limits>, LogOptions {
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
  /** False if a check failed. The reasons are in `log.run_summary.errors`. */
  readonly passed: boolean;
  readonly log: ViridianLog;
  /** The masked consensus, if the run made one and passed. */
  readonly consensus?: string;
  /** The same with the reference's length: insertions are left out, and deleted and uncovered bases are N. */
  readonly alignedConsensus?: string;
  readonly sampleName: string;
  /** @internal */
  readonly limits: Limits;
  /** @internal */
  readonly schemes: readonly Scheme[];
  /** What the stages gave, as far as the run came. */
  readonly reads: MappedReads;
  readonly amplicons?: readonly UsedAmplicon[];
  readonly masked?: MaskedConsensus;
}

/** Refuses options that can never work, before any reads are read. */
export function checkConsensusOptions(options: ConsensusOptions): void {
  const { sampleName = "sample", forceAmpScheme, schemes } = options;
  checkCollectOptions(options);
  resolveLimits(options);
  if (sampleName.trim() === "" || /\p{Cc}/u.test(sampleName)) {
    throw invalidOption(`the sample's name must be one line of text without tabs, not ${quote(sampleName)}`);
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
  checkConsensusOptions(options);
  const { sampleName = "sample", schemes, tech, forceAmpScheme = null, detectSchemeOnly = false } = options;
  const limits = resolveLimits(options);
  const given =
    options.forceConsensus === undefined
      ? undefined
      : alignToReference(options.forceConsensus, options.reference.sequence.toUpperCase());
  const settings = Object.entries({ sampleName, tech, forceAmpScheme, detectSchemeOnly, ...limits });
  const log = new RunLog(Object.fromEntries(settings.map(([name, value]) => [snakeCase(name), value])), options);
  await log.complete("start");
  await log.complete("schemes");

  const reads = await collectReads({ ...options, onWarning: (message) => log.warn(message) });
  log.data.reads = { ...reads.counts };
  log.data.read_depth = summarizeDepth(reads.depth, limits.coverageMinX);
  if (options.reads) await log.complete("map");

  const amplicons = await detectScheme(reads, options, log);
  const sample = amplicons && !detectSchemeOnly ? await takeSample(reads, amplicons, limits, log) : undefined;
  const unmasked = sample && (await build(sample, given, limits, log));
  const masked = sample && unmasked && (await mask(sample, unmasked, limits, log));
  log.finish();

  const passed = log.data.run_summary.result === "Success";
  const consensus = passed ? masked?.sequence : undefined;
  const alignedConsensus = (passed && log.data.sequences?.masked_consensus_msa_indel_as_N) || undefined;
  return { passed, log: log.data, consensus, alignedConsensus, sampleName, limits, schemes, reads, amplicons, masked };
}

async function detectScheme(
  reads: MappedReads,
  options: ConsensusOptions,
  log: RunLog,
): Promise<UsedAmplicon[] | undefined> {
  const { schemes, forceAmpScheme } = options;
  const tooThin = checkCoverage(reads.depth, options);
  if (tooThin.length > 0) return void (await log.passes("detect", tooThin));

  const choice = chooseScheme(schemes, reads.ends);
  const reasons = checkSchemeChoice(choice, options);
  const chosen = forceAmpScheme ?? (reasons.length === 0 ? choice.best_scheme : null);
  const scheme = schemes.find(({ name }) => name === chosen);
  log.data.scheme_choice = choice;
  log.data.amplicon_scheme_name = chosen;
  if (!scheme) {
    const { kind, message } = diagnoseEnds(schemes, reads.ends);
    choice.library = kind;
    return void (await log.passes("detect", [...reasons, message]));
  }

  if (scheme.name !== choice.best_scheme && reasons.length === 0) {
    log.warn(`${quote(scheme.name)} was forced, but the reads fit ${quote(choice.best_scheme ?? "")}`);
  }
  const amplicons = excludePrimers(scheme, reads.ends);
  log.data.amplicons = amplicons.map(describeAmplicon);
  await log.complete("detect");
  return amplicons;
}

async function takeSample(
  reads: MappedReads,
  amplicons: UsedAmplicon[],
  limits: Limits,
  log: RunLog,
): Promise<ReadSample> {
  const counts = assignReads(reads, amplicons);
  const sample = sampleReads(reads, amplicons, limits);
  log.data.reads = {
    ...reads.counts,
    match_any_amplicon: counts.reduce((sum, { fragments }) => sum + fragments, 0),
    read_lengths: Object.fromEntries(reads.readLengths),
  };
  log.data.amplicons?.forEach((entry, index) => {
    entry.reads = describeReads(sample.amplicons[index], counts[index]);
  });
  if (sample.copies > 1) {
    log.warn(
      `each read's name comes about ${sample.copies} times at one place. If reads were given more than once, the depth overstates the evidence`,
    );
  }
  await log.complete("sample");
  return sample;
}

async function build(sample: ReadSample, given: AlignedConsensus | undefined, limits: Limits, log: RunLog) {
  const consensus = given ? { ...given, failedAmplicons: [] } : buildConsensus(sample);
  const isDropped = findDropped(sample.amplicons, consensus);
  const [total, dropped] = [isDropped.length, isDropped.filter(Boolean).length];
  log.data.amplicons?.forEach((entry, index) => {
    entry.dropped = isDropped[index];
  });
  Object.assign(log.data.run_summary, { total_amplicons: total, successful_amplicons: total - dropped });
  const reasons = [
    ...checkAmplicons({ total, failed: consensus.failedAmplicons.length, dropped }, limits),
    ...checkUnknownBases(consensus.sequence, limits),
  ];
  if (!(await log.passes("build", reasons))) return undefined;
  await log.complete("align");
  return consensus;
}

async function mask(
  sample: ReadSample,
  unmasked: AlignedConsensus,
  limits: Limits,
  log: RunLog,
): Promise<MaskedConsensus> {
  const reference = sample.reference.sequence;
  const masked = maskConsensus(sample, unmasked, limits);
  const mixture = findMixture(masked, sample.tech);
  Object.assign(log.data.run_summary, describeBases(masked.sequence), { mixture });
  log.data.sequences = alignedSequences(masked, reference);
  if (mixture.likely) {
    log.warn(
      `likely a mixture: ${mixture.mixed_sites} sites have a second base, in about ${Math.round(mixture.minor_percent ?? 0)}% of reads`,
    );
  }
  await log.complete("mask");
  const passed = await log.passes("check", checkUnknownBases(masked.sequence, limits));
  // This section is most of the log, so it is left out of the copies made on the way.
  log.data.self_qc = describeMasking(masked, reference, (message) => log.warn(message));
  if (passed) await log.complete("tidy");
  return masked;
}
