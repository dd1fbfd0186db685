// For haplokit's own packages only: the parts from which their readers and writers are made.

export {
  type Compressor,
  compressionOfName,
  createCompressor,
  withoutCompressionSuffix,
} from "@haplokit/codecs/internal";
export { ByteBuilder, chunkReader, peek, readFully } from "@haplokit/core/internal/bytes";
export { checkExpansion, openToKeep } from "./read-whole.ts";
export { inputName, toSource } from "./source.ts";
export { commonest } from "./table/columns.ts";
export { DateColumn } from "./table/date-column.ts";
export { formatCell } from "./table/format-cell.ts";
export { withTable } from "./table/open-table.ts";
export type { PartialDate } from "./table/parse-date.ts";
export { visitList } from "./table/read-list.ts";
export { refuseCutRow, refuseWideRow } from "./table/row-width.ts";
export { guardFormulas, isTotalLabel, unguardFormulas } from "./table/spreadsheet-text.ts";
export { readTableText } from "./table/table-text.ts";
export { decodeWindows1252 } from "./text/code-pages.ts";
export { checkJsonDepth, lineAt, parseJson } from "./text/parse-json.ts";
export { readLongText } from "./text/read-text.ts";
