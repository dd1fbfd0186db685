// Checks that each built package is fit to publish.
import { publishedPackages } from "@haplokit-tools/build/workspace";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { conclude } from "./conclude.ts";
import { listingProblems } from "./listing.ts";

const problems = publishedPackages().flatMap(listingProblems);
for (const { folder, manifest } of publishedPackages()) {
  const { messages, pkg } = await publint({ pkgDir: folder, pack: "pnpm", level: "warning", strict: true });
  problems.push(...messages.map((message) => `${manifest.name}: ${formatMessage(message, pkg)}`));
}
conclude("packages", problems);
