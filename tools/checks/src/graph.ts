import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import path from "node:path";
import { exportEntries, isRepeatedByMetaPackage, type Package, sourceFiles } from "@haplokit-tools/build/workspace";
import ts from "typescript";

/** What each package may use. It may also use whatever those may. */
const USES: Record<string, string[]> = {
  core: [],
  codecs: ["core"],
  io: ["codecs"],
  zarr: ["io"],
  reports: ["io"],
  recmap: ["io"],
  tables: ["zarr"],
  trees: ["tables"],
  stats: ["trees"],
  topology: ["trees"],
  gig: ["tables"],
  simulate: ["gig", "recmap"],
  draw: ["trees", "gig"],
  nomenclature: ["io"],
  taxonomy: ["nomenclature"],
  reads: ["io"],
  trim: ["reads", "reports"],
  mapper: ["reads"],
  consensus: ["mapper", "reports"],
  spikein: ["mapper", "reports"],
  clades: ["reads"],
  dataset: ["reads", "zarr"],
  dashboard: ["reports", "taxonomy"],
  pipeline: ["trim", "consensus", "spikein", "dataset", "dashboard"],
  cli: ["pipeline", "clades", "stats", "topology", "simulate", "draw"],
  haplokit: ["cli"],
};

const SCOPE = "@haplokit/";
const META_PACKAGE = "haplokit";

const shortName = (name: string): string => name.replace(SCOPE, "");
const packageOf = (specifier: string): string => specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
const mayUse = (user: string, used: string): boolean => USES[user].some((next) => next === used || mayUse(next, used));

const BASE = ["core", "codecs", "io", "zarr", "reports"];

/** Whether one uses the other, or they are of one family: both stand on the same package above the base. */
export function areRelated(...pair: [Package, Package]): boolean {
  const [a, b] = pair.map(({ manifest }) => shortName(manifest.name));
  const standsOn = (user: string, used: string) => user === used || mayUse(user, used);
  const shared = Object.keys(USES).filter((name) => standsOn(a, name) && standsOn(b, name));
  return shared.some((name) => name === a || name === b || !BASE.includes(name));
}

/** Imports of types and lazy imports count too. */
function importsOf(file: string): string[] {
  return ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
}

export function graphProblems(packages: Package[]): string[] {
  const specifiers = new Set(packages.flatMap(exportEntries).map(({ specifier }) => specifier));
  return packages.flatMap((pkg) => {
    const { name } = pkg.manifest;
    if (!(shortName(name) in USES)) return [`${name} has no place in the package graph`];
    return [
      ...importProblems(pkg, specifiers),
      ...importCircles(pkg),
      ...(name === META_PACKAGE ? missingSubpaths(specifiers) : []),
    ];
  });
}

function* importProblems(pkg: Package, specifiers: Set<string>): Generator<string> {
  const { name, dependencies = {}, peerDependencies = {} } = pkg.manifest;
  const unused = new Set(Object.keys(dependencies));
  for (const file of sourceFiles(pkg)) {
    for (const specifier of importsOf(file)) {
      const fault = (text: string) => `${name}: ${path.relative(pkg.folder, file)} imports ${specifier}, ${text}`;
      if (specifier.startsWith(".")) {
        const target = path.resolve(path.dirname(file), specifier);
        if (path.relative(pkg.folder, target).startsWith("..")) yield fault("which is outside the package");
      } else if (!isBuiltin(specifier)) {
        const used = packageOf(specifier);
        const isOurs = used.startsWith(SCOPE) || used === META_PACKAGE;
        unused.delete(used);
        if (isOurs && !mayUse(shortName(name), shortName(used))) yield fault("against the package graph");
        else if (isOurs && !specifiers.has(specifier)) yield fault("which is not an export");
        else if (!(used in dependencies || used in peerDependencies))
          yield fault("which is not among its dependencies");
      }
    }
  }
  for (const dependency of unused) yield `${name} depends on ${dependency} and never imports it`;
}

function* importCircles(pkg: Package): Generator<string> {
  const unvisited = new Set(sourceFiles(pkg));
  function* visit(file: string, importers: string[]): Generator<string> {
    if (importers.includes(file)) {
      const circle = [...importers.slice(importers.indexOf(file)), file].map((each) => path.relative(pkg.folder, each));
      yield `${pkg.manifest.name}: the imports go round in a circle: ${circle.join(" → ")}`;
    }
    if (!unvisited.delete(file)) return;
    for (const specifier of new Set(importsOf(file))) {
      if (specifier.startsWith(".")) yield* visit(path.resolve(path.dirname(file), specifier), [...importers, file]);
    }
  }
  for (const file of unvisited) yield* visit(file, []);
}

function missingSubpaths(specifiers: Set<string>): string[] {
  return [...specifiers]
    .filter(isRepeatedByMetaPackage)
    .map((specifier) => specifier.slice(1))
    .filter((subpath) => !specifiers.has(subpath))
    .map((subpath) => `the meta-package does not export ${subpath}: run pnpm meta`);
}
