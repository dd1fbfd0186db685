import { expect, test } from "vitest";
import { openTable, textSource } from "../src/index.ts";
import { DateColumn } from "../src/internal/table.ts";

async function read(cells, order) {
  const table = await openTable(textSource(`id\tdate\n${cells.map((cell) => `x\t${cell}\n`).join("")}`, "t.tsv"));
  const column = new DateColumn(table, 1, { order });
  const ids = [];
  for await (const rows of table) for (let row = 0; row < rows.count; row++) ids.push(column.add(rows, row));
  const dates = column.resolve();
  return ids.map((id) => Object.values(dates[id]).join("-"));
}

test.each([
  "2024-03-05",
  "2024/3/5",
  "20240305",
  " 2024.03.05 ",
  "2024-03-05T23:10:00-08:00",
  "2024-03-05 0:00",
  "5 March 2024",
  "05-Mar-24",
  "Mar 5, 2024",
  "Tuesday, March 5th, 2024",
  "2024年3月5日",
])("%s is the 5th of March", async (cell) => {
  expect(await read([cell])).toEqual(["2024-3-5"]);
});

test("keeps what is known of a vague date", async () => {
  const cells = ["2024-03", "2024-03-XX", "March 2024", "2024", "2024-XX-XX", "", "?", "not collected"];
  expect(await read(cells)).toEqual(["2024-3", "2024-3", "2024-3", "2024", "2024", "", "", ""]);
});

test("a later row settles whether the day comes first", async () => {
  expect(await read(["01/02/2024", "13/02/2024"])).toEqual(["2024-2-1", "2024-2-13"]);
  expect(await read(["1/2/24", "2/13/24"])).toEqual(["2024-1-2", "2024-2-13"]);
  expect(await read(["01/02/2024"], "mdy")).toEqual(["2024-1-2"]);
});

test("never guesses", async () => {
  await expect(read(["03/03/2024", "01/02/2024"])).rejects.toThrow(/t.tsv, line 3: .*`dateOrder`/);
  await expect(read(["13/02/2024", "02/14/2024"])).rejects.toThrow(/line 3: .*day first.*line 2/);
  for (const cell of ["2023-02-29", "45123", "Mar-24", "soon"])
    await expect(read([cell])).rejects.toThrow(/not a date/);
});

test("tells a last row that has no line end", async () => {
  const ends = [];
  for await (const rows of await openTable(textSource("a,b\n1,2\n3"))) {
    for (let row = 0; row < rows.count; row++) ends.push(rows.isUnterminated(row));
  }
  expect(ends).toEqual([false, true]);
});

test.each(["5. März 2024", "05-mars-24", "5 de marzo de 2024", "05MAR2024", "20240305T101500Z", "\u200e2024-03-05"])(
  "%s is the 5th of March too",
  async (cell) => {
    expect(await read([cell])).toEqual(["2024-3-5"]);
  },
);

test("a spreadsheet's empty date is none, and proves no order", async () => {
  expect(await read(["00/01/1900", "1/0/1900", "0000-00-00"])).toEqual(["", "", ""]);
});

test("says why a number or a short year is not read", async () => {
  await expect(read(["45356"])).rejects.toThrow(/count of days/);
  await expect(read(["2024.5"])).rejects.toThrow(/decimal years/);
  await expect(read(["5 jui 2024"])).rejects.toThrow(/not a date/);
  await expect(read(["24-03-05"])).rejects.toThrow(/year first or last/);
  expect(await read(["24-03-05"], "dmy")).toEqual(["2005-3-24"]);
  expect(await read(["03-24-05"])).toEqual(["2005-3-24"]);
});
