// For haplokit's own packages only: the spelling of numbers, names and bases.
export { iupacBases } from "../alleles.ts";
export { formatFixed, formatFloat } from "../decimals.ts";
export { newickLabel } from "../newick-label.ts";
export { snakeCase } from "../snake-case.ts";
