/**
 * Bytes in and out: sources, sinks, compression, text, tables and lists. Paths are under `@haplokit/io/node`.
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

export { type Compression, compressingSink } from "@haplokit/codecs";
export type { ByteReader } from "@haplokit/core";
export { type OpenedInput, openInput, type ReadOptions } from "./open-input.ts";
export { readBytes } from "./read-whole.ts";
export { MemorySink, type Sink, streamSink, writeText } from "./sink.ts";
export { type Input, type Source, textSource } from "./source.ts";
export type {
  DecimalMark,
  Decision,
  LayoutOptions,
  TableLayout,
  TableOptions,
  TableReadOptions,
} from "./table/layout.ts";
export { openTable, type Table } from "./table/open-table.ts";
export type { DateOrder } from "./table/parse-date.ts";
export { type ListOptions, readList } from "./table/read-list.ts";
export type { RowBatch } from "./table/row-batch.ts";
export type { Delimiter } from "./table/split-rows.ts";
export { readLines, readText, readTextBlocks, type TextOptions } from "./text/read-text.ts";
