/**
 * Graphs by path.
 *
 * ```ts
 * import { dump, load } from "@haplokit/gig/node";
 *
 * const graph = await load("in.gig");
 * await dump(graph.sampleResolve(), "out.gig");
 * ```
 *
 * @module
 */
export { dump, load } from "./paths.ts";
