// A spreadsheet runs a cell that starts with one of = + - @, and in some languages it starts a new cell at a semicolon.
const FORMULA_START = /(^|;)(?='*\s*[=+\-@])/g;
const GUARD = /(^|;)'(?='*\s*[=+\-@])/g;

/** Puts an apostrophe wherever a formula could start. */
export const guardFormulas = (text: string): string => text.replace(FORMULA_START, "$1'");

export const unguardFormulas = (text: string): string => text.replace(GUARD, "$1");

const TOTAL_LABEL = /^((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|mean|average|median)( ?\(.{0,20}\))?:?$/i;

/** Whether a cell is what people write at the start of a row that adds up the others. */
export const isTotalLabel = (cell: string): boolean => TOTAL_LABEL.test(cell.trim());
