import type { MetadataColumn } from "./values.ts";

/** By code point, as Python sorts. `<` would put characters past U+FFFF before some that come earlier. */
export function compareText(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}

/** Missing numbers come last. */
function compareItems(a: MetadataColumn[number], b: MetadataColumn[number]): number {
  if (a === b) return 0;
  if (typeof a === "string") return compareText(a, b as string);
  return Number(a) - Number(b) || Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

/** Sorts stably by the first column, then by the next. */
export function sortSamples(samples: Int32Array, columns: MetadataColumn[]): Int32Array {
  return samples.toSorted((a, b) => {
    for (const column of columns) {
      const order = compareItems(column[a], column[b]);
      if (order !== 0) return order;
    }
    return 0;
  });
}
