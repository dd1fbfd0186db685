// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["formatSnaqCsv"], {"own":"columns header","siblings":"column"}],
  [["readCutadaptInfo"], {"own":"name onProgress onWarning requireEndMarker signal"}],
  [["readReport"], {"own":"byFile decimalMark delimiter encoding headerLine keepRows kinds name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["readReports"], {"own":"byFile decimalMark delimiter encoding headerLine keepRows kinds onError onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["readViridianQc"], {"own":"byFile decimalMark delimiter encoding headerLine name onLayout onProgress onWarning requireEndMarker signal strict worksheet"}],
  [["summarizeReports"], {"own":"notes onProgress onWarning signal thresholds"}],
]);
