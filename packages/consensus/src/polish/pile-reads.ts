import { type Interval, overlaps } from "@haplokit/core";
import { Witnesses } from "../indels/witnesses.ts";
import type { ReadSample, SampledAmplicon } from "../reads/sample-reads.ts";
import { ReadVisitor } from "../reads/visit-reads.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";
import { AmpliconPileup, type IndelHandler } from "./pileup.ts";
import { Realigner } from "./realigner.ts";

export interface PileOptions {
  /** Only the fragments that overlap these stretches of the reference. */
  within?: readonly Interval[];
  onIndel?: IndelHandler;
}

/** Piles one subset of the sample's reads on a consensus. Some of them, and the strays, are kept as witnesses. */
export function pileUp(
  sample: ReadSample,
  subset: "qc" | "assembly",
  consensus: AlignedConsensus,
  { within, onIndel }: PileOptions = {},
): { pileup: AmpliconPileup; witnesses: Witnesses } {
  const { kept } = sample;
  const pileup = new AmpliconPileup(consensus.sequence);
  const bases = sample.amplicons.reduce((sum, { assembly }) => sum + assembly.bases, sample.loose.assembly.bases);
  const witnesses = new Witnesses(consensus.sequence.length, within ? 0 : bases + (bases >> 2));
  const realigner = new Realigner(consensus, sample.reference.sequence, sample.tech);
  const visitor = new ReadVisitor(sample);
  const isWitness = new Uint8Array(kept.count);
  const wanted = (rows: readonly number[], stretches = within) =>
    stretches ? rows.filter((row) => stretches.some((stretch) => overlaps(stretch, kept.at(row)))) : rows;

  const pile = (amplicon: SampledAmplicon | undefined, reads: ReadSample["loose"]) => {
    const stretches = amplicon ? within?.filter((stretch) => overlaps(stretch, amplicon)) : within;
    if (stretches?.length === 0) return;
    for (const row of reads.witnesses) isWitness[row] = 1;
    visitor.visit(amplicon, wanted(reads[subset].rows, stretches), (read) => {
      const moved = realigner.move(read);
      if (!moved) return;
      pileup.add(moved, onIndel);
      if (isWitness[read.fragment]) witnesses.add(moved, false);
    });
  };
  for (const amplicon of sample.amplicons) pile(amplicon, amplicon);
  pile(undefined, sample.loose);
  visitor.visit(undefined, wanted(sample.strays), (read) => {
    const moved = realigner.move(read);
    if (moved) witnesses.add(moved, true);
  });
  return { pileup: pileup.finish(), witnesses };
}
