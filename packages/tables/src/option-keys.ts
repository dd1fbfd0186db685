// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["MetadataTable.equals","ReferenceSequence.equals"], {"own":"ignoreMetadata","siblings":"ignoreTsMetadata"}],
  [["ProvenanceTable.equals"], {"own":"ignoreTimestamps"}],
  [["TableCollection.canonicalise"], {"own":"removeUnreferenced"}],
  [["TableCollection.clear"], {"own":"clearProvenance","peers":{"clear_metadata_schemas":"","clear_ts_metadata_and_schema":""}}],
  [["TableCollection.deleteIntervals","TableCollection.keepIntervals"], {"own":"recordProvenance simplify"}],
  [["TableCollection.deleteSites","TableCollection.trim"], {"own":"recordProvenance"}],
  [["TableCollection.dump","writeTablesFile"], {"own":"format onProgress onWarning signal","peers":{"zlib_compression":"format"}}],
  [["TableCollection.dumpText"], {"own":"decodeMetadata precision","peers":{"base64_metadata":"decodeMetadata"}}],
  [["TableCollection.equals"], {"own":"ignoreMetadata ignoreProvenance ignoreReferenceSequence ignoreTimestamps ignoreTsMetadata","peers":{"ignore_tables":""}}],
  [["TableCollection.ibdSegments"], {"own":"between maxTime minSpan storePairs storeSegments within"}],
  [["TableCollection.load"], {"own":"maxBytes name onProgress onWarning requireEndMarker signal","peers":{"skip_tables":"","skip_reference_sequence":""}}],
  [["TableCollection.loadText"], {"own":"byFile decimalMark delimiter encoding headerLine onLayout onProgress onWarning requireEndMarker sequenceLength signal strict worksheet","peers":{"base64_metadata":""}}],
  [["TableCollection.loadText texts"], {"own":"edges individuals migrations mutations nodes populations sites","siblings":"individual node population"}],
  [["TableCollection.simplify"], {"own":"filterIndividuals filterNodes filterPopulations filterSites keepInputRoots keepUnary keepUnaryInIndividuals recordProvenance reduceToSiteTopology updateSampleFlags","peers":{"filter_zero_mutation_sites":"filterSites","map_nodes":"The simplify of tables gives the node map."}}],
  [["TableCollection.sort"], {"own":"edgeStart mutationStart siteStart"}],
  [["TableCollection.splitEdges"], {"own":"flags metadata population","siblings":"populations"}],
  [["TableCollection.subset"], {"own":"recordProvenance removeUnreferenced reorderPopulations"}],
  [["TableCollection.union"], {"own":"addPopulations checkSharedEquality recordProvenance","peers":{"all_edges":"","all_mutations":""}}],
  [["toArrow"], {"own":"decodeMetadata"}],
  [["validateTablesFile"], {"own":"level maxBytes metadata name onProgress onWarning requireEndMarker signal"}],
]);
