import { VERSION } from "@haplokit/core";
import type { NamedSequence } from "@haplokit/mapper";
import { MASK_TEXT, type MaskedConsensus } from "../masking/mask-consensus.ts";
import type { AlignedConsensus } from "../polish/align-to-reference.ts";
import type { SchemeLabels } from "./scheme-labels.ts";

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
];

interface Difference {
  position: number;
  ref: string;
  alt: string;
}

/** The unmasked consensus against the reference, with the mask codes as filters. */
export function formatVcf(
  masked: MaskedConsensus,
  reference: NamedSequence,
  labels: SchemeLabels,
  sample: string,
): string {
  const { unmasked, masks, pileup } = masked;
  const records = differences(unmasked, reference.sequence).map(({ position, ref, alt }, index) => {
    const offset = unmasked.offsets[position];
    const namesOver = (along: SchemeLabels["primers"]) =>
      [...new Set(along.slice(position, position + ref.length).flat())].map(escapeInfo).join(",");
    const info = { AMP: namesOver(labels.amplicons), PRIMER: namesOver(labels.primers), CONS_POS: offset + 1 };
    return [
      reference.name,
      position + 1,
      index + 1,
      ref.replace(/[^ACGT]/g, "N"),
      alt.replace(/[^ACGT]/g, "N"),
      ".",
      MASK_TEXT[masks.subarray(offset, offset + alt.length).reduce((all, mask) => all | mask)],
      Object.entries(info)
        .flatMap(([key, value]) => (value === "" ? [] : `${key}=${value}`))
        .join(";"),
      "GT:DP:CDP",
      `1/1:${pileup.cleanDepth(offset)}:${pileup.support(offset, unmasked.sequence[offset])}`,
    ].join("\t");
  });
  const lines = [
    "##fileformat=VCFv4.2",
    `##source=haplokit ${VERSION}`,
    `##contig=<ID=${reference.name},length=${reference.sequence.length}>`,
    ...META,
    ["#CHROM", "POS", "ID", "REF", "ALT", "QUAL", "FILTER", "INFO", "FORMAT", sample].join("\t"),
    ...records,
  ];
  return `${lines.join("\n")}\n`;
}

const escapeInfo = (name: string): string => name.replace(/[\s%,;=]/g, encodeURIComponent);

/** An indel starts with the reference's base before it, even where that base has a record of its own. */
function differences({ sequence, offsets, left, right }: AlignedConsensus, reference: string): Difference[] {
  const found: Difference[] = [];
  for (let position = left; position < right; position++) {
    const bases = sequence.slice(offsets[position], offsets[position + 1]);
    if (bases === "") continue;
    const ref = reference[position];
    if (bases[0] !== ref && "ACGT".includes(bases[0])) found.push({ position, ref, alt: bases[0] });
    if (bases.includes("N")) continue;
    if (bases.length > 1) found.push({ position, ref, alt: ref + bases.slice(1) });
    let end = position + 1;
    while (end < right && offsets[end] === offsets[end + 1]) end++;
    if (end > position + 1) found.push({ position, ref: reference.slice(position, end), alt: ref });
  }
  return found;
}
