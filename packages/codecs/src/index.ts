/**
 * Compression on bytes, in Node and browsers: gzip, BGZF, bzip2, xz, zstd, Blosc and zip.
 *
 * ```ts
 * import { compress, decompress } from "@haplokit/codecs";
 *
 * const stored = await compress(new TextEncoder().encode("ACGT".repeat(1000)), "gzip", { level: 1 });
 * console.log(stored.length, (await decompress(stored)).length);
 * ```
 *
 * @module
 */
export { type BloscOptions, compressBlosc } from "./blosc/compress.ts";
export { decompressBlosc } from "./blosc/decompress.ts";
export type { Compression } from "./codec.ts";
export { type CompressOptions, compress, compressingSink } from "./compress.ts";
export { type DecompressOptions, decompress, decompressStream } from "./decompress.ts";
export { detectCompression } from "./formats.ts";
export type { RangeSource } from "./zip/ranges.ts";
export { readZip, type ZipEntry } from "./zip/read-zip.ts";
export { writeZip, type ZipOptions } from "./zip/zip-writer.ts";
