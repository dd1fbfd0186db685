// The keys that this package's functions take. `pnpm options` writes this file from their types.
import { optionChecker } from "@haplokit/core/internal";

export const checkOptions = /* @__PURE__ */ optionChecker([
  [["ZipEntry.read","readZip"], {"own":"signal"}],
  [["compress","writeZip"], {"own":"level"}],
  [["compressBlosc"], {"own":"level shuffle typeSize","peers":{"clevel":"level","cname":"Frames are always written with zstd.","blocksize":""}}],
  [["decompress"], {"own":"maxBytes requireEndMarker","peers":{"maxOutputLength":"maxBytes"}}],
  [["decompressBlosc"], {"own":"maxBytes"}],
  [["decompressStream"], {"own":"requireEndMarker"}],
]);
