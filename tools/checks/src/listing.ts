import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { exportEntries, type Package, ROOT } from "@haplokit-tools/build/workspace";

const textOf = (...parts: string[]): string =>
  existsSync(path.join(...parts)) ? readFileSync(path.join(...parts), "utf8") : "";

/** What a package lacks for its page on npm. */
export function listingProblems(pkg: Package): string[] {
  const { name, description, keywords, license, engines } = pkg.manifest;
  const readme = textOf(pkg.folder, "README.md");
  const guides = readme.match(/\bdocs\/[\w/-]+\.md/g) ?? [];
  const needs = {
    "a description": description,
    keywords: keywords?.length,
    "a license field": license,
    "a copy of the repository's LICENSE": textOf(pkg.folder, "LICENSE") === textOf(ROOT, "LICENSE"),
    "engines.node": engines?.node,
    "exports, each with types": exportEntries(pkg).length > 0 && exportEntries(pkg).every(({ types }) => types),
    "a README with a ts example": readme.includes("```ts\n"),
    "a README without relative links, which are dead on npm": !/\]\((?!https:|#)/.test(
      readme.replace(/```[^`]*```/g, ""),
    ),
    "a README that names only guides that exist": guides.every((guide) => existsSync(path.join(ROOT, guide))),
  };
  return Object.entries(needs).flatMap(([need, isMet]) => (isMet ? [] : `${name} needs ${need}`));
}
