/**
 * Graphs by path.
 *
 * ```ts
 * import { dump, load } from "@haplokit/gig/node";
 *
 * const graph = await load("ancestry.gig");
 * await dump(graph.sampleResolve(), "resolved.gig");
 * ```
 *
 * @module
 */
export { dump, load } from "./paths.ts";
