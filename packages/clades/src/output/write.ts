import { checkChoice, option } from "@haplokit/core/internal";
import { type Sink, writeText } from "@haplokit/io";
import { type CladeDatasets, listOf } from "../analyze.ts";
import type { CladeDataset } from "../dataset/dataset.ts";
import { checkOptions } from "../option-keys.ts";
import type { GenomeResult } from "../results.ts";
import {
  type ColumnOptions,
  type FastaOptions,
  type Format,
  fastaFormat,
  jsonFormat,
  ndjsonFormat,
  tableFormat,
} from "./formats.ts";
import { treeFormat } from "./placed-tree.ts";

/** Results in a list, or as `analyzeGenomes` gives them. */
export type GenomeResults = Iterable<GenomeResult> | AsyncIterable<GenomeResult>;

function write(genomes: GenomeResults, sink: Sink, { head = "", textOf, take, tail }: Format): Promise<void> {
  async function* texts() {
    yield head;
    for await (const genome of genomes) yield take ? take(textOf(genome)) : textOf(genome);
    yield* tail?.() ?? [];
  }
  return writeText(sink, texts());
}

/** Writes Nextclade's table, with a row for each sequence. Its CSV has semicolons. */
export async function writeCladeTable(
  genomes: GenomeResults,
  sink: Sink,
  options: ColumnOptions & { dataset: CladeDatasets; format?: "tsv" | "csv" },
): Promise<void> {
  const { dataset, format = "tsv" } = checkOptions("writeCladeTable", options);
  checkChoice(option("format"), format, ["tsv", "csv"]);
  return write(genomes, sink, tableFormat(listOf(dataset), format === "csv" ? ";" : "\t", options));
}

/** Writes all of each result but its sequences, as one JSON document or as a line for each genome. */
export async function writeCladeJson(
  genomes: GenomeResults,
  sink: Sink,
  options: { dataset: CladeDatasets; format?: "json" | "ndjson" },
): Promise<void> {
  const { dataset, format = "json" } = checkOptions("writeCladeJson", options);
  checkChoice(option("format"), format, ["json", "ndjson"]);
  return write(genomes, sink, format === "json" ? jsonFormat(listOf(dataset)) : ndjsonFormat());
}

/** Writes a dataset's genomes, or their peptides of one CDS, along the reference. Insertions are left out. */
export async function writeAlignedFasta(
  genomes: GenomeResults,
  sink: Sink,
  options: FastaOptions & { dataset: CladeDataset },
): Promise<void> {
  return write(genomes, sink, fastaFormat(checkOptions("writeAlignedFasta", options).dataset, options));
}

/** Writes a dataset's tree with each of its genomes below the nearest node, as Auspice's JSON or as Newick. */
export async function writePlacedTree(
  genomes: GenomeResults,
  sink: Sink,
  options: { dataset: CladeDataset; format?: "auspice" | "newick" },
): Promise<void> {
  const { dataset, format = "auspice" } = checkOptions("writePlacedTree", options);
  checkChoice(option("format"), format, ["auspice", "newick"]);
  return write(genomes, sink, treeFormat(dataset, format));
}
