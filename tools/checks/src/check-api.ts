import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { publishedPackages } from "@haplokit-tools/build/workspace";
import { apiSnapshot } from "./api.ts";
import { conclude } from "./conclude.ts";
import { publishedTypeProblems } from "./published-types.ts";

const problems = publishedTypeProblems(publishedPackages());
for (const pkg of publishedPackages()) {
  const file = path.join(pkg.folder, "api.d.ts");
  const snapshot = apiSnapshot(pkg);
  if (process.argv.includes("--update")) writeFileSync(file, snapshot);
  else if (!existsSync(file) || readFileSync(file, "utf8") !== snapshot) {
    problems.push(`The API of ${pkg.manifest.name} has changed. If that is meant, run pnpm api and commit the result.`);
  }
}
conclude("API snapshots", problems);
