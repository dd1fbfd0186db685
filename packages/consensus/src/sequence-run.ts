import type { ViridianReferenceSequence } from "@haplokit/reports";
import { checkAmplicons, checkCoverage, checkUnknownBases, countBases, findDropped } from "./checks.ts";
import { findMixture } from "./masking/find-mixture.ts";
import { Mask, type MaskedConsensus, maskConsensus, rolledMasked } from "./masking/mask-consensus.ts";
import type { Limits } from "./options.ts";
import { alignedSequences } from "./output/alignment-columns.ts";
import {
  describeAmplicon,
  describeBases,
  describeDoubts,
  describeMasking,
  describeReads,
} from "./output/log-sections.ts";
import type { AlignedConsensus } from "./polish/align-to-reference.ts";
import { buildConsensus } from "./polish/build-consensus.ts";
import { isInCircle, rolledConsensus } from "./polish/circle.ts";
import type { MappedReads } from "./reads/collector.ts";
import { assignReads, type ReadSample, sampleSequence } from "./reads/sample-reads.ts";
import { summarizeDepth } from "./reads/summarize-depth.ts";
import type { Template } from "./reads/templates.ts";
import { excludePrimers, type UsedAmplicon } from "./schemes/exclude-primers.ts";
import { movedAmplicon, shifted } from "./schemes/move-amplicon.ts";
import { ABSENT } from "./tuning.ts";

/** What a run gave for one sequence of the reference. */
export interface SequenceResult {
  readonly name: string;
  /** The masked consensus, if the sequence is present and passed every check. */
  readonly consensus?: string;
  /** The same with the reference's length: insertions are left out, and deleted and uncovered bases are N. */
  readonly alignedConsensus?: string;
  /** What the stages gave, as far as the sequence came. */
  readonly reads: MappedReads;
  readonly amplicons?: readonly UsedAmplicon[];
  readonly masked?: MaskedConsensus;
}

/** Takes one sequence through the stages, which are called in order. Each gives its reasons to fail the sequence. */
export class SequenceRun {
  /** Its part of the log. */
  readonly entry: ViridianReferenceSequence;
  /** Along the reference's own sequence, where `unrolled` is along the template. */
  readonly reads: MappedReads;
  matchingFragments = 0;
  readonly #limits: Limits;
  readonly #warn: (message: string) => void;
  #amplicons: UsedAmplicon[] | undefined;
  #sample: ReadSample | undefined;
  #unmasked: AlignedConsensus | undefined;
  #masked: MaskedConsensus | undefined;

  constructor(
    readonly template: Template,
    readonly unrolled: MappedReads,
    limits: Limits,
    warn: (message: string) => void,
  ) {
    const { reference, overhang } = template;
    const rolled = (counts: Int32Array) => counts.subarray(overhang, counts.length - overhang);
    const { depth, ends } = unrolled;
    this.reads = {
      ...unrolled,
      reference,
      depth: rolled(depth),
      ends: { first: rolled(ends.first), last: rolled(ends.last) },
    };
    this.#limits = limits;
    this.#warn = warn;
    this.entry = {
      name: reference.name,
      length: reference.sequence.length,
      result: "Unknown",
      errors: [],
      summary: {},
      read_depth: summarizeDepth(this.reads.depth, limits.coverageMinX),
      amplicons: null,
      self_qc: null,
    };
  }

  /** Whether it has no more reads than a related sequence's conserved stretches could give it. */
  get isAbsent(): boolean {
    const { depth } = this.reads;
    return depth.filter((reads) => reads >= ABSENT.depth).length < ABSENT.share * depth.length;
  }

  get copies(): number {
    return this.#sample?.copies ?? 1;
  }

