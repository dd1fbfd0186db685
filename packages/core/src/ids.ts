declare const kind: unique symbol;

/**
 * A row number that remembers its table: an `Id<"site">` cannot be passed for an `Id<"node">`.
 * A plain number fits either, so literals and values from typed arrays need no cast.
 */
export type Id<Kind extends string> = number & { readonly [kind]?: Kind };

/** The id that points at no row. */
export const NULL_ID = -1;
