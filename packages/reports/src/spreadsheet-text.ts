// A spreadsheet runs a cell that starts with one of = + - @, and in some languages it starts a new cell at a semicolon.
const FORMULA_START = /(^|;)(?='*\s*[=+\-@])/g;
const GUARD = /(^|;)'(?='*\s*[=+\-@])/g;

/** Puts an apostrophe wherever a formula could start. */
export const guardFormulas = (text: string): string => text.replace(FORMULA_START, "$1'");

export const unguardFormulas = (text: string): string => text.replace(GUARD, "$1");