  checkCoverage(): string[] {
    return checkCoverage(this.reads.depth, this.#limits);
  }

  useScheme(name: string): string[] {
    const scheme = this.template.schemes.find((each) => each.name === name);
    if (!scheme?.amplicons.length) return ["The scheme has no amplicons on this sequence"];
    this.#amplicons = excludePrimers(scheme, this.unrolled.ends);
    this.entry.amplicons = this.#rolledAmplicons()?.map(describeAmplicon);
    return [];
  }

  sample(): string[] {
    const amplicons = this.#amplicons ?? [];
    this.#sample = sampleSequence(this.unrolled, amplicons, this.#limits, this.template.overhang);
    if (amplicons.length === 0) return [];
    const counts = this.#inCircle(assignReads(this.unrolled, amplicons));
    const sampled = this.#inCircle(this.#sample.amplicons);
    this.matchingFragments = counts.reduce((sum, { fragments }) => sum + fragments, 0);
    this.entry.amplicons?.forEach((entry, index) => {
      entry.reads = describeReads(sampled[index], counts[index]);
    });
    return [];
  }

  build(given: AlignedConsensus | undefined): string[] {
    const sample = reached(this.#sample);
    const { overhang } = this.template;
    const consensus = given ? { ...given, failedAmplicons: [] } : buildConsensus(sample);
    this.#unmasked = consensus;
    const { sequence } = rolledConsensus(consensus, overhang);
    const reasons = sequence === "" ? ["No base has enough reads"] : checkUnknownBases(sequence, this.#limits);
    if (!this.#amplicons) return reasons;

    const isDropped = this.#inCircle(findDropped(sample.amplicons, consensus));
    const [total, dropped] = [isDropped.length, isDropped.filter(Boolean).length];
    this.entry.amplicons?.forEach((entry, index) => {
      entry.dropped = isDropped[index];
    });
    Object.assign(this.entry.summary, { total_amplicons: total, successful_amplicons: total - dropped });
    return [...checkAmplicons({ total, failed: consensus.failedAmplicons.length, dropped }, this.#limits), ...reasons];
  }

  mask(): string[] {
    const sample = reached(this.#sample);
    const masked = rolledMasked(maskConsensus(sample, reached(this.#unmasked), this.#limits), sample.overhang);
    const mixture = findMixture(masked, sample.tech);
    this.#masked = masked;
    Object.assign(this.entry.summary, describeBases(masked.sequence), { mixture });
    this.entry.sequences = alignedSequences(masked, this.reads.reference.sequence);
    if (mixture.likely) {
      const percent = Math.round(mixture.minor_percent ?? 0);
      this.#warn(`likely a mixture: ${mixture.mixed_sites} sites have a second base, in about ${percent}% of reads`);
    }
    if (masked.doubts.length > 0) this.#warn(describeDoubts(masked));
    return [];
  }

  checkMasked(): string[] {
    const { sequence, masks } = reached(this.#masked);
    const tied = masks.filter((mask) => mask === Mask.REPEAT).length;
    const cause = `. The reads of ${tied} bases fit as well elsewhere in the reference, so check that it has no sequence twice`;
    const isCause = 2 * tied > countBases(sequence).unknown;
    return checkUnknownBases(sequence, this.#limits).map((reason) => (isCause ? reason + cause : reason));
  }

  /** This section is most of the log, so it is left out of the copies made on the way. */
  describeMasking(): void {
    if (this.#masked) this.entry.self_qc = describeMasking(this.#masked, this.reads.reference.sequence, this.#warn);
  }

  get result(): SequenceResult {
    const { name, result, sequences } = this.entry;
    const passed = result === "Success" ? sequences : undefined;
    return {
      name,
      consensus: passed?.masked_consensus ?? undefined,
      alignedConsensus: passed?.masked_consensus_msa_indel_as_N ?? undefined,
      reads: this.reads,
      amplicons: this.#rolledAmplicons(),
      masked: this.#masked,
    };
  }

  /** Of a value for each amplicon of the template, those that are not of a copy. */
  #inCircle<Value>(values: readonly Value[]): Value[] {
    const { sequence, overhang } = this.template;
    return values.filter((_, i) => isInCircle(reached(this.#amplicons)[i].left, sequence.length, overhang));
  }

  #rolledAmplicons(): UsedAmplicon[] | undefined {
    const { overhang } = this.template;
    if (!this.#amplicons || overhang === 0) return this.#amplicons;
    return this.#inCircle(this.#amplicons).map((amplicon) => movedAmplicon(amplicon, shifted(-overhang)));
  }
}

function reached<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("a stage was called before the one that it needs");
  return value;
}
