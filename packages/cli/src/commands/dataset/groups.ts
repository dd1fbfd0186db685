import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { openTable } from "@haplokit/io";
import { refuseWideRow } from "@haplokit/io/internal";
import { fileSource } from "@haplokit/io/node";
import type { Context } from "../../context.ts";

/** The second is what `haplokit lineage aggregate` writes. */
const GROUP_COLUMNS = ["group", "lineage_group"];
/** As many as a dataset can have samples. */
const MAX_SAMPLES = 16_000_000;

/** Each sample's group, from a table. */
export async function readGroups(
  file: string,
  { encoding, maxSamples = MAX_SAMPLES }: { encoding?: string; maxSamples?: number },
  { task }: Context,
): Promise<Map<string, string>> {
  const table = await openTable(fileSource(file), { header: GROUP_COLUMNS, encoding, onWarning: task.onWarning });
  try {
    const columns = [table.column("sample_id", "Run"), table.column(...GROUP_COLUMNS)];
    const groups = new Map<string, string>();
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        const [id, group] = columns.map((column) => rows.cell(row, column).trim());
        const place = { file: table.name, line: rows.line(row) };
        refuseWideRow(table, rows, row);
        if ((groups.get(id) ?? group) !== group) {
          throw new HaplokitError("HAPLOKIT_DATASET_REPEATED_ID", `sample ${quote(id)} is in two groups`, place);
        }
        if (groups.set(id, group).size > maxSamples) throw tooLarge("the table", maxSamples, "samples", place);
      }
    }
    if (groups.size === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there are no samples", { file: table.name });
    return groups;
  } finally {
    await table.close();
  }
}
