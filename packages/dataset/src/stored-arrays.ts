// What a dataset asks of its Zarr arrays, beyond what Zarr itself does.
import { IUPAC_ALLELES, type TaskOptions } from "@haplokit/core";
import { option, quote, wording } from "@haplokit/core/internal";
import type { ZarrArray, ZarrGroup, ZarrOptions } from "@haplokit/zarr";
import { damaged, inDataset, notADataset } from "./faults.ts";
import { checkChunkCount, checkLimit, MAX_CHUNK_BYTES, MAX_CHUNK_LENGTH } from "./limits.ts";

export type Item = string | number | bigint | boolean;

export const GENOTYPES = "call_genotype";
/** Longer than the runs of one base in real genomes: SARS-CoV-2 ends in 33 As. */
const MAX_PLAUSIBLE_RUN = 50;

/** Refuses a description that asks for more memory than any real one, before that is taken. */
export function checkChunks({ name, shape, chunks }: ZarrArray): void {
  for (const [axis, length] of chunks.entries()) {
    checkLimit(`a chunk of ${quote(name)}`, length, MAX_CHUNK_LENGTH, "items along an axis");
    checkChunkCount(quote(name), shape[axis], length);
  }
  const count = chunks.reduce((product, length) => product * length, 1);
  checkLimit(`a chunk of ${quote(name)}`, count, MAX_CHUNK_BYTES, "items");
}

/** The items of a chunk of an array of one dimension, padding included. */
export async function readItems(
  root: ZarrGroup,
  array: ZarrArray,
  chunk: number,
  signal?: AbortSignal,
): Promise<Item[]> {
  try {
    if (array.shape.length !== 1) throw notADataset(`${quote(array.name)} is not a plain list`);
    checkChunks(array);
    const items = await array.readChunk([chunk], { signal });
    return Array.isArray(items) ? items : Array.from<Item>(items);
  } catch (error) {
    return inDataset(root.name)(error);
  }
}

/**
 * Zarr may leave out a chunk that holds only the fill value, and a lost chunk looks the same. Where there is no fill value,
 * as sc2ts and haplokit write, it must be lost. Where the fill value is an allele, it is never taken for that unremarked
 * unless the chunk is short enough to be real.
 */
export function absentChunkRule(onWarning: TaskOptions["onWarning"]): ZarrOptions["onAbsentChunk"] {
  let hasWarned = false;
  return (array, coordinates) => {
    const key = quote(array.chunkKey(coordinates));
    if (array.fillValue === null) throw damaged(`${key} is missing`);
    const allele = array.name === GENOTYPES && IUPAC_ALLELES[Number(array.fillValue)];
    if (!allele || hasWarned) return;
    const first = coordinates[0] * array.chunks[0];
    const last = Math.min(first + array.chunks[0], array.shape[0]);
    const meaning = `${key} is absent, which means ${allele} at positions ${first + 1} to ${last} for all its samples`;
    if (!onWarning && last - first > MAX_PLAUSIBLE_RUN) {
      throw damaged(meaning).at({ hint: wording`If that is right, give ${option("onWarning")}.` });
    }
    hasWarned = onWarning !== undefined;
    onWarning?.(
      `${meaning}. If that cannot be right, this chunk and perhaps others were lost: copy the dataset again.`,
    );
  };
}
