// What the kernel can find wrong with a record. The kernel imports this file too.
export const MISSING_AT_SIGN = 1;
export const MISSING_PLUS = 2;
export const SECOND_HEADER_DIFFERS = 3;
export const LENGTHS_DIFFER = 4;
export const NOT_ASCII = 5;
export const SEQUENCE_BEFORE_HEADER = 6;
