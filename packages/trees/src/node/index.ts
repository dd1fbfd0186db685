/**
 * Tree sequences by path.
 *
 * ```ts
 * import { dump, load } from "@haplokit/trees/node";
 *
 * const ts = await load("chr22.trees");
 * await dump(ts.simplify([0, 1, 2, 3]), "four.tsz");
 * ```
 *
 * @module
 */
export { dump, load } from "./paths.ts";
