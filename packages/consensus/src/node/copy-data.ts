import { mkdir, readFile } from "node:fs/promises";
import path from "node:path";
import { fileError } from "@haplokit/io/internal/node";
import { writeFiles } from "@haplokit/io/node";

export interface DataFile {
  /** Its place in a `schemeDir`. */
  name: string;
  path: string;
}

/** Copies the files into `outdir`, all or none, and gives the copies. Without `outdir` it gives the files. */
export async function copyData(
  files: DataFile[],
  { outdir, signal }: { outdir?: string; signal?: AbortSignal },
): Promise<DataFile[]> {
  if (outdir === undefined) return files;
  const copies = files.map((file) => ({ ...file, copy: path.join(outdir, file.name) }));
  for (const folder of new Set([outdir, ...copies.map(({ copy }) => path.dirname(copy))])) {
    await mkdir(folder, { recursive: true }).catch((error) => Promise.reject(fileError(error, "write", folder)));
  }
  await writeFiles({ inputs: files.map((file) => file.path), signal }, async (outputs) => {
    for (const file of copies) {
      const bytes = await readFile(file.path).catch((error) => Promise.reject(fileError(error, "read", file.path)));
      await (await outputs.open(file.copy, { compression: false })).write(bytes);
    }
  });
  return copies.map(({ name, copy }) => ({ name, path: copy }));
}
