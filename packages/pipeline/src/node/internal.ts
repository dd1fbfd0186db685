// For haplokit's own command only: what it checks before it writes a workflow.
export { checkPlate } from "./run-plate.ts";
