// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["compress"], {"own":"level"}],
  [["decompress"], {"own":"maxBytes requireEndMarker"}],
  [["decompressStream"], {"own":"requireEndMarker"}],
  [["readZip"], {"own":"signal"}],
]);
