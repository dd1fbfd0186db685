// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["readBatches","readRecords"], {"own":"batchBytes onProgress onWarning signal"}],
  [["writeRecords"], {"own":"signal"}],
]);
