// Builds the command with all its dependencies and workers into bundle/, for installs from a git URL.
import { rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { publishedPackages, ROOT, SOURCE_CONDITION, workerEntries } from "./workspace.ts";

const outdir = path.join(ROOT, "bundle");
rmSync(outdir, { recursive: true, force: true });

await build({
  entryPoints: {
    haplokit: path.join(ROOT, "packages/haplokit/bin/haplokit.js"),
    ...Object.fromEntries(publishedPackages().flatMap((pkg) => Object.entries(workerEntries(pkg)))),
  },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  conditions: [SOURCE_CONDITION],
  // CommonJS dependencies call `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
  logLevel: "warning",
});
