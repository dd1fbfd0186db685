// The first rows of a table, from which its layout is worked out.
import { RowBatch } from "./row-batch.ts";
import { type Dialect, splitRows } from "./split-rows.ts";

export const SAMPLE_ROWS = 100;

export function sampleOf(text: string, dialect: Dialect): string[][] {
  const rows = new RowBatch(splitRows(text, 1, dialect, SAMPLE_ROWS));
  return Array.from({ length: rows.count }, (_, row) => rows.cells(row));
}

/** The commonest of `widths`, the larger on a tie, and how often it occurs. */
export function commonest(widths: number[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, count };
}
