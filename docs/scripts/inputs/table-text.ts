export function tableText(rows: (string | number)[][], delimiter = "\t"): string {
  return rows.map((row) => `${row.join(delimiter)}\n`).join("");
}
