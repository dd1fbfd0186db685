import { fileSource, writeFiles } from "@haplokit/io/node";
import type { LoadOptions } from "../files/load-options.ts";
import { checkOptions } from "../option-keys.ts";
import { type DumpOptions, TableCollection } from "../table-collection.ts";

/** Reads a .trees or .tsz file. `-` is standard input. */
export function readTablesFile(path: string, options: LoadOptions = {}): Promise<TableCollection> {
  return TableCollection.load(fileSource(path), options);
}

/** Writes a file that appears only once it is whole. By default a name that ends in `.tsz` gets that format. */
export async function writeTablesFile(tables: TableCollection, path: string, options: DumpOptions = {}): Promise<void> {
  const { format = path.toLowerCase().endsWith(".tsz") ? "tsz" : "trees", signal } = checkOptions(
    "writeTablesFile",
    options,
  );
  return writeFiles({ signal }, async (outputs) => tables.dump(await outputs.open(path), { ...options, format }));
}
