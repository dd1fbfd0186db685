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

export async function* variantsOf(
  { genotypes: matrix, samples, numSites }: Contents,
  options: VariantOptions,
): AsyncGenerator<DatasetVariant, void> {
  const sites = selectSites(options, numSites);
  const chosen = matrix.chooseSamples(await samples.indexesOf(options.samples));
  const fitting = Math.max(1, Math.floor(matrix.blockBytes / chosen.count));
  const batchSize = Math.min(sites.length, fitting, CHUNKS_PER_BLOCK * matrix.array.chunks[0]);
  const block = new Int8Array(batchSize * chosen.count);
  for (let first = 0; first < sites.length; first += batchSize) {
    const batch = sites.subarray(first, first + batchSize);
    await matrix.readBySite(matrix.chooseSites(batch), chosen, block, options.signal);
    for (let row = 0; row < batch.length; row++) {
      const codes = block.subarray(row * chosen.count, (row + 1) * chosen.count);
      const genotypes = options.maskAmbiguous ? maskAmbiguous(codes) : codes.slice();
      yield { position: batch[row], genomePosition: batch[row] + 1, alleles, genotypes };
    }
    options.onProgress?.({ done: first + batch.length, total: sites.length, unit: "sites" });
  }
}
