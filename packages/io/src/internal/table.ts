// For haplokit's own packages only: the cells, dates and rows of tables and lists.
export { commonest } from "../table/columns.ts";
export { DateColumn } from "../table/date-column.ts";
export { formatCell } from "../table/format-cell.ts";
export { withTable } from "../table/open-table.ts";
export type { PartialDate } from "../table/parse-date.ts";
export { visitList } from "../table/read-list.ts";
export { refuseCutRow, refuseWideRow } from "../table/row-width.ts";
export { guardFormulas, isTotalLabel, unguardFormulas } from "../table/spreadsheet-text.ts";
export { readTableText } from "../table/table-text.ts";
