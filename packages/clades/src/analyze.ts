import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote, throwIfAborted } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { readBatchesWithWarning } from "@haplokit/reads/internal/chunks";
import { alignGenome } from "./align/align-genome.ts";
import { checkGenome } from "./check-genome.ts";
import { chooseDataset } from "./choose-dataset.ts";
import type { CladeDataset } from "./dataset/dataset.ts";
import { checkOptions } from "./option-keys.ts";
import { motifsOf, phenotypesOf } from "./phenotypes.ts";
import { placeGenome } from "./place/place-genome.ts";
import type { DatasetId, GenomeResult } from "./results.ts";
import { translateGenome } from "./translate/translate-genome.ts";

/** One dataset, or several from which each sequence gets the one that fits it. */
export type CladeDatasets = CladeDataset | readonly CladeDataset[];

export const idOf = ({ name, tag }: DatasetId): DatasetId => ({ name, tag });

/** Results name their dataset, so the names must differ. */
export function listOf(datasets: CladeDatasets): readonly CladeDataset[] {
  const list = [datasets].flat();
  if (list.length === 0) throw invalidOption("at least one dataset is needed");
  const repeated = list.find(({ name }, i) => list.findIndex((other) => other.name === name) < i);
  if (repeated) throw invalidOption(`two datasets are named ${quote(repeated.name)}`);
  return list;
}

/** Takes one genome through every stage. One that cannot be aligned gives a result with the status `failed`. */
export function analyzeGenome(
  datasets: CladeDatasets,
  genome: { readonly name: string; readonly sequence: string },
  index = 0,
): GenomeResult {
  const list = listOf(datasets);
  const named = { index, name: genome.name.trim() };
  let dataset: CladeDataset | undefined;
  try {
    dataset = list.length === 1 ? list[0] : chooseDataset(list, genome.sequence);
    if (!dataset) throw new HaplokitError("HAPLOKIT_GENOME_UNALIGNED", "the sequence matches none of the datasets");
    const alignment = alignGenome(dataset, genome.sequence);
    const translation = translateGenome(dataset, alignment);
    const placement = placeGenome(dataset, { alignment, translation });
    return {
      status: "analyzed",
      ...named,
      dataset: idOf(dataset),
      alignment,
      translation,
      placement,
      quality: checkGenome(dataset, { alignment, translation, placement }),
      phenotypes: phenotypesOf(dataset.pathogen, translation, placement?.names.clade),
      motifs: motifsOf(dataset.pathogen, translation),
      warnings: translation.failed.map((cds) => `The CDS ${cds} was not translated, as the sequence has none of it.`),
    };
  } catch (error) {
    if (!isHaplokitError(error)) throw error;
    const { code, message, option } = error;
    return { status: "failed", ...named, dataset: dataset ? idOf(dataset) : null, error: { code, message, option } };
  }
}

/** Analyzes each sequence of a FASTA file in turn. It keeps none, so any number of them take the same memory. */
export async function* analyzeGenomes(
  datasets: CladeDatasets,
  input: Input,
  options: TaskOptions = {},
): AsyncGenerator<GenomeResult, void> {
  checkOptions("analyzeGenomes", options);
  let index = 0;
  for await (const batch of readBatchesWithWarning(input, { ...options, allowsAnyText: true })) {
    for (const genome of batch) {
      throwIfAborted(options.signal);
      yield analyzeGenome(datasets, genome, index++);
    }
  }
}
