// For haplokit's own packages only: small algorithms on lists, maps and trees.
export { addTo, pushTo, sum } from "../collections.ts";
export { median } from "../median.ts";
export { parentsFirst } from "../parents-first.ts";
