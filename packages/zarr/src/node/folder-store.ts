import { existsSync } from "node:fs";
import { readdir, readFile, stat } from "node:fs/promises";
import path from "node:path";
import { quote } from "@haplokit/core/internal";
import { fileError } from "@haplokit/io/internal/node";
import { keyIn, NODE } from "../documents.ts";
import { damaged } from "../faults.ts";
import { checkFileSize } from "../limits.ts";
import type { Store } from "../stores/store.ts";

/** The store in a folder. */
export function folderStore(folder: string): Required<Store> {
  async function read(key: string, maxBytes?: number): Promise<Uint8Array> {
    const file = path.join(folder, key);
    const stats = await stat(file);
    if (!stats.isFile()) throw damaged(`${quote(key)} is not a file`);
    checkFileSize(key, stats.size, maxBytes);
    return readFile(file);
  }

  async function list(group: string): Promise<string[]> {
    const parent = path.join(folder, group);
    const names: string[] = [];
    for (const entry of await readdir(parent, { withFileTypes: true }).catch(failure(parent))) {
      if (entry.isFile() || entry.name.startsWith(".")) continue;
      const has = (file: string) => existsSync(path.join(parent, entry.name, file));
      const name = keyIn(group, entry.name);
      if (has(".zarray") || has(NODE)) names.push(name);
      // A link is not followed any further, since it may lead back here.
      if (entry.isDirectory() && (has(".zgroup") || has(NODE))) names.push(...(await list(name)));
    }
    return names;
  }

  return {
    name: folder,
    get: (key, { maxBytes } = {}) =>
      read(key, maxBytes)
        .catch(unlessAbsent)
        .catch(failure(path.join(folder, key))),
    list: () => list(""),
  };
}

function unlessAbsent(error: NodeJS.ErrnoException): undefined {
  if (error.code === "ENOENT" || error.code === "ENOTDIR") return undefined;
  throw error;
}

function failure(file: string): (error: unknown) => never {
  return (error) => {
    throw fileError(error, "read", file);
  };
}
