// For haplokit's own packages only: holding and querying metadata.
export { MetadataTable } from "../columns/metadata-table.ts";
export { MetadataHolder } from "../metadata/holder.ts";
export { equalsJson, matcherOf, metadataAt, metadataTextAt } from "../metadata/query.ts";

/** The interpreter is loaded only for a condition that needs it. */
export const loadJmespathCondition = async (expression: string) =>
  (await import("../jmespath/condition.ts")).jmespathCondition(expression);
