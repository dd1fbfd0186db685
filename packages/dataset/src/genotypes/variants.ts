import { IUPAC_ALLELES, maskAmbiguous, type TaskOptions, type Variant } from "@haplokit/core";
import type { Contents } from "../contents.ts";
import { type SiteSelection, selectSites } from "../sites.ts";
import type { SampleOptions } from "./alignments.ts";

export interface DatasetVariant extends Variant {
  /** Counted from 1, as in `A23403G` and in the sites of an sc2ts ARG. */
  readonly genomePosition: number;
  /** The same 16 at every site: `IUPAC_ALLELES` in `@haplokit/core`. */
  readonly alleles: readonly string[];
  readonly genotypes: Int8Array;
}

export interface VariantOptions extends SiteSelection, SampleOptions, TaskOptions {
  /** Makes all but `A`, `C`, `G`, `T` and `-` missing. */
  maskAmbiguous?: boolean;
}

const alleles = /* @__PURE__ */ Object.freeze([...IUPAC_ALLELES]);
/** A block of several chunks lets them load side by side. */
const CHUNKS_PER_BLOCK = 16;
/** Neighbouring variants share this much memory, since an allocation costs more than filling a short row. */
const SLAB_BYTES = 1 << 15;

export async function* variantsOf(
  { genotypes: matrix, samples, numSites }: Contents,
  options: VariantOptions,
): AsyncGenerator<DatasetVariant, void> {
  const sites = selectSites(options, numSites);
  const chosen = matrix.chooseSamples(await samples.indexesOf(options.samples, options.signal));
  const { count } = chosen;
  const slabRows = Math.ceil(SLAB_BYTES / Math.max(1, count));
  const fitting = Math.max(1, Math.floor(matrix.blockBytes / count));
  const batchSize = Math.min(sites.length, fitting, CHUNKS_PER_BLOCK * matrix.array.chunks[0]);
  const block = new Int8Array(batchSize * count);
  for (let first = 0; first < sites.length; first += batchSize) {
    const batch = sites.subarray(first, first + batchSize);
    await matrix.readBySite(matrix.chooseSites(batch), chosen, block, options.signal);
    for (let top = 0; top < batch.length; top += slabRows) {
      const codes = block.subarray(top * count, Math.min(top + slabRows, batch.length) * count);
      const slab = options.maskAmbiguous ? maskAmbiguous(codes) : codes.slice();
      for (let row = 0; row < slabRows && top + row < batch.length; row++) {
        const position = batch[top + row];
        yield {
          position,
          genomePosition: position + 1,
          alleles,
          genotypes: slab.subarray(row * count, (row + 1) * count),
        };
      }
    }
    options.onProgress?.({ done: first + batch.length, total: sites.length, unit: "sites" });
  }
}
