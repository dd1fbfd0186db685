// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Dataset.alignment"], {"own":"from left length maskAmbiguous maskFlankingDeletions onProgress onWarning right signal to"}],
  [["Dataset.alignments"], {"own":"from left length maskAmbiguous maskFlankingDeletions onProgress onWarning right samples signal to","siblings":"sample","peers":{"sample_id":"samples"}}],
  [["Dataset.countAlleles"], {"own":"aggregation from genomePositions groupBy left length onProgress onWarning right samples signal to","siblings":"sample"}],
  [["Dataset.metadata","Dataset.sampleIds","readAlignments","readDatasetReference"], {"own":"onProgress onWarning signal"}],
  [["Dataset.metadataColumns"], {"own":"fields onProgress onWarning samples signal","siblings":"sample"}],
  [["Dataset.open","openDataset"], {"own":"blockBytes cacheBytes headers onProgress onWarning signal timeoutMs","siblings":"header","peers":{"chunk_cache_size":"cacheBytes","date_field":""}}],
  [["Dataset.samplesWhere"], {"own":"onProgress onWarning samples signal","siblings":"sample"}],
  [["Dataset.variants"], {"own":"from genomePositions left length maskAmbiguous onProgress onWarning right samples signal to","siblings":"sample","peers":{"sample_id":"samples","position":"genomePositions"}}],
  [["Dataset.writeZip","copyDataset"], {"own":"fields onProgress onWarning samples samplesChunkSize signal sortBy variantsChunkSize","siblings":"sample","peers":{"sample_id":"samples","show_progress":"onProgress","additional_fields":"sortBy"}}],
  [["createDataset","writeDataset"], {"own":"alignments descriptions metadata onProgress onWarning reference samplesChunkSize signal variantsChunkSize","siblings":"references","peers":{"sequence_length":"reference","contig_id":"reference","field_descriptions":"descriptions"},"nested":{"metadata":{"own":"byFile dateOrder decimalMark delimiter encoding fields headerLine idColumn name onLayout requireEndMarker strict table textFields viridian worksheet"}}}],
  [["mutationData"], {"own":"inheritanceStats parsimonyStats"}],
  [["nodeData"], {"own":"inheritanceStats"}],
  [["readGroups","readSampleIds"], {"own":"byFile decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["updateDataset"], {"own":"alignments descriptions metadata onProgress onWarning signal","peers":{"field_descriptions":"descriptions"},"nested":{"metadata":{"own":"byFile dateOrder decimalMark delimiter encoding fields headerLine idColumn name onLayout requireEndMarker strict table textFields viridian worksheet"}}}],
]);
