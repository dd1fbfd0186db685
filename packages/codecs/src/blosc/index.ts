// For the package that reads Zarr: decoding a part of a frame, without a copy.
export { decompressInto, withContents } from "./decompress.ts";
export { decodeLz4 } from "./lz4.ts";
export { unshuffleBytes } from "./shuffle.ts";
