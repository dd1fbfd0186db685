import { mkdirSync, rmdirSync } from "node:fs";
import path from "node:path";
import { fileError } from "@haplokit/io/internal/node";

/** Makes the folders that `files` go in, and takes those that it made away again if `work` fails. */
export async function withFolders<Result>(files: readonly string[], work: () => Promise<Result>): Promise<Result> {
  const made: string[] = [];
  try {
    for (const folder of new Set(files.map((file) => path.resolve(path.dirname(file))))) {
      try {
        const top = mkdirSync(folder, { recursive: true });
        for (let each = folder; top && each.startsWith(top); each = path.dirname(each)) made.push(each);
      } catch (error) {
        throw fileError(error, "write", folder);
      }
    }
    return await work();
  } catch (error) {
    for (const folder of made.sort((a, b) => b.length - a.length)) {
      try {
        rmdirSync(folder);
      } catch {
        // Something else has put a file in it.
      }
    }
    throw error;
  }
}
