import { invalidOption } from "@haplokit/core/internal";
import { addTo } from "@haplokit/core/internal/collections";
import type { Hierarchy } from "./hierarchy.ts";
import { checkOptions } from "./option-keys.ts";
import { type Call, type CallOptions, Calls } from "./tables/calls.ts";
import { type Grouping, GroupPlan } from "./tables/grouping.ts";
import { countsByLineage } from "./tables/tally.ts";

export interface GroupLineagesOptions extends Grouping, CallOptions {}

/**
 * The group of each value in a column of lineages, as `aggregateTable` gives it for a file. Values may be in any
 * spelling, or placeholders such as `None`. Each repeat counts as a row.
 */
export function groupLineages(
  column: Iterable<string>,
  hierarchy: Hierarchy,
  options: GroupLineagesOptions = {},
): Map<string, string> {
  checkOptions("groupLineages", options);
  if (typeof column === "string") throw invalidOption("the lineages must be a list, not one string");
  const plan = new GroupPlan(hierarchy, options);
  const calls = new Calls(hierarchy, options);
  const counts = new Map<Call, number>();
  for (const cell of column) addTo(counts, calls.byCell.get(cell) ?? calls.add(cell));
  const groupOf = plan.grouper(countsByLineage(counts));
  return new Map(Array.from(calls.byCell, ([cell, { name, isLineage }]) => [cell, isLineage ? groupOf(name) : name]));
}
