/** The columns' trees are all kept, and each distinct clade has a bit for every sample. */
export const MAX_TIPS = 2e7;
export const MAX_CLADE_BITS = 2 ** 31;
