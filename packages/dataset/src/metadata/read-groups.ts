// The files that pick a dataset's samples, and group them.

import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { type Input, readList, type TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { refuseCutRow, refuseWideRow, withTable } from "@haplokit/io/internal/table";
import { MAX_SAMPLES } from "../limits.ts";
import { checkOptions } from "../option-keys.ts";

const ID_COLUMNS = ["sample_id", "Run"];
/** The second is what `haplokit lineage aggregate` writes. */
const GROUP_COLUMNS = ["group", "lineage_group"];

/**
 * Each sample's group, for the `groupBy` of `countAlleles`. The table has the columns `sample_id` (or `Run`) and `group`
 * (or `lineage_group`). A sample that is in two groups is refused.
 */
export async function readGroups(input: Input, options: TableReadOptions = {}): Promise<Map<string, string>> {
  checkOptions("readGroups", options);
  return withTable(input, { ...options, header: GROUP_COLUMNS }, async (table) => {
    const columns = [table.column(...ID_COLUMNS), table.column(...GROUP_COLUMNS)];
    const groups = new Map<string, string>();
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        const [id, group] = columns.map((column) => rows.cell(row, column).trim());
        const place = { file: table.name, line: rows.line(row) };
        refuseWideRow(table, rows, row);
        refuseCutRow(table, rows, row);
        if ((groups.get(id) ?? group) !== group) {
          throw new HaplokitError("HAPLOKIT_DATASET_REPEATED_ID", `sample ${quote(id)} is in two groups`, place);
        }
        if (groups.set(id, group).size > MAX_SAMPLES) throw tooLarge("the table", MAX_SAMPLES, "samples", place);
      }
    }
    if (groups.size === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no samples", { file: table.name });
    return groups;
  });
}

/** The ids of a list that has one a line, in its order, for the option `samples`. Its header may be `sample_id`. */
export async function readSampleIds(input: Input, options: TableReadOptions = {}): Promise<string[]> {
  checkOptions("readSampleIds", options);
  const ids = await readList(input, { ...options, header: /^sample[ _]?ids?$/i });
  if (ids.length > 0) return ids;
  throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no ids", { file: options.name ?? inputName(input) });
}
