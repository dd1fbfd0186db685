import { expect, test } from "vitest";
import { fuzz, savedTableForms } from "#testing";
import { openTable, readLines } from "../src/index.ts";
import { DateColumn } from "../src/internal/table.ts";
import { parseJson } from "../src/internal/text.ts";

test("damaged tables, with their numbers and dates", async () => {
  const clean = "sample,depth,date\nZoë,1234.5,2024-03-05\n__proto__,-2e-3,13 Mar 24\n";
  const samples = savedTableForms(clean).map(([, bytes]) => bytes);
  const words = ["sample,depth,date\n", "sep=;\n", '="', '""', "\ufeff", "\u200b", "\xa0", "\x1a", "|", "1,234", "/"];
  const read = async (bytes) => {
    if (bytes[0] !== "P".charCodeAt(0)) await readLines(bytes);
    for (const options of [{ header: false, spaces: true, comment: "#" }, {}, { header: ["date"] }]) {
      const table = await openTable(bytes, options);
      const dates = new DateColumn(table, table.findColumn("date") ?? 99);
      for await (const rows of table) {
        for (let row = 0; row < rows.count; row++) {
          for (const [column, cell] of rows.cells(row).entries()) {
            expect(cell.length).toBeLessThanOrEqual(rows.text(row).length);
            expect(Math.abs(rows.number(row, column))).not.toBe(Infinity);
          }
          dates.add(rows, row);
        }
      }
      dates.resolve();
    }
  };
  await fuzz(samples, read, { words });
});

test("damaged JSON", () =>
  fuzz(['{"a": [1, {"__proto__": {"b": "\\"]"}}], "c": null}'], (bytes) =>
    parseJson(Buffer.from(bytes).toString(), "HAPLOKIT_FILE_FORMAT"),
  ));
