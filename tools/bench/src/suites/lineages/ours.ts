// Our side of a job, in a process of its own. It prints what peer.py prints.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { loadNomenclature } from "@haplokit/nomenclature/node";
import { aggregate, cladeOf, phylogeneticAggregator, taxonName, taxonomyTree } from "@haplokit/taxonomy";
import type { Job } from "./inputs.ts";

const [key, jobFile] = process.argv.slice(2);
const { aliasKey, lineages, targets, nameCount }: Job = JSON.parse(readFileSync(jobFile, "utf8"));
const nomenclature = await loadNomenclature(aliasKey);

function report(started: number, results: () => string[]): void {
  const seconds = (performance.now() - started) / 1000;
  console.log(JSON.stringify({ seconds, digest: createHash("sha256").update(results().join("\n")).digest("hex") }));
}

if (key === "aggregate") {
  const started = performance.now();
  const groups = aggregate(
    lineages,
    phylogeneticAggregator(taxonomyTree(nomenclature, lineages), targets.map(cladeOf)),
  );
  report(started, () => [...groups.values()].map(taxonName));
} else {
  // Each name is a string of its own, as if read from a file, so that none comes with its hash already computed.
  const names = Array.from({ length: nameCount }, (_, i) => lineages[i % lineages.length])
    .join("\n")
    .split("\n");
  const started = performance.now();
  const longer = names.map((name) => nomenclature.longerName(name));
  const shorter = longer.map((name) => nomenclature.shorterName(name));
  report(started, () => longer.concat(shorter));
}
