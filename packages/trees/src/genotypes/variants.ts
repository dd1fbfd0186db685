import type { Interval } from "@haplokit/core";
import { checkInterval } from "@haplokit/core/internal";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { type DecoderOptions, type SiteVariant, VariantDecoder } from "./decoder.ts";

export interface VariantOptions extends DecoderOptions, Partial<Interval> {
  /** If false, every variant shares one array of genotypes, which is faster. True by default. */
  copy?: boolean;
}

/** The interval that the options give, and its sites from `start` up to `end`. */
export function siteRange(ts: TreeSequenceBase, { left = 0, right = ts.sequenceLength }: Partial<Interval>) {
  checkInterval({ left, right }, ts.sequenceLength);
  return { left, right, start: ts.tables.sites.firstFrom(left), end: ts.tables.sites.firstFrom(right) };
}

export function variants(ts: TreeSequenceBase, options: VariantOptions): Generator<SiteVariant> {
  const { start, end } = siteRange(ts, options);
  return decodeSites(new VariantDecoder(ts, options), start, end, options.copy ?? true);
}

function* decodeSites(decoder: VariantDecoder, start: number, end: number, copy: boolean): Generator<SiteVariant> {
  for (let site = start; site < end; site++) {
    const variant = decoder.decode(site);
    yield copy ? { ...variant, genotypes: variant.genotypes.slice() } : variant;
  }
}
