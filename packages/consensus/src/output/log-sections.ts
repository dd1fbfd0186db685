import type { ViridianAmplicon, ViridianSelfQc } from "@haplokit/reports";
import { countBases } from "../checks.ts";
import type { IndelList } from "../masking/indel-list.ts";
import { MASK_TEXT, type MaskedConsensus } from "../masking/mask-consensus.ts";
import { referencePosition } from "../polish/align-to-reference.ts";
import { type AmpliconPileup, COLUMNS, INSERTION, UNDER_PRIMER, WIDTH } from "../polish/pileup.ts";
import type { AmpliconCounts, SampledAmplicon } from "../reads/sample-reads.ts";
import { percentOf, rounded } from "../rounded.ts";
import type { CountedPrimer, UsedAmplicon } from "../schemes/exclude-primers.ts";
import { MAX_LOGGED_POSITIONS } from "../sizes.ts";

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

export function describeReads(
  { left, right, qc, assembly }: SampledAmplicon,
  counts: AmpliconCounts,
): ViridianAmplicon["reads"] {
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

/** A warning, with positions as the VCF has them. */
export function describeDoubts({ doubts, unmasked }: MaskedConsensus): string {
  const positions = doubts.slice(0, 5).map(({ left }) => referencePosition(unmasked.offsets, left - 1) + 1);
  const rest = doubts.length > positions.length ? " and others" : "";
  const [places, are] = doubts.length === 1 ? ["1 place", "It is"] : [`${doubts.length} places`, "They are"];
  return `the reads leave the genome's length in doubt at ${places}, after position ${positions.join(", ")}${rest}. ${are} masked, and the VCF has the filter INDEL there`;
}

/** The share of the clean depth from which insertions are listed. */
const NOTABLE_INSERTIONS = 0.1;
const INDEL_COLUMNS = [0, UNDER_PRIMER].flatMap((first) => [0, 1, 2, 3].map((i) => first + INSERTION + i));

export function describeMasking(
  { unmasked, masks, pileup, indels }: MaskedConsensus,
  reference: string,
  warn: (message: string) => void,
): ViridianSelfQc {
  const selfQc = { mask_counts: {}, masked_positions: {}, insertions: {} } as Required<ViridianSelfQc>;
  const { offsets } = unmasked;
  let numMasked = 0;
  // Most masked bases have no reads, and one object does for them all.
  let unread: ReturnType<typeof evidenceAt> | undefined;
  const evidenceAt = (offset: number) => ({
    counts: countsAt(pileup, offset, WIDTH),
    indels: indelsAt(indels, offset),
  });
  for (let offset = 0, position = unmasked.left; offset < masks.length; offset++) {
    while (position + 1 < unmasked.right && offsets[position + 1] <= offset) position++;
    if (pileup.clean(offset, INSERTION) > NOTABLE_INSERTIONS * pileup.cleanDepth(offset)) {
      const seen = Object.entries(indelsAt(indels, offset)).filter(([, alleles]) => Object.keys(alleles).length > 0);
      selfQc.insertions[offset] = { ...Object.fromEntries(seen), ...countsAt(pileup, offset, INSERTION) };
    }
    if (masks[offset] === 0) continue;
    const codes = MASK_TEXT[masks[offset]];
    selfQc.mask_counts[codes] = (selfQc.mask_counts[codes] ?? 0) + 1;
    if (++numMasked > MAX_LOGGED_POSITIONS) continue;
    const isUnread = pileup.totalDepth(offset) === 0 && indels.after(offset).length === 0;
    if (isUnread) unread ??= evidenceAt(offset);
    selfQc.masked_positions[offset] = {
      ref_start: position,
      ref_end: position,
      ref: offsets[position] === offset ? reference[position] : "-",
      cons: unmasked.sequence[offset],
      mask: codes.split(";"),
      ...((isUnread && unread) || evidenceAt(offset)),
    };
  }
  if (numMasked > MAX_LOGGED_POSITIONS) {
    warn(`the log lists the first ${MAX_LOGGED_POSITIONS} of ${numMasked} masked bases, and the QC table has them all`);
  }
  return selfQc;
}

function countsAt({ counts }: AmpliconPileup, offset: number, columnCount: number): Record<string, number> {
  const named: Record<string, number> = {};
  for (let column = 0; column < columnCount; column++) named[COLUMNS[column]] = counts[WIDTH * offset + column];
  return named;
}

/** Insertions on the reverse strand are in lower case. */
function indelsAt(indels: IndelList, offset: number): Record<string, Record<string, number>> {
  const named: Record<string, Record<string, number>> = {};
  for (const column of INDEL_COLUMNS) named[COLUMNS[column]] = {};
  for (const { column, allele } of indels
    .after(offset)
    .sort((a, b) => (String(a.allele) < String(b.allele) ? -1 : 1))) {
    const spelt = column % 2 ? String(allele).toLowerCase() : allele;
    named[COLUMNS[column]][spelt] = (named[COLUMNS[column]][spelt] ?? 0) + 1;
  }
  return named;
}
