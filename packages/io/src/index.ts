/**
 * Bytes in and out: sources, sinks, compression, zip, text and delimited tables. Paths are under `@haplokit/io/node`.
 *
 * ```ts
 * import { openTable, textSource } from "@haplokit/io";
 *
 * const table = await openTable(textSource("Sample;Depth\nA;1,5\n"));
 * const depth = table.column("depth");
 * for await (const rows of table) {
 *   for (let row = 0; row < rows.count; row++) console.log(rows.number(row, depth)); // 1.5
 * }
 * ```
 *
 * @module
 */
export { ByteBuilder } from "./byte-builder.ts";
export { type ByteReader, chunkReader, peek, readFully } from "./byte-reader.ts";
export type { Compression } from "./compression/codec.ts";
export { type Compressor, compressingSink, createCompressor } from "./compression/compress.ts";
export { compressionOfName, withoutCompressionSuffix } from "./compression/formats.ts";
export { createZstdFrameDecoder, type ZstdFrameDecoder } from "./compression/zstd/frame-decoder.ts";
export { type OpenedInput, openInput, type ReadOptions, readBytes } from "./open-input.ts";
export { MemorySink, type Sink, streamSink, writeText } from "./sink.ts";
export { type Input, inputName, type Source, textSource } from "./source.ts";
export { DateColumn } from "./table/date-column.ts";
export { formatCell } from "./table/format-cell.ts";
export { openTable, type Table, type TableOptions } from "./table/open-table.ts";
export type { DateOrder, PartialDate } from "./table/parse-date.ts";
export type { RowBatch } from "./table/row-batch.ts";
export type { Delimiter } from "./table/split-rows.ts";
export { readLines, readText, readTextBlocks, type TextOptions } from "./text/read-text.ts";
export { openZip, type RangeSource, type ZipEntry } from "./zip/read-zip.ts";
export { ZipWriter } from "./zip/zip-writer.ts";
