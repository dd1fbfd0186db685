// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["ZarrArray.read","ZarrArray.readChunk"], {"own":"signal"}],
  [["openZarr"], {"own":"headers maxChunkBytes onAbsentChunk onProgress onWarning signal timeoutMs","siblings":"header"}],
]);
