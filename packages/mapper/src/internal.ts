// For haplokit's own packages only.
export { buffersOf } from "./alignment-batch.ts";
export { MAX_REFERENCE_BASES } from "./reference.ts";
