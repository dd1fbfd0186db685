// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["dashboardHtml"], {"own":"lineages title"}],
  [["describeSamples","loadSamples"], {"own":"notes onError onProgress onWarning qcTableOf signal thresholds"}],
  [["lineageShares"], {"own":"allowUnknown asOf by column dateColumn dateOf dateOrder delimiter dropUnassigned encoding minCount minShare name offTarget onProgress onWarning recombinants requireEndMarker samples signal sortClades targets","siblings":"columns"}],
]);
