// The arrays of a store as sc2ts lays them out.
import { IUPAC_ALLELES, isHaplokitError } from "@haplokit/core";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import type { ZarrValues } from "@haplokit/zarr";
import { describeArray, encodeChunk, type ZarrWriter } from "@haplokit/zarr/internal";
import { checkChunkCount, checkLimit, MAX_CHUNK_BYTES, MAX_CHUNK_LENGTH, MAX_SAMPLES, MAX_SITES } from "../limits.ts";
import type { TypedValues } from "../metadata/values.ts";
import { countingFrom } from "../sites.ts";
import { GENOTYPES } from "../stored-arrays.ts";

export interface ChunkOptions {
  /** Samples in a chunk. 10,000 by default, and fewer for a reference of over 30 kb. */
  samplesChunkSize?: number;
  /** Sites in a chunk. 100 by default, and more for a reference of over 30 kb. */
  variantsChunkSize?: number;
}

export interface Layout extends Required<ChunkOptions> {
  contigId: string;
  numSites: number;
}

/** A writer holds one chunk's worth of whole genomes, so a longer genome gets chunks of fewer samples and more sites. */
export function defaultChunks(numSites: number): Required<ChunkOptions> {
  const scale = Math.ceil(numSites / 30_000);
  return { samplesChunkSize: Math.ceil(10_000 / scale), variantsChunkSize: 100 * scale };
}

/** Each site of a chunk has 16 alleles as text. */
const MAX_CHUNK_SITES = 1_000_000;

export function checkLayout({ numSites, samplesChunkSize, variantsChunkSize }: Layout): void {
  for (const [size, max] of [
    [samplesChunkSize, MAX_CHUNK_LENGTH],
    [variantsChunkSize, MAX_CHUNK_SITES],
  ]) {
    if (Number.isInteger(size) && size >= 1 && size <= max) continue;
    throw invalidOption(`a chunk size must be a whole number from 1 to ${max}, not ${size}`);
  }
  if (samplesChunkSize * variantsChunkSize > MAX_CHUNK_BYTES) {
    throw invalidOption(`a chunk of ${samplesChunkSize} samples and ${variantsChunkSize} sites is over 256 MiB`);
  }
  checkLimit("the reference", numSites, MAX_SITES, "sites");
  checkChunkCount("the reference", numSites, variantsChunkSize, wording`Raise ${option("variantsChunkSize")}.`);
}

export function checkSampleCount({ samplesChunkSize }: Layout, count: number): void {
  checkLimit("the dataset", count, MAX_SAMPLES, "samples");
  checkChunkCount(
    "the dataset",
    count,
    samplesChunkSize,
    wording`Make it, or a copy, with more in ${option("samplesChunkSize")}.`,
  );
}

async function writeVector(
  zarr: ZarrWriter,
  name: string,
  dimension: string,
  values: ZarrValues,
  chunkLength: number,
  dtype?: string,
): Promise<void> {
  await zarr.vector(name, values, chunkLength, { dtype });
  zarr.annotate(name, { _ARRAY_DIMENSIONS: [dimension] });
}

/** Everything that does not depend on the samples. */
export async function writeSites(zarr: ZarrWriter, { contigId, numSites, variantsChunkSize }: Layout): Promise<void> {
  await writeVector(zarr, "contig_id", "contigs", [contigId], 1);
  await writeVector(zarr, "contig_length", "contigs", BigInt64Array.of(BigInt(numSites + 1)), 1);
  await writeVector(zarr, "variant_position", "variants", countingFrom(1, numSites), variantsChunkSize);
  await writeVector(zarr, "variant_contig", "variants", new Int8Array(numSites), variantsChunkSize);

  const width = IUPAC_ALLELES.length;
  zarr.describe("variant_allele", describeArray("|O", [numSites, width], [variantsChunkSize, width]));
  zarr.annotate("variant_allele", { _ARRAY_DIMENSIONS: ["variants", "alleles"] });
  const alleles = await encodeChunk([...IUPAC_ALLELES.repeat(variantsChunkSize)]);
  for (let chunk = 0; chunk * variantsChunkSize < numSites; chunk++)
    await zarr.put(`variant_allele/${chunk}.0`, alleles);
}

const GENOTYPE_FILTERS = { shuffle: "bit" } as const;

export const genotypeKey = (coordinates: number[]): string => `${GENOTYPES}/${coordinates.join("/")}`;
export const encodeGenotypes = (chunk: Int8Array): Promise<Uint8Array> => encodeChunk(chunk, GENOTYPE_FILTERS);

export function describeGenotypes(zarr: ZarrWriter, layout: Layout, numSamples: number): void {
  const chunks = [layout.variantsChunkSize, layout.samplesChunkSize, 1];
  const description = describeArray("|i1", [layout.numSites, numSamples, 1], chunks, GENOTYPE_FILTERS);
  zarr.describe(GENOTYPES, { ...description, dimension_separator: "/" });
  zarr.annotate(GENOTYPES, { _ARRAY_DIMENSIONS: ["variants", "samples", "ploidy"] });
}

export function writeIds(zarr: ZarrWriter, layout: Layout, ids: readonly string[]): Promise<void> {
  return writeField(zarr, layout, "id", { dtype: "string", values: ids });
}

const NUMBER_ARRAYS = { int8: Int8Array, int16: Int16Array, int32: Int32Array, float64: Float64Array };

function storedValues({ dtype, values }: TypedValues): ZarrValues {
  if (dtype === "string" || dtype === "bool") return values as string[] | boolean[];
  const numbers = values as ArrayLike<number>;
  return dtype === "int64" ? BigInt64Array.from(numbers, BigInt) : new NUMBER_ARRAYS[dtype](numbers);
}

export function writeField(zarr: ZarrWriter, layout: Layout, field: string, values: TypedValues): Promise<void> {
  const dtype = values.dtype === "bool" ? "|b1" : undefined;
  return writeVector(zarr, `sample_${field}`, "samples", storedValues(values), layout.samplesChunkSize, dtype).catch(
    (error) => {
      const isTooLarge = isHaplokitError(error) && error.code === "HAPLOKIT_TOO_LARGE";
      throw isTooLarge ? error.at({ hint: wording`Lower ${option("samplesChunkSize")}.` }) : error;
    },
  );
}

export function describeField(zarr: ZarrWriter, field: string, description: string): void {
  zarr.annotate(`sample_${field}`, { description });
}
