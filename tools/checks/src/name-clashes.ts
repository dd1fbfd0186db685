import type { Package } from "@haplokit-tools/build/workspace";
import type ts from "typescript";
import { exportsOf } from "./option-sites.ts";

/** These were released, so they stay, each in the packages that had it. The list must not grow. */
const RELEASED: Record<string, string> = {
  AlignmentOptions: "dataset trees",
  CountOptions: "dataset taxonomy topology",
  Limits: "consensus reports",
  LoadOptions: "nomenclature tables",
  TextOptions: "draw io",
  VariantOptions: "dataset trees",
  dump: "gig trees",
  findSamples: "pipeline spikein",
  load: "gig trees",
  readReference: "dataset mapper",
};

/** The names that two packages export for different things. */
export function nameClashes(program: ts.Program, packages: Package[]): string[] {
  const meanings = new Map<string, Map<ts.Symbol, string>>();
  for (const pkg of packages) {
    for (const [name, symbol] of exportsOf(program, pkg)) {
      const owners = meanings.get(name) ?? new Map<ts.Symbol, string>();
      if (!owners.has(symbol)) meanings.set(name, owners.set(symbol, pkg.manifest.name.replace("@haplokit/", "")));
    }
  }
  return [...meanings]
    .map(([name, owners]) => ({ name, owners: [...owners.values()].sort() }))
    .filter(({ name, owners }) => owners.length > 1 && RELEASED[name] !== owners.join(" "))
    .map(({ name, owners }) => `${owners.join(" and ")} export ${name} for different things`);
}
