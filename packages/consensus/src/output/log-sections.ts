import type { ViridianAmplicon, ViridianSelfQc } from "@haplokit/reports";
import { countBases } from "../checks.ts";
import { MASK_TEXT, type MaskedConsensus, maskCodes } from "../masking/mask-consensus.ts";
import { type AmpliconPileup, COLUMNS, INSERTION, UNDER_PRIMER, WIDTH } from "../polish/pileup.ts";
import type { AmpliconCounts, SampledAmplicon } from "../reads/sample-reads.ts";
import { percentOf, rounded } from "../rounded.ts";
import type { CountedPrimer, UsedAmplicon } from "../schemes/exclude-primers.ts";
import { alignmentColumns, GAP } from "./alignment-columns.ts";

/** The log's ends are included. */
export function describeAmplicon(amplicon: UsedAmplicon): ViridianAmplicon {
  const describe = (primers: readonly CountedPrimer[]) =>
    primers.map(({ left, right, readCount }) => ({ start: left, end: right - 1, read_count: readCount }));
  return {
    name: amplicon.name,
    primers: { left: describe(amplicon.leftPrimers), right: describe(amplicon.rightPrimers) },
    excluded_primers: { left: describe(amplicon.excludedLeft), right: describe(amplicon.excludedRight) },
    start: amplicon.left,
    end: amplicon.right - 1,
  };
}

export function describeReads({ left, right, qc, assembly }: SampledAmplicon, counts: AmpliconCounts): ViridianAmplicon["reads"] {
  return {
    total_reads: counts.forwardReads + counts.reverseReads,
    total_reads_fwd_strand: counts.forwardReads,
    total_reads_rev_strand: counts.reverseReads,
    qc_reads: qc.reads,
    qc_bases: qc.bases,
    qc_depth: rounded(qc.bases / (right - left)),
    assemble_bases: assembly.bases,
  };
}

export function describeBases(sequence: string) {
  const { unknown, plain, mixed } = countBases(sequence);
  return {
    consensus_length: sequence.length,
    consensus_N_count: unknown,
    consensus_N_percent: percentOf(unknown, sequence.length),
    consensus_ACGT_count: plain,
    consensus_ACGT_percent: percentOf(plain, sequence.length),
    consensus_het_count: mixed,
    consensus_het_percent: percentOf(mixed, sequence.length),
  };
}

/** The share of the clean depth from which insertions are listed. */
const NOTABLE_INSERTIONS = 0.1;
const INDEL_COLUMNS = [0, UNDER_PRIMER].flatMap((first) => [0, 1, 2, 3].map((i) => first + INSERTION + i));

export function describeMasking({ unmasked, masks, pileup }: MaskedConsensus, reference: string): ViridianSelfQc {
  const selfQc = { mask_counts: {}, masked_positions: {}, insertions: {} } as Required<ViridianSelfQc>;
  const { inReference, inConsensus } = alignmentColumns(unmasked);
  let lastPosition = 0;
  inConsensus.forEach((offset, column) => {
    const position = inReference[column];
    if (position !== GAP) lastPosition = position;
    if (offset === GAP) return;
    if (pileup.clean(offset, INSERTION) > NOTABLE_INSERTIONS * pileup.cleanDepth(offset)) {
      const seen = Object.entries(indelsAt(pileup, offset)).filter(([, alleles]) => Object.keys(alleles).length > 0);
      selfQc.insertions[offset] = { ...Object.fromEntries(seen), ...countsAt(pileup, offset, INSERTION) };
    }
    if (masks[offset] === 0) return;
    const codes = MASK_TEXT[masks[offset]];
    selfQc.mask_counts[codes] = (selfQc.mask_counts[codes] ?? 0) + 1;
    selfQc.masked_positions[offset] = {
      ref_start: lastPosition,
      ref_end: lastPosition,
      ref: position === GAP ? "-" : reference[position],
      cons: unmasked.sequence[offset],
      mask: maskCodes(masks[offset]),
      counts: countsAt(pileup, offset, WIDTH),
      indels: indelsAt(pileup, offset),
    };
  });
  return selfQc;
}

function countsAt({ counts }: AmpliconPileup, offset: number, columnCount: number): Record<string, number> {
  return Object.fromEntries(COLUMNS.slice(0, columnCount).map((name, column) => [name, counts[WIDTH * offset + column]]));
}

/** Insertions on the reverse strand are in lower case. */
function indelsAt({ indels }: AmpliconPileup, offset: number): Record<string, Record<string, number>> {
  return Object.fromEntries(
    INDEL_COLUMNS.map((column) => {
      const spelt = (allele: string | number) => (column % 2 ? String(allele).toLowerCase() : String(allele));
      const alleles = [...(indels.get(WIDTH * offset + column) ?? [])].map(([allele, reads]) => [spelt(allele), reads]);
      return [COLUMNS[column], Object.fromEntries(alleles.sort())];
    }),
  );
}
