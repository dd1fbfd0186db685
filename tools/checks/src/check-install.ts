// Installs the built packages from their tarballs, outside the checkout, and uses them as a new user would.
// With --git it also installs the last commit by its git URL, which builds everything again and takes minutes.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { exportEntries, type Package, publishedPackages, ROOT } from "@haplokit-tools/build/workspace";
import { conclude } from "./conclude.ts";
import { run } from "./nested-run.ts";

const scratch = mkdtempSync(path.join(os.tmpdir(), "haplokit-install-"));
const packages = publishedPackages();

const tarballOf = ({ manifest }: Package) => path.join(scratch, `${manifest.name.replace(/\W/g, "")}.tgz`);

/** A new project. Each of our packages that it turns out to need comes from its tarball, as if from a registry. */
function install(name: string, spec: string): string {
  const folder = path.join(scratch, name);
  const overrides = packages
    .filter((pkg) => tarballOf(pkg) !== spec)
    .map((pkg) => [pkg.manifest.name, `file:${tarballOf(pkg)}`]);
  mkdirSync(folder);
  writeFileSync(
    path.join(folder, "package.json"),
    JSON.stringify({ private: true, overrides: Object.fromEntries(overrides) }),
  );
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", "--loglevel=error", spec);
  return folder;
}

function named(name: string): Package {
  const found = packages.find(({ manifest }) => manifest.name === name);
  if (!found) throw new Error(`there is no package ${name}`);
  return found;
}

function demoProblems(folder: string): string[] {
  run(folder, path.join(folder, "node_modules/.bin/haplokit"), "demo");
  return existsSync(path.join(folder, "haplokit-demo/results/plate/report.html"))
    ? []
    : [`the demo left no results in ${folder}`];
}

function importAll(folder: string, pkg: Package): void {
  // Arrow is an optional peer dependency.
  const specifiers = exportEntries(pkg)
    .map(({ specifier }) => specifier)
    .filter((specifier) => !specifier.endsWith("/arrow"));
  run(
    folder,
    process.execPath,
    "--input-type=module",
    "-e",
    specifiers.map((specifier) => `import "${specifier}";`).join(""),
  );
}

try {
  for (const pkg of packages) run(pkg.folder, "pnpm", "pack", "--out", tarballOf(pkg));

  const whole = install("whole", tarballOf(named("haplokit")));
  importAll(whole, named("haplokit"));
  const problems = demoProblems(whole);

  const alone = install("alone", tarballOf(named("@haplokit/recmap")));
  importAll(alone, named("@haplokit/recmap"));
  const brought = readdirSync(path.join(alone, "node_modules/@haplokit")).sort().join(", ");
  if (brought !== "codecs, core, io, recmap") problems.push(`@haplokit/recmap alone installs ${brought}`);

  if (process.argv.includes("--git")) problems.push(...demoProblems(install("git", `git+${pathToFileURL(ROOT)}`)));
  conclude("installs", problems);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
