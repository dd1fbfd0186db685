/**
 * Tree sequences by path.
 *
 * ```ts
 * import { readTreeSequenceFile, writeTreeSequenceFile } from "@haplokit/trees/node";
 *
 * const ts = await readTreeSequenceFile("chr22.trees");
 * await writeTreeSequenceFile(ts.simplify([0, 1, 2, 3]), "four.tsz");
 * ```
 *
 * @module
 */
// Older names.
export {
  readTreeSequenceFile,
  readTreeSequenceFile as load,
  writeTreeSequenceFile,
  writeTreeSequenceFile as dump,
} from "./paths.ts";
