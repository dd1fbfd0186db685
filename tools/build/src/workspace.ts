import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** The export condition under which the workspace's own tools read a package's source instead of its build. */
export const SOURCE_CONDITION = "@haplokit/source";

export interface Manifest {
  name: string;
  version?: string;
  private?: boolean;
  description?: string;
  keywords?: string[];
  license?: string;
  engines?: { node?: string };
  scripts?: Record<string, string>;
  exports?: Record<string, string | Record<string, string>>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  folder: string;
  manifest: Manifest;
}

export interface ExportEntry {
  /** What users import, such as `@haplokit/io/node`. */
  specifier: string;
  source: string;
  /** Relative to the package. */
  types: string;
  /** The built file's name under `dist`, without its extension. */
  output: string;
}

export function readPackage(folder: string): Package {
  return { folder, manifest: JSON.parse(readFileSync(path.join(folder, "package.json"), "utf8")) };
}

export function publishedPackages(root = ROOT): Package[] {
  const parent = path.join(root, "packages");
  return readdirSync(parent)
    .map((name) => path.join(parent, name))
    .filter((folder) => existsSync(path.join(folder, "package.json")))
    .map(readPackage);
}

/** The exports that are code. One without conditions is data, and needs no build. */
export function exportEntries({ folder, manifest }: Package): ExportEntry[] {
  const modules = Object.entries(manifest.exports ?? {}).flatMap(([subpath, targets]) =>
    typeof targets === "string" ? [] : { subpath, targets },
  );
  return modules.map(({ subpath, targets }) => ({
    specifier: path.posix.join(manifest.name, subpath),
    source: path.join(folder, targets[SOURCE_CONDITION]),
    types: targets.types,
    output: path.posix.relative("dist", targets.default).replace(/\.js$/, ""),
  }));
}

export function sourceFiles({ folder }: Package): string[] {
  return ["src", "bin"]
    .map((name) => path.join(folder, name))
    .filter(existsSync)
    .flatMap((parent) =>
      readdirSync(parent, { recursive: true, encoding: "utf8" }).map((file) => path.join(parent, file)),
    )
    .filter((file) => /\.[jt]s$/.test(file));
}

/** Each `NAME-worker.ts` is built to `NAME-worker.js`, beside the code that starts it by that name. */
export function workerEntries(pkg: Package): Record<string, string> {
  const workers = sourceFiles(pkg).filter((file) => file.endsWith("-worker.ts"));
  return Object.fromEntries(workers.map((file) => [path.basename(file, ".ts"), file]));
}

/** What our packages share among themselves. It is no part of the API, so they depend on each other's exact versions. */
export const isInternal = (specifier: string): boolean => specifier.split("/").includes("internal");

export const publicEntries = (pkg: Package): ExportEntry[] =>
  exportEntries(pkg).filter(({ specifier }) => !isInternal(specifier));

/** The meta-package repeats each library's public exports. */
export function isRepeatedByMetaPackage(specifier: string): boolean {
  return specifier.startsWith("@haplokit/") && specifier !== "@haplokit/cli" && !isInternal(specifier);
}
