// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["RateMap.fromCentimorgans"], {"own":"centimorgans chrom positions sequenceLength"}],
  [["RateMap.fromRates"], {"own":"centimorgansPerMb chrom positions sequenceLength"}],
  [["RateMap.geneticWindows"], {"own":"centimorgans count sequenceLength"}],
  [["RateMap.recombDistMatrix"], {"own":"mapFunction out recFloor","peers":{"haldane":"mapFunction"}}],
  [["RateMap.recombDistRows"], {"own":"mapFunction recFloor","peers":{"haldane":"mapFunction"}}],
  [["RateMap.sampleCrossovers"], {"own":"discrete sequenceLength"}],
  [["checkRecMap"], {"own":"byFile chrom column decimalMark delimiter encoding format headerLine name onLayout onProgress onWarning outlierFactor requireEndMarker seqlens signal strict worksheet","siblings":"sequenceLength","peers":{"has_header":"The header and the columns are recognised, or follow from format.","position_col":"The header and the columns are recognised, or follow from format.","rate_col":"column","map_col":"column","sequence_length":"seqlens"}}],
  [["interpolateFile"], {"own":"allowUnknown byFile decimalMark delimiter encoding header headerLine kind name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["plotRecMap"], {"own":"title width windowSize"}],
  [["readRecMap"], {"own":"byFile chrom column decimalMark delimiter encoding format headerLine name onLayout onProgress onWarning requireEndMarker seqlens signal strict worksheet","siblings":"sequenceLength","peers":{"has_header":"The header and the columns are recognised, or follow from format.","position_col":"The header and the columns are recognised, or follow from format.","rate_col":"column","map_col":"column","sequence_length":"seqlens"}}],
  [["readSeqlens"], {"own":"byFile decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["writeDistanceMatrix"], {"own":"header mapFunction onProgress onWarning recFloor signal","peers":{"haldane":"mapFunction"}}],
  [["writeRecMap"], {"own":"format onProgress onWarning signal"}],
]);
