// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["formatSnaqCsv"], {"own":"columns header","siblings":"column"}],
  [["readCutadaptInfo","readViridianQc"], {"own":"name onProgress onWarning requireEndMarker signal"}],
  [["readReport"], {"own":"encoding keepRows kinds name onProgress onWarning requireEndMarker signal"}],
  [["readReports"], {"own":"encoding keepRows kinds onError onProgress onWarning requireEndMarker signal"}],
  [["summarizeReports"], {"own":"notes onProgress onWarning signal thresholds"}],
]);
