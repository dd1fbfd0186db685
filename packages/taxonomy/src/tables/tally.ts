import { addTo } from "@haplokit/core/internal/collections";
import type { Input } from "@haplokit/io";
import type { Hierarchy } from "../hierarchy.ts";
import { checkOptions } from "../option-keys.ts";
import type { Call } from "./calls.ts";
import { type LineageTableOptions, withLineageTable } from "./lineage-table.ts";

export function countsByLineage(counts: Iterable<readonly [Call, number]>): Map<string, number> {
  const byName = new Map<string, number>();
  for (const [call, count] of counts) if (call.isLineage) addTo(byName, call.name, count);
  return byName;
}

/** How many rows of a table each lineage has, by its proper name. Rows without a lineage are left out. */
export async function tallyLineages(
  input: Input,
  hierarchy: Hierarchy,
  options: LineageTableOptions = {},
): Promise<Map<string, number>> {
  checkOptions("tallyLineages", options);
  return withLineageTable(input, hierarchy, options, async (lineages) => {
    const counts: number[] = [];
    for await (const rows of lineages.table) {
      for (let row = 0; row < rows.count; row++) {
        const call = lineages.call(rows, row);
        if (call) counts[call.id] = (counts[call.id] ?? 0) + 1;
      }
    }
    return countsByLineage(lineages.calls.map((call) => [call, counts[call.id]]));
  });
}
