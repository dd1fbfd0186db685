import { type ErrorDetails, HaplokitError } from "@haplokit/core";
import { listed, quote } from "@haplokit/core/internal";
import { withoutInvisible } from "../text/invisible.ts";

const MAX_LISTED = 30;

/** A column's name without the differences that people do not mean: case, spaces, hyphens and underscores. */
export function columnKey(name: string): string {
  return withoutInvisible(name)
    .normalize()
    .toLowerCase()
    .replace(/[\s_\u2010-\u2013-]+/g, "");
}

/** The commonest of `widths`, the larger on a tie, and how often it occurs. */
export function commonest(widths: number[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, count };
}

/** Finds columns by their names. `place` is the header's. */
export function columnLookup(columns: readonly string[], place: ErrorDetails) {
  const byName = indexesOf(columns);
  const byKey = indexesOf(columns.map(columnKey));
  const findColumn = (...names: string[]): number | undefined => {
    for (const name of names) {
      const found = byName.get(name) ?? byKey.get(columnKey(name));
      if (found?.length === 1) return found[0];
      if (found)
        throw new HaplokitError("HAPLOKIT_TABLE_REPEATED_COLUMN", `two columns are named ${quote(name)}`, place);
    }
    return undefined;
  };
  const column = (...names: string[]): number => {
    const index = findColumn(...names);
    if (index !== undefined) return index;
    throw new HaplokitError("HAPLOKIT_TABLE_NO_COLUMN", `there is no column ${names.map(quote).join(" or ")}`, {
      ...place,
      hint: `The columns are ${listed(columns, MAX_LISTED)}.`,
    });
  };
  return { findColumn, column };
}

function indexesOf(names: readonly string[]): Map<string, number[]> {
  const indexes = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    const found = indexes.get(name);
    if (found) found.push(index);
    else indexes.set(name, [index]);
  }
  return indexes;
}
