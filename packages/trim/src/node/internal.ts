// For haplokit's own command only: adapter files for a plate.
export { expandAdapterFiles } from "./adapter-files.ts";
