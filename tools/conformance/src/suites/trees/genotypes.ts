import type { AlignmentOptions, HaplotypeOptions, VariantOptions } from "@haplokit/trees";
import type { Suite } from "../../suite.ts";
import { onTreeSequence } from "./inputs.ts";

export const genotypeCalls: Suite = {
  variants: onTreeSequence<VariantOptions>((ts, options) =>
    Array.from(ts.variants(options), ({ site, alleles, genotypes }) => ({ site, alleles, genotypes })),
  ),
  haplotypes: onTreeSequence<HaplotypeOptions>((ts, options) => [...ts.haplotypes(options)]),
  alignments: onTreeSequence<AlignmentOptions>((ts, options) => [...ts.alignments(options)]),
};
