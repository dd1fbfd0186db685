// For haplokit's own packages only: the parts from which their readers and writers are made.
export { ByteBuilder } from "./byte-builder.ts";
export { chunkReader, peek, readFully } from "./byte-reader.ts";
export { type Compressor, createCompressor } from "./compression/compress.ts";
export { compressionOfName, withoutCompressionSuffix } from "./compression/formats.ts";
export { createZstdFrameDecoder, type ZstdFrameDecoder } from "./compression/zstd/frame-decoder.ts";
export { checkExpansion, openToKeep } from "./read-whole.ts";
export { inputName, toSource } from "./source.ts";
export { DateColumn } from "./table/date-column.ts";
export { formatCell } from "./table/format-cell.ts";
export type { PartialDate } from "./table/parse-date.ts";
export { refuseCutRow, refuseWideRow } from "./table/row-width.ts";
export { guardFormulas, isTotalLabel, unguardFormulas } from "./table/spreadsheet-text.ts";
export { decodeWindows1252 } from "./text/code-pages.ts";
export { checkJsonDepth, parseJson } from "./text/parse-json.ts";
export { readLongText } from "./text/read-text.ts";
export type { RangeSource } from "./zip/ranges.ts";
export { openZip, type ZipEntry } from "./zip/read-zip.ts";
export { ZipWriter } from "./zip/zip-writer.ts";
