import { decodeAlleles, HaplokitError, maskAmbiguous, maskFlankingDeletions, type TaskOptions } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { Contents } from "../contents.ts";
import { countingFrom, type GenomeRange, selectSites } from "../sites.ts";

export interface Alignment {
  readonly id: string;
  /** An allele code for each position: see `decodeAlleles` in `@haplokit/core`. */
  readonly sequence: Int8Array;
}

export interface AlignmentOptions extends GenomeRange, TaskOptions {
  /** Makes all but `A`, `C`, `G`, `T` and `-` missing. */
  maskAmbiguous?: boolean;
  /** Makes the runs of `-` at the ends of the whole genome missing, whatever range is read. */
  maskFlankingDeletions?: boolean;
}

export interface SampleOptions {
  /** Sample ids, in the order wanted. All by default. */
  samples?: Iterable<string>;
}

/** However short the range, each sequence is an array, which costs some 200 bytes. */
const MAX_BATCH = 1 << 18;

/** Chunks run across samples, so as many samples as fit in a block are gathered in one pass over them. */
export async function* alignmentsOf(
  { genotypes, samples, numSites }: Contents,
  options: AlignmentOptions & SampleOptions,
): AsyncGenerator<Alignment, void> {
  const wanted = selectSites(options, numSites);
  const ids = await samples.ids(options.signal);
  const chosen = await samples.indexesOf(options.samples);
  const sites = genotypes.chooseSites(options.maskFlankingDeletions ? countingFrom(0, numSites) : wanted);
  const batchSize = Math.min(chosen.length, MAX_BATCH, Math.max(1, Math.floor(genotypes.blockBytes / sites.count)));
  for (let first = 0; first < chosen.length; first += batchSize) {
    const batch = chosen.subarray(first, first + batchSize);
    const sequences = await genotypes.readBySample(sites, genotypes.chooseSamples(batch), options.signal);
    for (const [row, sample] of batch.entries()) {
      let sequence = sequences[row];
      if (options.maskFlankingDeletions) {
        sequence = maskFlankingDeletions(sequence).slice(wanted[0], wanted[0] + wanted.length);
      }
      yield { id: ids[sample], sequence: options.maskAmbiguous ? maskAmbiguous(sequence) : sequence };
      options.onProgress?.({ done: first + row + 1, total: chosen.length, unit: "samples" });
    }
  }
}

export async function* formatFasta(alignments: AsyncIterable<Alignment>): AsyncGenerator<string, void> {
  for await (const { id, sequence } of alignments) {
    if (/[\r\n]/.test(id)) {
      throw new HaplokitError(
        "HAPLOKIT_DATASET_BAD_ID",
        `the id ${quote(id)} has a line break, which FASTA cannot hold`,
      );
    }
    yield `>${id}\n${decodeAlleles(sequence)}\n`;
  }
}
