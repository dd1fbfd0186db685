// For haplokit's own packages only: choosing, ordering and checking rows.
export { lowerBound, rowIds, rowsWhere, sortRows } from "../columns/row-order.ts";
export { markNodes } from "../edits/preconditions.ts";
export { checkPrecision } from "../files/text-tables.ts";
export type { TreeLayout } from "../integrity/sweep-trees.ts";
