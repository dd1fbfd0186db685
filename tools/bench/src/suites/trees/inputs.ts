import path from "node:path";
import { Random } from "@haplokit/core";
import type { TableCollection } from "@haplokit/tables";
import { rowIds } from "@haplokit/tables/internal/rows";
import { readTablesFile, writeTablesFile } from "@haplokit/tables/node";
import type { BenchContext } from "../../suite.ts";
import { simulate } from "./simulate.ts";

export interface Inputs {
  file: string;
  /** The same tables with their edges in a random order. */
  shuffled: string;
  numEdges: number;
  description: string;
}

const SITES_PER_TREE = 1.37;

export async function save(tables: TableCollection, name: string, { scratch }: BenchContext): Promise<Inputs> {
  const [file, shuffled] = [name, `${name}-shuffled`].map((stem) => path.join(scratch, `${stem}.trees`));
  const { nodes, edges, sites } = tables;
  const description = `${nodes.samples().length} samples, ${tables.treeLayout().breakpoints.length - 1} trees, ${edges.numRows} edges, ${sites.numRows} sites`;
  await writeTablesFile(tables, file);
  edges.arrange(new Random(1).shuffle(rowIds(edges.numRows)));
  await writeTablesFile(tables, shuffled);
  return { file, shuffled, numEdges: edges.numRows, description };
}

const made = (numSamples: number, numTrees: number) =>
  simulate({ numSamples, numTrees, numSites: numTrees * SITES_PER_TREE });

export async function mainInputs(context: BenchContext): Promise<Inputs> {
  const { data, scale } = context;
  return save(
    data ? await readTablesFile(path.join(data, "sim-20k.trees.gz")) : made(20_000, 77_600 * scale),
    "main",
    context,
  );
}

/** The same samples on two lengths of genome, the second with about ten times the edges. */
export async function growthInputs(context: BenchContext): Promise<Inputs[]> {
  const sizes = [6_500 * context.scale, 75_000 * context.scale];
  return [await save(made(2_000, sizes[0]), "small", context), await save(made(2_000, sizes[1]), "large", context)];
}
