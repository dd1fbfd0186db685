// The kernel's built-in summary functions, which assembly/summaries.ts defines. Both languages read this file.
export const UNDEFINED = 0;
export const COUNT = 1;
export const PRESENT = 2;
export const PRODUCT = 3;
export const SEGREGATING = 4;
export const DIVERGENCE = 5;
export const Y2 = 6;
export const Y3 = 7;
export const F2 = 8;
export const F3 = 9;
export const F4 = 10;
