/**
 * Graphs by path.
 *
 * ```ts
 * import { readGraphFile, writeGraphFile } from "@haplokit/gig/node";
 *
 * const graph = await readGraphFile("ancestry.gig");
 * await writeGraphFile(graph.sampleResolve(), "resolved.gig");
 * ```
 *
 * @module
 */
// Older names.
export { readGraphFile, readGraphFile as load, writeGraphFile, writeGraphFile as dump } from "./paths.ts";
