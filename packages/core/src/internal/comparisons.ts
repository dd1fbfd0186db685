// For haplokit's own packages only: the comparisons by which samples are chosen.
export { COMPARISON_HINT, type Comparison, type FieldTest, fieldTests, parseComparison } from "../comparisons.ts";
