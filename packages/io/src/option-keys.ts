// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Outputs.open"], {"own":"compression level"}],
  [["cachedDownload"], {"own":"cacheFolder maxBytes md5 offlineHint onProgress onWarning refresh sha256 signal timeoutMs validate"}],
  [["openInput"], {"own":"name onProgress onWarning requireEndMarker signal"}],
  [["openTable"], {"own":"byFile comment decimalMark delimiter encoding header headerLine name onLayout onProgress onWarning requireEndMarker signal spaces strict worksheet","siblings":"headers","peers":{"sheet_name":"worksheet"}}],
  [["readBytes"], {"own":"maxBytes name onProgress onWarning requireEndMarker signal"}],
  [["readLines","readText","readTextBlocks"], {"own":"encoding name onProgress onWarning requireEndMarker signal"}],
  [["readList"], {"own":"byFile comment decimalMark delimiter encoding header headerLine isItem name onLayout onProgress onWarning requireEndMarker signal strict worksheet","siblings":"headers"}],
  [["writeFiles"], {"own":"inputs signal","siblings":"input"}],
]);
