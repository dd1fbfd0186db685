/**
 * Aligned genomes and their metadata in VCF Zarr, as sc2ts stores them. Paths are under `@haplokit/dataset/node`.
 *
 * ```ts
 * import { decodeAlleles } from "@haplokit/core";
 * import { readDataset, writeDataset } from "@haplokit/dataset";
 * import { MemorySink } from "@haplokit/io";
 *
 * const zip = new MemorySink();
 * await writeDataset(zip, {
 *   reference: { id: "toy", length: 6 },
 *   alignments: [{ id: "a", sequence: "ACGT-N" }],
 *   metadata: new Map([["a", { depth: 41.5 }]]),
 * });
 * const dataset = await readDataset(zip.bytes());
 * console.log(decodeAlleles(await dataset.alignment("a", { from: 2, to: 4 }))); // CGT
 * ```
 *
 * @module
 */

export type { Store } from "@haplokit/zarr";
export type { Arg } from "./arg/arg.ts";
export { type MutationData, mutationData } from "./arg/mutation-data.ts";
export { type NodeData, nodeData } from "./arg/node-data.ts";
export type { DatasetSource, OpenOptions } from "./contents.ts";
export { Dataset, type DatasetSummary, readDataset, writeAlignments } from "./dataset.ts";
export type { Alignment, AlignmentOptions, SampleOptions } from "./genotypes/alignments.ts";
export type { AlleleCounts, CountOptions } from "./genotypes/count-alleles.ts";
export type { DatasetVariant, VariantOptions } from "./genotypes/variants.ts";
export type { MetadataRows } from "./metadata/from-rows.ts";
export type { MetadataTable } from "./metadata/from-table.ts";
export { readGroups, readSampleIds } from "./metadata/read-groups.ts";
export type { SampleQuery, SamplesWhereOptions } from "./metadata/select.ts";
export type { FieldDescriptor, MetadataColumn, MetadataValue } from "./metadata/values.ts";
export type { GenomeRange, SiteSelection } from "./sites.ts";
export { type CreateOptions, type UpdateOptions, writeDataset } from "./write/add-samples.ts";
export type { NewAlignment } from "./write/alignment-writer.ts";
export type { CopyOptions } from "./write/copy.ts";
// Older names.
export {
  type Reference,
  readAlignments,
  readDatasetReference,
  readDatasetReference as readReference,
} from "./write/fasta.ts";
