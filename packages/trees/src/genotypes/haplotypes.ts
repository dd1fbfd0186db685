import { HaplokitError, type Interval } from "@haplokit/core";
import { invalidOption, option, quote, wording } from "@haplokit/core/internal";
import { distinctNodes } from "../samples.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { type DecoderOptions, VariantDecoder } from "./decoder.ts";
import { siteRange } from "./variants.ts";

export interface HaplotypeOptions extends Omit<DecoderOptions, "alleles">, Partial<Interval> {
  /** One ASCII character that is no allele. `N` by default. */
  missingDataCharacter?: string;
}

/** Genotypes come by site and haplotypes go by sample, so as many samples as fit this are decoded at a time. */
const BATCH_BYTES = 1 << 26;

const isLetter = (text: unknown): boolean => typeof text === "string" && text.length === 1 && text < "\x80";

/** Each sample's alleles at a run of sites, as ASCII. All that can go wrong does so on construction. */
export class Haplotypes {
  readonly samples: Int32Array;
  readonly range: ReturnType<typeof siteRange>;
  readonly missing: number;
  readonly #ts: TreeSequenceBase;
  readonly #isolatedAsMissing?: boolean;

  constructor(ts: TreeSequenceBase, options: HaplotypeOptions) {
    const { samples, missingDataCharacter: missing = "N" } = options;
    if (!isLetter(missing))
      throw invalidOption(`missing data must be one ASCII character, not ${quote(String(missing))}`);
    this.samples = samples === undefined ? ts.samples() : distinctNodes(ts.tables.nodes, samples);
    this.range = siteRange(ts, options);
    this.missing = missing.charCodeAt(0);
    this.#ts = ts;
    this.#isolatedAsMissing = options.isolatedAsMissing;
    for (const [site, state] of statesOf(ts, this.range)) {
      if (!isLetter(state)) {
        const reason = `site ${site} has the allele ${quote(state)}, which is not one ASCII character`;
        throw new HaplokitError("HAPLOKIT_ALLELE_NOT_ONE_LETTER", reason);
      }
      if (state === missing) {
        const reason = `site ${site} has the allele ${quote(state)}, which also stands for missing data`;
        throw new HaplokitError("HAPLOKIT_ALLELE_IS_MISSING_CHARACTER", reason, {
          hint: wording`Choose another with ${option("missingDataCharacter")}.`,
        });
      }
    }
  }

  /** Each is valid until the next. */
  *[Symbol.iterator](): Generator<Uint8Array> {
    const { start, end } = this.range;
    const width = end - start;
    const batchSize = Math.min(this.samples.length, Math.ceil(BATCH_BYTES / (width + 1)));
    const letters = new Uint8Array(batchSize * width);
    const letterOf = new Uint8Array(0x80 + 1).fill(this.missing);
    for (let first = 0; first < this.samples.length; first += batchSize) {
      const samples = this.samples.subarray(first, first + batchSize);
      const decoder = new VariantDecoder(this.#ts, { samples, isolatedAsMissing: this.#isolatedAsMissing });
      for (let site = start; site < end; site++) {
        const { alleles, genotypes } = decoder.decode(site);
        for (const [i, allele] of alleles.entries()) if (allele) letterOf[i + 1] = allele.charCodeAt(0);
        for (let i = 0, at = site - start; i < genotypes.length; i++, at += width)
          letters[at] = letterOf[genotypes[i] + 1];
      }
      for (let i = 0; i < samples.length; i++) yield letters.subarray(i * width, (i + 1) * width);
    }
  }
}

/** Every ancestral and derived state at the sites from `start` up to `end`. */
export function* statesOf(
  ts: TreeSequenceBase,
  { start, end }: { start: number; end: number },
): Generator<[number, string]> {
  const { sites, mutations } = ts.tables;
  const offsets = ts.siteMutationOffsets;
  for (let site = start; site < end; site++) {
    yield [site, sites.ancestralStateOf(site)];
    for (let row = offsets[site]; row < offsets[site + 1]; row++) yield [site, mutations.derivedStateOf(row)];
  }
}
