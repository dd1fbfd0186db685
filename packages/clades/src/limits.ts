/** Of a reference, and of a genome. The largest viruses have about 2.5 million bases. */
export const MAX_BASES = 10_000_000;
/** Of all CDSs together, which may overlap. */
export const MAX_CODING_BASES = 3 * MAX_BASES;
/** Each node of a tree takes two levels of JSON. */
export const MAX_TREE_NESTING = 2_000_000;
/** Of a dataset's zip. */
export const MAX_ZIP_BYTES = 1 << 30;
