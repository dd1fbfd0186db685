import { type Interval, VERSION } from "@haplokit/core";
import type { NamedSequence } from "@haplokit/mapper";
import { sizeOf } from "../indels/difference.ts";
import type { Finding } from "../indels/findings.ts";
import { MASK_TEXT, Mask, type MaskedConsensus } from "../masking/mask-consensus.ts";
import { mutationsOf } from "../mutations.ts";
import { referencePosition } from "../polish/align-to-reference.ts";
import type { LabelledConsensus, SchemeLabels } from "./scheme-labels.ts";

const META = [
  '##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">',
  '##FORMAT=<ID=DP,Number=1,Type=Integer,Description="Read depth without primers">',
  '##FORMAT=<ID=CDP,Number=1,Type=Integer,Description="The part of DP that agrees with the consensus">',
  '##INFO=<ID=AMP,Number=.,Type=String,Description="Amplicons that overlap REF">',
  '##INFO=<ID=PRIMER,Number=.,Type=String,Description="Primers that overlap REF">',
  '##INFO=<ID=CONS_POS,Number=1,Type=Integer,Description="Where ALT starts in the consensus">',
  '##FILTER=<ID=PASS,Description="All filters passed">',
  '##FILTER=<ID=ASY,Description="N before masking">',
  '##FILTER=<ID=DEPTH,Description="DP is too low">',
  '##FILTER=<ID=FRS,Description="CDP / DP is too low">',
  '##FILTER=<ID=HET,Description="Two or more bases are well supported">',
  '##FILTER=<ID=REPEAT,Description="The copies of a repeat differ, and the reads cannot tell them apart">',
  '##FILTER=<ID=INDEL,Description="The reads leave the length in doubt. With GT ./. the consensus does not have ALT">',
];

interface Row {
  position: number;
  ref: string;
  alt: string;
  mask: number;
  /** False for the other haplotype of a doubt. */
  isInConsensus: boolean;
}

/** The unmasked consensus against the reference, with the mask codes as filters, and a row for each length in doubt. */
export function formatVcf(
  sequences: readonly LabelledConsensus[],
  references: readonly NamedSequence[],
  sample: string,
): string {
  const records = sequences.flatMap((each) =>
    rowsOf(each.masked, each.reference.sequence).map((row) => ({ each, row })),
  );
  const lines = [
    "##fileformat=VCFv4.2",
    `##source=haplokit ${VERSION}`,
    ...references.map(({ name, sequence }) => `##contig=<ID=${escapeName(name)},length=${sequence.length}>`),
    ...META,
    ["#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT", sample].join("\t"),
    ...records.map(({ each, row }, index) => formatRow(each, row, index + 1)),
  ];
  return `${lines.join("\n")}\n`;
}

function formatRow({ reference, masked, labels }: LabelledConsensus, row: Row, id: number): string {
  const { unmasked, pileup } = masked;
  const { position, ref, alt } = row;
  const offset = unmasked.offsets[position];
  const namesOver = (along: SchemeLabels["primers"]) =>
    [...new Set(along.slice(position, position + ref.length).flat())].map(escapeInfo).join(",");
  const info = { AMP: namesOver(labels.amplicons), PRIMER: namesOver(labels.primers), CONS_POS: offset + 1 };
  return [
    escapeName(reference.name),
    position + 1,
    id,
    ref.replace(/[^ACGT]/g, "N"),
    alt.replace(/[^ACGT]/g, "N"),
    ".",
    MASK_TEXT[row.mask],
    Object.entries(info)
      .flatMap(([key, value]) => (value === "" ? [] : `${key}=${value}`))
      .join(";"),
    "GT:DP:CDP",
    `${row.isInConsensus ? "1/1" : "./."}:${pileup.cleanDepth(offset)}:${pileup.support(offset, unmasked.sequence[offset])}`,
  ].join("\t");
}

const escapeName = (name: string): string => name.replace(/[\s,<>]/g, encodeURIComponent);
const escapeInfo = (name: string): string => name.replace(/[\s%,;=]/g, encodeURIComponent);

/** An indel starts with the reference's base before it, even where that base has a record of its own. */
function rowsOf(masked: MaskedConsensus, reference: string): Row[] {
  const { unmasked, masks, doubts } = masked;
  const { offsets } = unmasked;
  const maskOver = ({ left, right }: Interval) => masks.subarray(left, right).reduce((all, mask) => all | mask, 0);
  const explained = new Set<Finding>();
  const called = mutationsOf(unmasked, reference).map((change): Row => {
    const { position, deleted, inserted } = change;
    if (sizeOf(change) === 0) {
      return { position, ref: reference[position], alt: inserted, mask: masks[offsets[position]], isInConsensus: true };
    }
    const span = { left: offsets[position] - inserted.length, right: offsets[position] };
    const near = doubts.filter(({ left, right }) => left <= span.right && span.left <= right);
    for (const doubt of near) explained.add(doubt);
    const mask = maskOver({ left: Math.max(0, span.left - 1), right: span.right }) | (near.length > 0 ? Mask.INDEL : 0);
    // At the very start there is no base before it, so the one after stands in.
    const [left, right] = position > 0 ? [position - 1, position + deleted] : [0, deleted + 1];
    const alt = position > 0 ? reference[left] + inserted : inserted + reference[deleted];
    return { position: left, ref: reference.slice(left, right), alt, mask, isInConsensus: true };
  });
  const doubted = doubts.filter((doubt) => !explained.has(doubt)).map((doubt) => rowOfDoubt(masked, reference, doubt));
  const distinct = new Map(doubted.map((row) => [`${row.position} ${row.ref} ${row.alt}`, row]));
  return [...called, ...distinct.values()].sort((a, b) => a.position - b.position);
}

/** A haplotype that is not known is written as an inserted N. */
function rowOfDoubt({ unmasked }: MaskedConsensus, reference: string, { left, right, change }: Finding): Row {
  const { sequence, offsets } = unmasked;
  const rival = change ?? { position: (left + right) >> 1, deleted: 0, inserted: "N" };
  const first = referencePosition(offsets, rival.position - 1);
  const end = Math.max(first, referencePosition(offsets, rival.position + rival.deleted - 1)) + 1;
  const alt =
    sequence.slice(offsets[first], rival.position) +
    rival.inserted +
    sequence.slice(rival.position + rival.deleted, offsets[end]);
  return { position: first, ref: reference.slice(first, end), alt: alt || "N", mask: Mask.INDEL, isInConsensus: false };
}
