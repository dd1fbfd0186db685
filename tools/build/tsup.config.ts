// The one build configuration. Every package runs it from its own folder, and its package.json says what to build.
import { fileURLToPath } from "node:url";
import { defineConfig } from "tsup";
import { writeDeclarations } from "./src/declarations.ts";
import { compileKernels } from "./src/kernels.ts";
import { exportEntries, readPackage, workerEntries } from "./src/workspace.ts";

export default defineConfig(async () => {
  const pkg = readPackage(process.cwd());
  await compileKernels(pkg.folder);
  const exported = Object.fromEntries(exportEntries(pkg).map(({ output, source }) => [output, source]));
  return {
    entry: { ...exported, ...workerEntries(pkg) },
    format: "esm",
    target: "es2023",
    tsconfig: fileURLToPath(new URL("../../tsconfig.base.json", import.meta.url)),
    sourcemap: true,
    clean: true,
    removeNodeProtocol: false,
    // It cannot be loaded lazily, and its nine modules would add a twentieth to the start of every tree job.
    noExternal: ["@cfworker/json-schema"],
    onSuccess: async () => (pkg.manifest.private ? undefined : writeDeclarations(pkg)),
    esbuildOptions(options) {
      options.sourcesContent = false;
    },
  };
});
