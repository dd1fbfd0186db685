import { isBuiltin } from "node:module";
import { exportEntries, type Package, SOURCE_CONDITION } from "@haplokit-tools/build/workspace";
import { build, type Plugin } from "esbuild";

const isForNode = (specifier: string): boolean => specifier === "@haplokit/cli" || specifier.endsWith("/node");

/** Bundles each portable export for a browser, with its dependencies and lazy imports, and lists the Node modules met. */
export async function portabilityProblems(packages: Package[]): Promise<string[]> {
  const problems: string[] = [];
  for (const { specifier, source } of packages.flatMap(exportEntries)) {
    if (isForNode(specifier)) continue;
    const findNodeModules: Plugin = {
      name: "find-node-modules",
      setup: (bundler) =>
        bundler.onResolve({ filter: /^[a-z]/ }, ({ path, importer }) => {
          if (!isBuiltin(path)) return undefined;
          problems.push(`${specifier} reaches ${path} through ${importer}`);
          return { external: true };
        }),
    };
    await build({
      entryPoints: [source],
      bundle: true,
      write: false,
      format: "esm",
      platform: "browser",
      conditions: [SOURCE_CONDITION],
      plugins: [findNodeModules],
      logLevel: "error",
    });
  }
  return problems;
}
