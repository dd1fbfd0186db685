// For haplokit's own packages only: what the pipeline and the command check before any work.
export { checkSpikeinOptions } from "./options.ts";
