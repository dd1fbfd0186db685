// Bundles each library's root export for a browser, and prints the sizes as a table.
import { publishedPackages } from "@haplokit-tools/build/workspace";
import { bundleForBrowser } from "./bundles.ts";
import { conclude } from "./conclude.ts";

const MAX_BYTES: Record<string, number> = {
  "@haplokit/codecs": 15_000,
  "@haplokit/nomenclature": 30_000,
  "@haplokit/recmap": 30_000,
  "@haplokit/zarr": 30_000,
};
const kilobytes = (bytes: number) => (bytes / 1000).toFixed(1);

const problems: string[] = [];
console.log("| Package | At import (kB) | On demand (kB) |\n| --- | --: | --: |");
for (const { folder, manifest } of publishedPackages()) {
  const { name } = manifest;
  // The command is for Node alone.
  if (name === "@haplokit/cli") continue;
  const { atImport, onDemand, problems: found } = await bundleForBrowser(name, folder);
  console.log(`| \`${name}\` | ${kilobytes(atImport)} | ${kilobytes(onDemand)} |`);
  problems.push(...found);
  if (atImport >= MAX_BYTES[name]) problems.push(`${name} must stay under ${kilobytes(MAX_BYTES[name])} kB`);
}
conclude("browser bundles", problems);
