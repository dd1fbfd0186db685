import { fileSource } from "@haplokit/io/node";
import type { DumpOptions, LoadOptions } from "@haplokit/tables";
import { writeTablesFile } from "@haplokit/tables/node";
import { TreeSequence } from "../tree-sequence.ts";

/** Reads a .trees or .tsz file. `-` is standard input. */
export function readTreeSequenceFile(path: string, options: LoadOptions = {}): Promise<TreeSequence> {
  return TreeSequence.load(fileSource(path), options);
}

/** Writes a file that appears only once it is whole. By default a name that ends in `.tsz` gets that format. */
export function writeTreeSequenceFile(ts: TreeSequence, path: string, options: DumpOptions = {}): Promise<void> {
  return writeTablesFile(ts.tables, path, options);
}
