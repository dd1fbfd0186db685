// The arrays of a store as sc2ts lays them out.
import { IUPAC_ALLELES } from "@haplokit/core";
import { invalidOption, option, wording } from "@haplokit/core/internal";
import { checkChunkCount, checkLimit, MAX_CHUNK_BYTES, MAX_CHUNK_LENGTH, MAX_SAMPLES, MAX_SITES } from "../limits.ts";
import { countingFrom } from "../sites.ts";
import { BIT_SHUFFLING_COMPRESSOR } from "../zarr/compress-chunk.ts";
import { describeArray, encodeChunk, type TypedValues, type ZarrWriter } from "../zarr/zarr-writer.ts";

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

/** Everything that does not depend on the samples. */
export async function writeSites(zarr: ZarrWriter, { contigId, numSites, variantsChunkSize }: Layout): Promise<void> {
  await zarr.vector("contig_id", "contigs", { dtype: "string", values: [contigId] }, 1);
  await zarr.vector("contig_length", "contigs", { dtype: "int64", values: [numSites + 1] }, 1);
  await zarr.vector(
    "variant_position",
    "variants",
    { dtype: "int32", values: countingFrom(1, numSites) },
    variantsChunkSize,
  );
  await zarr.vector(
    "variant_contig",
    "variants",
    { dtype: "int8", values: new Int8Array(numSites) },
    variantsChunkSize,
  );

  const width = IUPAC_ALLELES.length;
  zarr.describe("variant_allele", describeArray("string", [numSites, width], [variantsChunkSize, width]));
  zarr.annotate("variant_allele", { _ARRAY_DIMENSIONS: ["variants", "alleles"] });
  const values = IUPAC_ALLELES.repeat(variantsChunkSize);
  const alleles = await encodeChunk({ dtype: "string", values }, 0, values.length);
  for (let chunk = 0; chunk * variantsChunkSize < numSites; chunk++)
    await zarr.put(`variant_allele/${chunk}.0`, alleles);
}

export const genotypeKey = (coordinates: number[]): string => `call_genotype/${coordinates.join("/")}`;

export function describeGenotypes(zarr: ZarrWriter, layout: Layout, numSamples: number): void {
  zarr.describe("call_genotype", {
    ...describeArray("int8", [layout.numSites, numSamples, 1], [layout.variantsChunkSize, layout.samplesChunkSize, 1]),
    compressor: BIT_SHUFFLING_COMPRESSOR,
    dimension_separator: "/",
  });
  zarr.annotate("call_genotype", { _ARRAY_DIMENSIONS: ["variants", "samples", "ploidy"] });
}

export function writeIds(zarr: ZarrWriter, layout: Layout, ids: readonly string[]): Promise<void> {
  return zarr.vector("sample_id", "samples", { dtype: "string", values: ids }, layout.samplesChunkSize);
}

export function writeField(zarr: ZarrWriter, layout: Layout, field: string, values: TypedValues): Promise<void> {
  return zarr.vector(`sample_${field}`, "samples", values, layout.samplesChunkSize);
}

export function describeField(zarr: ZarrWriter, field: string, description: string): void {
  zarr.annotate(`sample_${field}`, { description });
}
