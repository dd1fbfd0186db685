// The kernel's built-in summary functions, which assembly/summaries.ts defines. Both languages read this file.
export const UNDEFINED = 0;
export const PRODUCT = 1;
export const SEGREGATING = 2;
export const DIVERGENCE = 3;
export const Y2 = 4;
export const Y3 = 5;
export const F2 = 6;
export const F3 = 7;
export const F4 = 8;
