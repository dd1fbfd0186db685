// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["Outputs.open"], {"own":"compression level"}],
  [["cachedDownload"], {"own":"cacheFolder maxBytes md5 offlineHint onProgress onWarning refresh sha256 signal timeoutMs validate"}],
  [["openInput"], {"own":"name onProgress onWarning requireEndMarker signal"}],
  [["openTable"], {"own":"comment delimiter encoding header name onProgress onWarning requireEndMarker signal spaces","siblings":"headers"}],
  [["readBytes"], {"own":"maxBytes name onProgress onWarning requireEndMarker signal"}],
  [["readLines","readText","readTextBlocks"], {"own":"encoding name onProgress onWarning requireEndMarker signal"}],
  [["writeFiles"], {"own":"inputs signal","siblings":"input"}],
]);
