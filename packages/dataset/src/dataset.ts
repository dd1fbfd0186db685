import type { TaskOptions } from "@haplokit/core";
import { type Sink, writeText } from "@haplokit/io";
import { writeZipStore } from "@haplokit/zarr/internal";
import type { DatasetSource } from "./contents.ts";
import { type Contents, type OpenOptions, openContents } from "./contents.ts";
import { inDataset } from "./faults.ts";
import {
  type Alignment,
  type AlignmentOptions,
  alignmentsOf,
  formatFasta,
  type SampleOptions,
} from "./genotypes/alignments.ts";
import { type AlleleCounts, type CountOptions, countAlleles } from "./genotypes/count-alleles.ts";
import { type DatasetVariant, type VariantOptions, variantsOf } from "./genotypes/variants.ts";
import { type SampleQuery, type SamplesWhereOptions, samplesWhere } from "./metadata/select.ts";
import type { FieldDescriptor, MetadataColumn, MetadataValue } from "./metadata/values.ts";
import { checkOptions } from "./option-keys.ts";
import { type CopyOptions, planCopy } from "./write/copy.ts";

export interface DatasetSummary {
  numSamples: number;
  /** The length of the reference: every position is a site. */
  numVariants: number;
  numFields: number;
  samplesChunkSize: number;
  variantsChunkSize: number;
  contigId: string;
  /** As stored: one more than `numVariants`, which is the sequence length of an sc2ts ARG. */
  contigLength: number;
}

/** Genomes aligned to one reference, and their metadata, in a VCF Zarr store. It never needs closing. */
export class Dataset {
  readonly numSamples: number;
  /** The length of the reference: every position is a site. */
  readonly numVariants: number;
  /** @internal */
  readonly contents: Contents;

  private constructor(contents: Contents) {
    this.numSamples = contents.samples.count;
    this.numVariants = contents.numSites;
    this.contents = contents;
  }

  /** Reads only the store's description. For a path, use `openDataset` from `@haplokit/dataset/node`. */
  static async open(source: DatasetSource, options: OpenOptions = {}): Promise<Dataset> {
    checkOptions("Dataset.open", options);
    return new Dataset(await openContents(source, options));
  }

  summary(): DatasetSummary {
    const { numSamples, numVariants } = this;
    const { samples, genotypes, contigId, contigLength } = this.contents;
    const [variantsChunkSize, samplesChunkSize] = genotypes.array.chunks;
    const numFields = samples.fields.length;
    return { numSamples, numVariants, numFields, samplesChunkSize, variantsChunkSize, contigId, contigLength };
  }

  /** In the store's order. */
  async sampleIds(options: TaskOptions = {}): Promise<readonly string[]> {
    const { signal } = checkOptions("Dataset.sampleIds", options);
    return this.contents.samples.ids(signal);
  }

  /** Sorted by name. */
  fieldDescriptors(): FieldDescriptor[] {
    return this.contents.samples.fields.map((descriptor) => ({ ...descriptor }));
  }

  /** One sample's value for every field. */
  async metadata(id: string, options: TaskOptions = {}): Promise<Record<string, MetadataValue>> {
    const { signal } = checkOptions("Dataset.metadata", options);
    const { samples } = this.contents;
    return samples.row((await samples.indexesOf([id], signal))[0], signal);
  }

  /** Some fields, or all, with a value for each sample. */
  async metadataColumns(
    options: SampleOptions & TaskOptions & { fields?: Iterable<string> } = {},
  ): Promise<Record<string, MetadataColumn>> {
    checkOptions("Dataset.metadataColumns", options);
    const { samples } = this.contents;
    const chosen = options.samples === undefined ? undefined : await samples.indexesOf(options.samples, options.signal);
    const columns: [string, MetadataColumn][] = [];
    for (const field of options.fields ?? samples.fields.map((descriptor) => descriptor.field)) {
      columns.push([field, await samples.column(field, chosen, options.signal)]);
    }
    return Object.fromEntries(columns);
  }

  /**
   * The ids of the samples that meet every condition, in the store's order. A condition is a comparison as text, as in
   * `Country!=Peru` or `date>=2021-01-01`, or an entry of a query. Several `=` on one field allow any of their values.
   */
  async samplesWhere(
    query: SampleQuery | string | readonly string[],
    options: SamplesWhereOptions = {},
  ): Promise<string[]> {
    return samplesWhere(this.contents.samples, query, checkOptions("Dataset.samplesWhere", options));
  }

  /** One sample's allele codes. For many samples, `alignments` is far faster. */
  async alignment(id: string, options: AlignmentOptions = {}): Promise<Int8Array> {
    checkOptions("Dataset.alignment", options);
    const { value } = await this.alignments({ ...options, samples: [id] }).next();
    return (value as Alignment).sequence;
  }

  alignments(options: AlignmentOptions & SampleOptions = {}): AsyncGenerator<Alignment, void> {
    checkOptions("Dataset.alignments", options);
    return alignmentsOf(this.contents, options);
  }

  /** The chosen sites in ascending order, whether or not the samples differ there. */
  variants(options: VariantOptions = {}): AsyncGenerator<DatasetVariant, void> {
    checkOptions("Dataset.variants", options);
    return variantsOf(this.contents, options);
  }

  /** For each chosen site, a result for each group in order of name. A sample that is listed twice counts once. */
  countAlleles(options: CountOptions = {}): AsyncGenerator<AlleleCounts, void> {
    checkOptions("Dataset.countAlleles", options);
    return countAlleles(this.contents, options);
  }

  /** Writes each alignment on one line. */
  writeFasta(sink: Sink, options: AlignmentOptions & SampleOptions = {}): Promise<void> {
    return writeText(sink, formatFasta(this.alignments(options))).catch(inDataset(this.contents.name));
  }

  /** Writes a copy as a zip, which may have fewer samples, another order or other chunks. */
  async writeZip(sink: Sink, options: CopyOptions = {}): Promise<void> {
    checkOptions("Dataset.writeZip", options);
    await writeZipStore(sink, await planCopy(this.contents, options));
  }
}

/** Writes a dataset's alignments as FASTA, each on one line. */
export function writeAlignments(
  dataset: Dataset,
  sink: Sink,
  options?: AlignmentOptions & SampleOptions,
): Promise<void> {
  return dataset.writeFasta(sink, options);
}

/** Opens a dataset, as {@link Dataset.open} does. Its alignments are read only when they are asked for. */
export function readDataset(source: DatasetSource, options?: OpenOptions): Promise<Dataset> {
  return Dataset.open(source, options);
}
