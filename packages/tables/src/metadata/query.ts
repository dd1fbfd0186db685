import { invalidOption } from "@haplokit/core/internal";
import { deepEqual, isObject, parseJson } from "./json.ts";

export type MetadataPredicate = (metadata: Record<string, unknown>, id: number) => unknown;

/**
 * Which metadata to select: a predicate, or an object whose keys must all be there with equal values. Lists and nested
 * objects compare whole; a dotted key such as `place.country` or `labels.0` reaches inside them.
 * `jmespath` from `@haplokit/tables/jmespath` turns an expression into a predicate.
 */
export type MetadataQuery = MetadataPredicate | { readonly [path: string]: unknown };

export function matcherOf(query: MetadataQuery): MetadataPredicate {
  if (typeof query === "function") return query;
  if (!isObject(query)) {
    throw invalidOption(
      "a metadata query must be an object or a function",
      'Use { name: "YRI" }, or jmespath("name == \'YRI\'") from @haplokit/tables/jmespath.',
    );
  }
  const conditions = Object.entries(query);
  return (metadata) =>
    conditions.every(([path, wanted]) => {
      const found = metadataAt(metadata, path);
      return found !== undefined && deepEqual(found, wanted);
    });
}

export function equalsJson(value: unknown, text: string): boolean {
  try {
    return /^[[{]/.test(text) && deepEqual(value, parseJson(text));
  } catch {
    return false;
  }
}

/** The value at a dotted path, or undefined. A key that itself holds dots is found too, the longest first. */
export function metadataAt(metadata: unknown, path: string): unknown {
  if (!isObject(metadata) && !Array.isArray(metadata)) return undefined;
  for (let end = path.length; end >= 0; end = end === 0 ? -1 : path.lastIndexOf(".", end - 1)) {
    const key = path.slice(0, end);
    if (!Object.prototype.propertyIsEnumerable.call(metadata, key)) continue;
    const member = (metadata as Record<string, unknown>)[key];
    const found = end === path.length ? member : metadataAt(member, path.slice(end + 1));
    if (found !== undefined) return found;
  }
  return undefined;
}

/** The value at `path` as a label. Undefined for none, and for a list or an object. */
export function metadataTextAt(metadata: unknown, path: string): string | undefined {
  const value = metadataAt(metadata, path);
  return value === undefined || typeof value === "object" ? undefined : String(value);
}
