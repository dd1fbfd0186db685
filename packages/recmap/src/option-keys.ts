// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["RateMap.fromCentimorgans"], {"own":"centimorgans chrom positions sequenceLength"}],
  [["RateMap.fromRates"], {"own":"centimorgansPerMb chrom positions sequenceLength"}],
  [["RateMap.geneticWindows"], {"own":"centimorgans count sequenceLength"}],
  [["RateMap.recombDistMatrix"], {"own":"mapFunction out recFloor","peers":{"haldane":"mapFunction"}}],
  [["RateMap.recombDistRows"], {"own":"mapFunction recFloor","peers":{"haldane":"mapFunction"}}],
  [["RateMap.sampleCrossovers"], {"own":"discrete sequenceLength"}],
  [["checkRecMap"], {"own":"chrom column encoding format name onProgress onWarning outlierFactor requireEndMarker seqlens signal","peers":{"has_header":"The header and the columns are recognised, or follow from format.","position_col":"The header and the columns are recognised, or follow from format.","rate_col":"column","map_col":"column","sequence_length":"seqlens"}}],
  [["interpolateFile"], {"own":"allowUnknown encoding header kind name onProgress onWarning requireEndMarker signal"}],
  [["plotRecMap"], {"own":"title width windowSize"}],
  [["readRecMap"], {"own":"chrom column encoding format name onProgress onWarning requireEndMarker seqlens signal","peers":{"has_header":"The header and the columns are recognised, or follow from format.","position_col":"The header and the columns are recognised, or follow from format.","rate_col":"column","map_col":"column","sequence_length":"seqlens"}}],
  [["readSeqlens"], {"own":"encoding name onProgress onWarning requireEndMarker signal"}],
  [["writeDistanceMatrix"], {"own":"header mapFunction onProgress onWarning recFloor signal","peers":{"haldane":"mapFunction"}}],
  [["writeRecMap"], {"own":"format onProgress onWarning signal"}],
]);
