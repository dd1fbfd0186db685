import { accessSync, constants } from "node:fs";
import path from "node:path";

/** The first of `names` on the PATH. If there is none, it says what is skipped for want of it. */
export function findProgram(names: readonly string[], skipped: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = names.flatMap((name) => folders.map((folder) => path.resolve(folder, name))).find(isExecutable);
  if (!found) process.stderr.write(`SKIPPED: ${skipped}, because ${names[0]} is not installed.\n`);
  return found;
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
