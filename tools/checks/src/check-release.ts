// Rehearses a release of the last commit in a scratch clone: versions, changelogs, a build, and publishing as a dry run.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { publishedPackages, ROOT } from "@haplokit-tools/build/workspace";
import { conclude } from "./conclude.ts";
import { run } from "./nested-run.ts";

const clone = mkdtempSync(path.join(os.tmpdir(), "haplokit-release-"));
try {
  run(ROOT, "git", "clone", "--quiet", ROOT, clone);
  run(clone, "pnpm", "install", "--frozen-lockfile", "--prefer-offline");
  run(clone, "pnpm", "release:version");
  // --force spares asking the registry which versions it has.
  const log = run(clone, "pnpm", "release:publish", "--dry-run", "--force", "--no-git-checks");

  const version = run(clone, process.execPath, "packages/haplokit/bin/haplokit.js", "--version").trim();
  const packages = publishedPackages(clone);
  const problems = packages.flatMap(({ folder, manifest: { name } }) => [
    ...(log.includes(`+ ${name}@${version}\n`) ? [] : [`${name}@${version} would not be published`]),
    ...(existsSync(path.join(folder, "CHANGELOG.md")) ? [] : [`${name} has no changelog`]),
  ]);
  if (version === publishedPackages()[0].manifest.version) problems.push("there is no changeset to release");
  conclude(`a dry run of release ${version}, of ${packages.length} packages`, problems);
} finally {
  rmSync(clone, { recursive: true, force: true });
}
