/**
 * A virus genome's alignment, mutations, quality, clade and lineage, from Nextclade's datasets.
 *
 * ```ts
 * import { readFile } from "node:fs/promises";
 * import { analyzeGenomes, readCladeDataset } from "@haplokit/clades";
 *
 * const dataset = await readCladeDataset(await readFile("dataset.zip"));
 * for await (const genome of analyzeGenomes(dataset, await readFile("genomes.fasta"))) {
 *   if (genome.status === "failed") console.log(genome.name, genome.error.message);
 *   else console.log(genome.name, genome.placement?.names.clade, genome.quality.status);
 * }
 * ```
 *
 * @module
 */
export { alignGenome } from "./align/align-genome.ts";
export type { AlignmentParameters } from "./align/parameters.ts";
export { analyzeGenome, analyzeGenomes, type CladeDatasets } from "./analyze.ts";
export { checkGenome } from "./check-genome.ts";
export { chooseDataset } from "./choose-dataset.ts";
export type { Cds } from "./dataset/annotation.ts";
export type { CladeDataset } from "./dataset/dataset.ts";
export { type CladeDatasetOptions, readCladeDataset } from "./dataset/read-dataset.ts";
export type { ReferenceTree } from "./dataset/tree.ts";
export { writeAlignedFasta, writeCladeJson, writeCladeTable, writePlacedTree } from "./output/write.ts";
export { placeGenome } from "./place/place-genome.ts";
export type {
  AnalyzedGenome,
  ChangesFromNode,
  FailedGenome,
  GenomeAlignment,
  GenomePlacement,
  GenomeQuality,
  GenomeResult,
  GenomeTranslation,
} from "./results.ts";
export { translateGenome } from "./translate/translate-genome.ts";
