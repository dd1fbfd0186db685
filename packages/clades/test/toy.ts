import { textSource } from "@haplokit/io";
import { analyzeGenome, readCladeDataset } from "../src/index.ts";
import { simulateCladeDataset } from "../src/simulate.ts";

export const toy = simulateCladeDataset(1);
export const sourcesOf = (files) => Object.entries(files).map(([name, text]) => textSource(text, name));
export const datasetOf = (files = {}, options = {}) => readCladeDataset(sourcesOf({ ...toy.files, ...files }), options);
export const withPathogen = (more) => ({
  "pathogen.json": JSON.stringify({ ...JSON.parse(toy.files["pathogen.json"]), ...more }),
});

export const analyze = (dataset, sequence) => analyzeGenome(dataset, { name: "genome", sequence });
export const spliced = (text, at, deleted, inserted = "") => text.slice(0, at) + inserted + text.slice(at + deleted);
export const changedAt = (text, ...positions) =>
  positions.reduce((changed, at) => spliced(changed, at, 1, text[at] === "A" ? "C" : "A"), text);
export const fastaOf = (genomes) => genomes.map(({ name, sequence }) => `>${name}\n${sequence}\n`).join("");

export function rowsOf(table, delimiter = "\t") {
  const [header, ...rows] = table
    .slice(0, -1)
    .split("\n")
    .map((line) => line.split(delimiter));
  return rows.map((cells) => Object.fromEntries(header.map((name, i) => [name, cells[i]])));
}
