// Bundles a built export for a browser as a user's Vite would, with no configuration.
import path from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Rollup } from "vite";

export interface Bundle {
  /** Gzipped bytes that importing everything loads at once. */
  atImport: number;
  /** Gzipped bytes that load only when they are used, such as codecs. */
  onDemand: number;
  problems: string[];
}

/** `root` is a folder from which `specifier` can be imported. */
export async function bundleForBrowser(specifier: string, root: string): Promise<Bundle> {
  const problems: string[] = [];
  const entry = path.join(root, "entry.js");
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? `export * from "${specifier}";` : null),
      },
    ],
    build: { write: false, rollupOptions: { input: entry, preserveEntrySignatures: "strict" } },
  })) as Rollup.RollupOutput;

  const eager = new Set([output[0].fileName]);
  for (const name of eager) {
    const file = output.find(({ fileName }) => fileName === name);
    if (file?.type === "chunk") for (const imported of file.imports) eager.add(imported);
  }
  const bundle = { atImport: 0, onDemand: 0, problems };
  for (const file of output) {
    const bytes = gzipSync(file.type === "chunk" ? file.code : file.source).length;
    bundle[eager.has(file.fileName) ? "atImport" : "onDemand"] += bytes;
    // Vite puts this in the place of a Node module.
    if (file.type === "chunk" && file.moduleIds.some((id) => id.includes("__vite-browser-external"))) {
      problems.push(`${specifier} needs a shim for a Node module`);
    }
  }
  return bundle;
}
