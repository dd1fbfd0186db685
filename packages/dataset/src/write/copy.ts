import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { listed, quote, throwIfAborted } from "@haplokit/core/internal";
import { type WriteStore, ZarrWriter } from "@haplokit/zarr/internal";
import type { Contents } from "../contents.ts";
import type { SampleOptions } from "../genotypes/alignments.ts";
import type { GenotypeMatrix } from "../genotypes/genotype-matrix.ts";
import { checkFolderName } from "../metadata/field-names.ts";
import { integerDtype, kindOfDtype } from "../metadata/field-types.ts";
import { sortSamples } from "../metadata/order.ts";
import { countingFrom } from "../sites.ts";
import {
  type ChunkOptions,
  checkLayout,
  checkSampleCount,
  describeField,
  describeGenotypes,
  encodeGenotypes,
  genotypeKey,
  type Layout,
  writeField,
  writeIds,
  writeSites,
} from "./layout.ts";

/** Chunk sizes default to those of the source. */
export interface CopyOptions extends SampleOptions, ChunkOptions, TaskOptions {
  /** Sorts the samples stably by these fields, the first one first. */
  sortBy?: readonly string[];
  /** The fields to keep. All by default. */
  fields?: readonly string[];
}

const STANDARD_ARRAY = /^(call_genotype|contig_(id|length)|variant_(position|contig|allele)|sample_.+)$/;

/** Checks the options, and returns what writes the copy. */
export async function planCopy(source: Contents, options: CopyOptions): Promise<WriteStore> {
  const { contigId, numSites, genotypes, samples } = source;
  const { variantsChunkSize = genotypes.array.chunks[0], samplesChunkSize = genotypes.array.chunks[1] } = options;
  const layout = { contigId, numSites, samplesChunkSize, variantsChunkSize };
  checkLayout(layout);
  const fields = options.fields
    ? [...new Set(options.fields)].map((field) => samples.descriptor(field))
    : samples.fields;
  for (const { field } of fields) checkFolderName(field, source.name);
  const ids = await samples.ids(options.signal);
  const chosen = await chooseSamples(source, options);
  checkSampleCount(layout, chosen.length);
  const others = source.root.arrayNames.filter((name) => !STANDARD_ARRAY.test(name));
  if (others.length > 0) options.onWarning?.(`${source.name}: the copy will not have the arrays ${listed(others)}`);

  return async (output) => {
    const zarr = new ZarrWriter(output);
    await copyGenotypes(zarr, layout, genotypes, chosen, options);
    await writeSites(zarr, layout);
    await writeIds(
      zarr,
      layout,
      Array.from(chosen, (sample) => ids[sample]),
    );
    for (const { field, dtype, description } of fields) {
      throwIfAborted(options.signal);
      const values = await samples.column(field, chosen, options.signal);
      const narrowest = kindOfDtype(dtype) === "integer" ? integerDtype(values as Iterable<number>) : dtype;
      await writeField(zarr, layout, field, { dtype: narrowest, values });
      describeField(zarr, field, description);
    }
    await zarr.finish();
  };
}

async function chooseSamples({ samples }: Contents, options: CopyOptions): Promise<Int32Array> {
  const chosen = await samples.indexesOf(options.samples);
  const isChosen = new Uint8Array(samples.count);
  for (const sample of chosen) {
    if (isChosen[sample]++ === 0) continue;
    throw new HaplokitError(
      "HAPLOKIT_DATASET_REPEATED_ID",
      `sample ${quote((await samples.ids())[sample])} is chosen twice`,
    );
  }
  const { sortBy = [] } = options;
  return sortBy.length > 0
    ? sortSamples(chosen, await Promise.all(sortBy.map((field) => samples.column(field, undefined, options.signal))))
    : chosen;
}

/** Goes across the samples within each run of sites, so that a shuffled order decodes no more chunks than any other. */
async function copyGenotypes(
  zarr: ZarrWriter,
  layout: Layout,
  source: GenotypeMatrix,
  chosen: Int32Array,
  { signal, onProgress }: TaskOptions,
): Promise<void> {
  const { numSites, samplesChunkSize: width, variantsChunkSize: height } = layout;
  const chunk = new Int8Array(height * width);
  const passSize = Math.max(1, Math.floor(source.blockBytes / chunk.length)) * width;
  const block = new Int8Array(Math.min(passSize, chosen.length) * height);
  const total = Math.ceil(chosen.length / width) * Math.ceil(numSites / height);
  let done = 0;
  for (let first = 0; first < chosen.length; first += passSize) {
    const samples = source.chooseSamples(chosen.subarray(first, first + passSize));
    for (let left = 0; left < numSites; left += height) {
      const sites = source.chooseSites(countingFrom(left, Math.min(height, numSites - left)));
      await source.readBySite(sites, samples, block, signal);
      for (let column = 0; column < samples.count; column += width) {
        const count = Math.min(width, samples.count - column);
        chunk.fill(0);
        for (let row = 0, from = column; row < sites.count; row++, from += samples.count) {
          chunk.set(block.subarray(from, from + count), row * width);
        }
        const key = genotypeKey([left / height, (first + column) / width, 0]);
        await zarr.put(key, await encodeGenotypes(chunk));
        onProgress?.({ done: ++done, total, unit: "chunks" });
      }
    }
  }
  describeGenotypes(zarr, layout, chosen.length);
}
