// For haplokit's own packages only: codecs that work in the caller's memory, and the names of compressed files.
export { type Compressor, createCompressor } from "./compress.ts";
export { decompressingReader } from "./decompress.ts";
// Taking detectCompression from here keeps the root, and so the zip reader, out of what a page loads at first.
export { compressionOfName, detectCompression, MAGIC_BYTES, withoutCompressionSuffix } from "./formats.ts";
export { damaged } from "./zip/ranges.ts";
export { ZipWriter } from "./zip/zip-writer.ts";
