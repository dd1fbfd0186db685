// For haplokit's own packages only: what the pipeline and the command check before any work.
export { TECHS } from "./options.ts";
export { checkConsensusOptions } from "./run-consensus.ts";
