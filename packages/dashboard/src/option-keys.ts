// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["dashboardHtml"], {"own":"lineages title"}],
  [["describeSamples","loadSamples"], {"own":"notes onError onProgress onWarning qcTableOf signal thresholds"}],
  [["lineageShares"], {"own":"allowUnknown asOf by byFile column countColumn dateColumn dateOf dateOrder decimalMark delimiter dropUnassigned encoding headerLine minCount minShare name offTarget onLayout onProgress onWarning recombinants requireEndMarker samples signal sortClades strict targets worksheet","siblings":"columns"}],
]);
