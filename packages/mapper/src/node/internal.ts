// For haplokit's own packages only: temporary files for sorting BAM.
export { withScratch } from "./scratch.ts";
