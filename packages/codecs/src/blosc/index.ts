// For haplokit's packages that read Zarr. They compress with numcodecs, so that no other package has to install it.
export { decompress, decompressInto, unsupportedCompressor, withContents } from "./decompress.ts";
export {
  BIT_SHUFFLED,
  BLOCK_SIZE_AT,
  FLAGS_AT,
  int32At,
  isWholeFrame,
  NOT_COMPRESSED,
  NOT_SPLIT,
  PLAIN_SIZE_AT,
  TYPE_SIZE_AT,
} from "./frame.ts";
export { decodeLz4 } from "./lz4.ts";
export { shuffleBits } from "./shuffle.ts";
