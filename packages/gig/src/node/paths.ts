import { fileSource, writeFiles } from "@haplokit/io/node";
import type { LoadOptions } from "@haplokit/tables";
import type { Graph } from "../graph.ts";
import { type GraphTables, readGraph } from "../graph.ts";
import { checkOptions } from "../option-keys.ts";

/** Reads a .gig file and checks it. `-` is standard input. */
export function readGraphFile(path: string, options: LoadOptions = {}): Promise<Graph> {
  return readGraph(fileSource(path), options);
}

/** Writes a .gig file that appears only once it is whole. A name that ends in `.gz` compresses it. */
export async function writeGraphFile(
  graph: Graph | GraphTables,
  path: string,
  options: { signal?: AbortSignal } = {},
): Promise<void> {
  const { signal } = checkOptions("writeGraphFile", options);
  return writeFiles({ signal }, async (outputs) => graph.dump(await outputs.open(path)));
}
