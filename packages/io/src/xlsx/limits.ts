// A workbook is held whole, and a few kilobytes of it can stand for gigabytes.
export const MAX_WORKBOOK_BYTES = 1 << 28;
/** Of a sheet or of the shared strings, unzipped. It is about six million cells. */
export const MAX_CELL_PART_BYTES = 1 << 28;
/** Of the list of sheets, the styles and their like. */
export const MAX_OTHER_PART_BYTES = 1 << 25;
export const MAX_SHARED_STRINGS = 1 << 23;
/** Of the sheet as CSV, in which a shared string counts wherever it is used. */
export const MAX_SHEET_CHARS = 1 << 28;
export const MAX_XML_DEPTH = 100;
/** Of one tag or text, or a little more than a cell of Excel's longest when every character is escaped. */
export const MAX_XML_TOKEN_CHARS = 1 << 20;

/** These are Excel's own. */
export const MAX_ROWS = 1 << 20;
export const MAX_COLUMNS = 1 << 14;
export const MAX_FORMAT_CHARS = 255;
