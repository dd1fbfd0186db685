import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { publishedPackages } from "@haplokit-tools/build/workspace";
import { conclude } from "./conclude.ts";
import { nameClashes } from "./name-clashes.ts";
import { checksItself, keysModule, optionProblems, withKeys } from "./option-keys.ts";
import { optionSites, sourceProgram } from "./option-sites.ts";

// The meta-package only repeats the others.
const packages = publishedPackages().filter(({ manifest }) => manifest.name !== "haplokit");
const program = sourceProgram(packages);
const sites = withKeys(optionSites(program, packages));
const problems = [...optionProblems(program, sites), ...nameClashes(program, packages)];
const checking = sites.filter((site) => checksItself(program, site));
for (const pkg of packages) {
  const file = path.join(pkg.folder, "src/option-keys.ts");
  const text = keysModule(pkg, checking);
  if (text === (existsSync(file) ? readFileSync(file, "utf8") : undefined)) continue;
  if (!process.argv.includes("--update"))
    problems.push(`The options of ${pkg.manifest.name} have changed. Run pnpm options.`);
  else if (text) writeFileSync(file, text);
  else rmSync(file);
}
conclude(`The options of ${sites.length} functions, and the exports' names`, problems);
