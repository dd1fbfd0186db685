/**
 * A masked consensus from a virus's reads, with the files of Viridian.
 *
 * ```ts
 * import { consensusFiles, readGenome, readScheme, runConsensus } from "@haplokit/consensus";
 * import { fileSource } from "@haplokit/io/node";
 *
 * // In a browser, each source is a dropped File.
 * const result = await runConsensus({
 *   reads: [fileSource("s_1.fq.gz"), fileSource("s_2.fq.gz")],
 *   tech: "illumina",
 *   reference: await readGenome(fileSource("virus.fa")),
 *   schemes: [await readScheme("mine", fileSource("primer.bed"))],
 * });
 * console.log(result.passed ? result.consensus : result.log.run_summary.errors);
 * const files = new Map(consensusFiles(result));
 * ```
 *
 * @module
 */
export { checkAmplicons, checkCoverage, checkSchemeChoice, checkUnknownBases, findDropped } from "./checks.ts";
export { findMixture } from "./masking/find-mixture.ts";
export { Mask, type MaskedConsensus, type MaskingOptions, maskConsensus } from "./masking/mask-consensus.ts";
export { DEFAULT_LIMITS, type Limits, type Tech } from "./options.ts";
export { consensusFiles, type FileOptions, type MsaKind } from "./output/consensus-files.ts";
export { type AlignedConsensus, alignToReference } from "./polish/align-to-reference.ts";
export { type BuiltConsensus, buildConsensus } from "./polish/build-consensus.ts";
export { readGenome, readReferences } from "./read-genome.ts";
export { type CollectOptions, collectReads } from "./reads/collect-reads.ts";
export type { MappedReads } from "./reads/collector.ts";
export {
  type AmpliconCounts,
  assignReads,
  type ReadSample,
  type ReadSubset,
  type SampledAmplicon,
  sampleReads,
} from "./reads/sample-reads.ts";
export { type ConsensusOptions, type ConsensusResult, runConsensus } from "./run-consensus.ts";
export { type Diagnosis, diagnoseEnds, type LibraryKind } from "./schemes/diagnose-ends.ts";
export { type CountedPrimer, excludePrimers, type UsedAmplicon } from "./schemes/exclude-primers.ts";
export { type ReadSchemeOptions, readScheme } from "./schemes/read-scheme.ts";
export type { Amplicon, Scheme } from "./schemes/scheme.ts";
export { chooseScheme, type FragmentEnds, scoreScheme } from "./schemes/score-schemes.ts";
export type { SequenceResult } from "./sequence-run.ts";
