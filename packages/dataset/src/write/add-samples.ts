import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import type { Sink } from "@haplokit/io";
import { type StoreOutput, writeZipStore, ZarrWriter } from "@haplokit/zarr/internal";
import type { Contents } from "../contents.ts";
import { MAX_SITES } from "../limits.ts";
import { checkNewFields } from "../metadata/field-names.ts";
import { type MetadataRows, metadataFromRows } from "../metadata/from-rows.ts";
import { MetadataReader, type MetadataTable } from "../metadata/from-table.ts";
import { checkOptions } from "../option-keys.ts";
import { AlignmentWriter, type NewAlignment } from "./alignment-writer.ts";
import type { Reference } from "./fasta.ts";
import {
  type ChunkOptions,
  checkLayout,
  defaultChunks,
  describeField,
  describeGenotypes,
  type Layout,
  writeIds,
  writeSites,
} from "./layout.ts";
import { checkCoverage, fieldsKeptAsText, withoutMetadata, writeMetadata } from "./merge-metadata.ts";

export interface UpdateOptions extends TaskOptions {
  /** Added after those that are stored. `readAlignments` gives them from FASTA. */
  alignments?: Iterable<NewAlignment> | AsyncIterable<NewAlignment>;
  /**
   * Rows in memory or a table, read after the alignments. A row replaces the stored values of its fields. Every sample
   * needs one, except that stored samples need none when alignments are added and no field is new.
   */
  metadata?: MetadataRows | MetadataTable;
  /** What fields mean, by name. */
  descriptions?: Readonly<Record<string, string>>;
}

export interface CreateOptions extends UpdateOptions, ChunkOptions {
  /** SARS-CoV-2 by default: `Wuhan/Hu-1/2019`, of 29,903 bases. `readDatasetReference` gives one from FASTA. */
  reference?: Reference;
}

const SARS_COV_2: Reference = { id: "Wuhan/Hu-1/2019", length: 29_903 };

/** Writes a new dataset as a zip. If it fails, what the sink has been given is no zip. */
export async function writeDataset(sink: Sink, options: CreateOptions = {}): Promise<void> {
  checkOptions("writeDataset", options);
  await writeZipStore(sink, (output) => createStore(output, options));
}

export async function createStore(output: StoreOutput, options: CreateOptions): Promise<void> {
  const { id: contigId, length: numSites } = options.reference ?? SARS_COV_2;
  if (typeof contigId !== "string" || !Number.isInteger(numSites) || numSites < 1) {
    throw invalidOption("a reference needs an id, and a length of 1 or more");
  }
  const usual = defaultChunks(Math.min(numSites, MAX_SITES));
  const { samplesChunkSize = usual.samplesChunkSize, variantsChunkSize = usual.variantsChunkSize } = options;
  const layout = { contigId, numSites, samplesChunkSize, variantsChunkSize };
  checkLayout(layout);
  const zarr = new ZarrWriter(output);
  describeGenotypes(zarr, layout, await addSamples(zarr, layout, options));
  await writeSites(zarr, layout);
  await zarr.finish();
}

/** Writes only the files that change. */
export async function updateStore(output: StoreOutput, stored: Contents, options: UpdateOptions): Promise<void> {
  const { array } = stored.genotypes;
  const { documents, version } = stored.root;
  const refusal = (reason: string) =>
    new HaplokitError("HAPLOKIT_DATASET_FORMAT", reason, {
      file: stored.name,
      hint: "Copy the dataset, and add to the copy.",
    });
  if (version !== 2) throw refusal("a dataset in Zarr 3 can be read, but not changed");
  if (options.alignments && !array.isPlainBlosc)
    throw refusal("alignments can be added only to genotypes compressed by Blosc");
  const [variantsChunkSize, samplesChunkSize] = array.chunks;
  const { contigId, numSites } = stored;
  const zarr = new ZarrWriter(output, documents);
  const numSamples = await addSamples(
    zarr,
    { contigId, numSites, samplesChunkSize, variantsChunkSize },
    options,
    stored,
  );
  zarr.describe(array.name, { ...documents.get(`${array.name}/.zarray`), shape: [numSites, numSamples, 1] });
  await zarr.finish();
}

/** Writes the genotypes' chunks, the ids and the fields. Returns how many samples there then are. */
async function addSamples(
  zarr: ZarrWriter,
  layout: Layout,
  options: UpdateOptions,
  stored?: Contents,
): Promise<number> {
  const { alignments = [], metadata, descriptions = {} } = options;
  const storedFields = stored?.samples.fields.map(({ field }) => field) ?? [];
  const source =
    metadata && "table" in metadata
      ? await MetadataReader.open(metadata, stored ? await fieldsKeptAsText(stored.samples) : [], options)
      : metadata;
  const table = source instanceof MetadataReader ? source : undefined;
  try {
    checkNewFields(table?.fields ?? [], storedFields, table?.name);
    const indexes = (await stored?.samples.indexesById(options.signal)) ?? new Map<string, number>();
    const writer = new AlignmentWriter(zarr, layout, indexes, stored?.genotypes.array, options);
    for await (const alignment of alignments) {
      await writer.add(alignment);
      if (!source && storedFields.length > 0) throw withoutMetadata([alignment.id], alignment.file, storedFields[0]);
    }
    const ids = [...indexes.keys()];
    const added =
      source instanceof MetadataReader ? await source.read(indexes) : source && metadataFromRows(source, indexes);
    // No rows and no samples, as from a run in which every sample failed, is an empty dataset and not a mistake.
    if (added && (ids.length > 0 || added.fields.size > 0)) {
      checkNewFields(added.fields.keys(), storedFields, added.name);
      checkCoverage(added, ids, stored?.samples);
      await writeMetadata(zarr, layout, added, stored?.samples, options);
    }
    await writer.flush();
    if (ids.length !== stored?.samples.count) await writeIds(zarr, layout, ids);
    for (const [field, description] of Object.entries(descriptions)) {
      if (added?.fields.has(field) || storedFields.includes(field)) describeField(zarr, field, description);
      else options.onWarning?.(`there is a description of ${quote(field)}, but no such field`);
    }
    return ids.length;
  } finally {
    await table?.close();
  }
}
