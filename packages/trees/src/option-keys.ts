// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Tree.asNewick"], {"own":"includeBranchLengths nodeLabels precision root"}],
  [["Tree.b2Index"], {"own":"base"}],
  [["Tree.kcDistance","TreeSequence.kcDistance"], {"own":"lambda"}],
  [["Tree.mapMutations"], {"own":"ancestralState"}],
  [["TreeBase.nodes"], {"own":"order root"}],
  [["TreeSequence.alignments"], {"own":"isolatedAsMissing left missingDataCharacter referenceSequence right samples"}],
  [["TreeSequence.asFasta","TreeSequence.writeFasta"], {"own":"isolatedAsMissing left missingDataCharacter nodeLabels onProgress onWarning referenceSequence right samples signal wrapWidth"}],
  [["TreeSequence.asNexus","TreeSequence.writeNexus"], {"own":"includeAlignments includeTrees isolatedAsMissing missingDataCharacter nodeLabels onProgress onWarning precision referenceSequence signal skipEmptyTrees"}],
  [["TreeSequence.asVcf","TreeSequence.writeVcf"], {"own":"allowPositionZero contigId includeNonSampleNodes individualNames individuals isolatedAsMissing onProgress onWarning ploidy positionTransform sampleMask signal siteMask","siblings":"individual"}],
  [["TreeSequence.edgeDiffs"], {"own":"direction includeTerminal"}],
  [["TreeSequence.haplotypes"], {"own":"isolatedAsMissing left missingDataCharacter right samples","peers":{"impute_missing_data":"Set isolatedAsMissing to false."}}],
  [["TreeSequence.samplesWhere"], {"own":"onProgress onWarning signal"}],
  [["TreeSequence.simplify"], {"own":"filterIndividuals filterNodes filterPopulations filterSites keepInputRoots keepUnary keepUnaryInIndividuals recordProvenance reduceToSiteTopology updateSampleFlags","peers":{"filter_zero_mutation_sites":"filterSites","map_nodes":"The simplify of tables gives the node map."}}],
  [["TreeSequence.trees"], {"own":"reversed rootThreshold trackedSamples","peers":{"sample_lists":"A tree always has its samples and their counts.","leaf_lists":"A tree always has its samples and their counts.","sample_counts":"A tree always has its samples and their counts.","leaf_counts":"A tree always has its samples and their counts.","tracked_leaves":"trackedSamples"}}],
  [["TreeSequence.variants"], {"own":"alleles copy isolatedAsMissing left right samples","peers":{"impute_missing_data":"Set isolatedAsMissing to false."}}],
  [["TreeSequence.writeNewick"], {"own":"eachRoot includeBranchLengths index nodeLabels onProgress onWarning precision signal"}],
  [["TreeSequenceBase.samples"], {"own":"among individual node population time where","siblings":"individuals nodes populations","peers":{"population_id":"population"}}],
  [["fromNewick","fromNexus"], {"own":"index minBranchLength onWarning sequenceLength timeTolerance"}],
  [["new TreeBase"], {"own":"rootThreshold trackedSamples","peers":{"sample_lists":"A tree always has its samples and their counts.","leaf_lists":"A tree always has its samples and their counts.","sample_counts":"A tree always has its samples and their counts.","leaf_counts":"A tree always has its samples and their counts.","tracked_leaves":"trackedSamples"}}],
  [["new VariantDecoder"], {"own":"alleles isolatedAsMissing samples"}],
  [["readNewick"], {"own":"encoding index minBranchLength name onProgress onWarning requireEndMarker sequenceLength signal timeTolerance"}],
]);
