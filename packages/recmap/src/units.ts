export const CENTIMORGANS_PER_MORGAN = 100;
/** One Morgan per base, in cM/Mb. */
export const CENTIMORGANS_PER_MB = 1e8;

/** The decimals of cM and cM/Mb in files, as recmap writes them. */
export const DECIMALS = 8;

/** A number for a message or a label. */
export const rounded = (value: number, digits = 4): number => Number(value.toPrecision(digits));
