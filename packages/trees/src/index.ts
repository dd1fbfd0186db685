/**
 * Tree sequences: their trees and genotypes, and Newick, Nexus, VCF and FASTA. Paths are under `@haplokit/trees/node`.
 *
 * ```ts
 * import { fromNewick } from "@haplokit/trees";
 *
 * const ts = fromNewick("((A:1,B:1):2,C:3); ((A:2,C:2):1,B:3);");
 * const [a] = ts.samples({ node: { name: "A" } });
 * for (const tree of ts.trees()) console.log(tree.interval, tree.time(tree.parent(a)), tree.asNewick());
 * ```
 *
 * @module
 */

export type { SampleSet, SampleSets } from "./analysis/sample-sets.ts";
export type { Windows } from "./analysis/windows.ts";
export { EdgeCursor, type EdgeDiff, type EdgeDiffOptions } from "./edge-cursor.ts";
export type { FastaOptions } from "./export/fasta.ts";
export { labelsFromMetadata, type NodeLabels } from "./export/labels.ts";
export type { NewickFileOptions, NewickOptions } from "./export/newick.ts";
export type { NexusOptions } from "./export/nexus.ts";
export type { VcfOptions } from "./export/vcf.ts";
export { readTreeSequence, writeFasta, writeNewick, writeNexus, writeTreeSequence, writeVcf } from "./files.ts";
export type { AlignmentOptions } from "./genotypes/alignments.ts";
export { type DecoderOptions, type SiteVariant, VariantDecoder } from "./genotypes/decoder.ts";
export type { HaplotypeOptions } from "./genotypes/haplotypes.ts";
export type { VariantOptions } from "./genotypes/variants.ts";
// Older names.
export {
  fromNewick,
  fromNexus,
  type ImportOptions,
  readNewick,
  readNewick as readNexus,
  readNewick as importTrees,
} from "./import/read-trees.ts";
export type { SampleSelection } from "./samples.ts";
export type { TreeSequenceSummary } from "./summary.ts";
export type { MappedMutations } from "./tree/parsimony.ts";
export type { TraversalOrder } from "./tree/traversal.ts";
export type { TreeOptions } from "./tree/tree-base.ts";
export { Tree, TreeSequence } from "./tree-sequence.ts";
