// Gives the meta-package a subpath for each export of each library. Run it as `pnpm meta` after adding one.
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import {
  exportEntries,
  isRepeatedByMetaPackage,
  publishedPackages,
  ROOT,
  readPackage,
  SOURCE_CONDITION,
} from "./workspace.ts";

const { folder, manifest } = readPackage(path.join(ROOT, "packages/haplokit"));
const scoped = publishedPackages().filter((pkg) => pkg.folder !== folder);
const targets = (file: string) => ({
  [SOURCE_CONDITION]: `./src/${file}.ts`,
  types: `./dist/types/${file}.d.ts`,
  default: `./dist/${file}.js`,
});

manifest.dependencies = Object.fromEntries(scoped.map((pkg) => [pkg.manifest.name, "workspace:*"]));
manifest.exports = { ".": targets("index") };
mkdirSync(path.join(folder, "src"), { recursive: true });
for (const { specifier } of scoped.flatMap(exportEntries)) {
  if (!isRepeatedByMetaPackage(specifier)) continue;
  const subpath = specifier.replace("@haplokit/", "");
  const file = subpath.replaceAll("/", "-");
  manifest.exports[`./${subpath}`] = targets(file);
  writeFileSync(path.join(folder, "src", `${file}.ts`), `export * from "${specifier}";\n`);
}
writeFileSync(path.join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
