import { bytesOf, textOf } from "../bases.ts";
import { ErrorModel } from "../indels/error-model.ts";
import { type Finding, piledDraft } from "../indels/findings.ts";
import { checkOptions } from "../option-keys.ts";
import { type Limits, resolveLimits } from "../options.ts";
import { type AlignedConsensus, alignDraft } from "../polish/align-to-reference.ts";
import type { BuiltConsensus } from "../polish/build-consensus.ts";
import { rolledConsensus } from "../polish/circle.ts";
import { pileUp } from "../polish/pile-reads.ts";
import { type AmpliconPileup, WIDTH } from "../polish/pileup.ts";
import { needsRemapping, remapSample } from "../polish/remap-sample.ts";
import type { ReadSample } from "../reads/sample-reads.ts";
import { MIN_ALLELE_READS } from "../tuning.ts";
import { differingCopies } from "./differing-copies.ts";
import { byPlace, doubtedPositions, doubtLengths } from "./doubt-lengths.ts";
import { IndelList } from "./indel-list.ts";
import { unseenCopies, wholeRepeats } from "./unseen-copies.ts";

/** Why a base is masked, as bits. 0 is a pass. */
export const Mask = { ASY: 1, DEPTH: 2, FRS: 4, HET: 8, REPEAT: 16, INDEL: 32 } as const;

export interface MaskedConsensus {
  readonly unmasked: AlignedConsensus;
  /** As long as the unmasked one, with N and IUPAC codes. */
  readonly sequence: string;
  /** For each of its bases, the bits of {@link Mask}. */
  readonly masks: Uint8Array;
  /** @internal */
  readonly pileup: AmpliconPileup;
  /** @internal */
  readonly indels: IndelList;
  /** @internal The places that are masked as `INDEL`. */
  readonly doubts: readonly Finding[];
  /** @internal As in the sample. */
  readonly copies: number;
}

export type MaskingOptions = Partial<Pick<Limits, "maskingMinDepth" | "maskingMinFrs" | "hetMinPc">>;

/** By the set of bases, with A as the lowest bit. */
const IUPAC = "NACMGRSVTWYHKDBN";

/** Masks the bases that the sampled reads do not bear out. A read's own primers are no evidence. */
export function maskConsensus(
  sample: ReadSample,
  unmasked: AlignedConsensus,
  options: MaskingOptions = {},
): MaskedConsensus {
  checkOptions("maskConsensus", options);
  const { maskingMinDepth, maskingMinFrs, hetMinPc } = resolveLimits(options);
  const { tech } = sample;
  const reference = sample.reference.sequence;
  const reads = needsRemapping(unmasked, reference) ? remapSample(sample, unmasked) : sample;
  const alongReads = reads === sample ? unmasked : alignDraft(unmasked.sequence, unmasked.sequence);
  const indels = new IndelList(unmasked.sequence.length);
  const { pileup, witnesses } = pileUp(reads, "qc", alongReads, { onIndel: indels.add });
  const masks = new Uint8Array(unmasked.sequence.length);
  for (const position of differingCopies(reads, alongReads, pileup, indels)) masks[position] = Mask.REPEAT;
  const { offsets } = alongReads;
  const moved = (position: number) => (reads === sample ? position : unmasked.offsets[position]);
  const repeats = wholeRepeats(sample).map(({ left, right }) => ({ left: moved(left), right: moved(right) }));
  const isDeep = (position: number) => pileup.cleanDepth(offsets[position]) >= maskingMinDepth;
  for (const position of unseenCopies(reads, [...repeats, ...reads.repeats], isDeep)) {
    masks.fill(Mask.REPEAT, offsets[position], offsets[position + 1]);
  }
  const bases = bytesOf(unmasked.sequence);
  for (let position = 0; position < bases.length; position++) {
    const base = unmasked.sequence[position];
    const depth = pileup.cleanDepth(position);
    const alleles = mixedAlleles(pileup, position, hetMinPc);
    let mask = masks[position];
    if (base === "N") mask |= Mask.ASY;
    if (depth < maskingMinDepth) mask |= Mask.DEPTH;
    if (depth > 0 && pileup.support(position, base) / depth < maskingMinFrs) mask |= Mask.FRS;
    if (alleles !== 0) mask |= Mask.HET;
    masks[position] = mask;
    if (mask !== 0) bases[position] = IUPAC.charCodeAt((mask & ~Mask.FRS) === Mask.HET ? alleles : 0);
  }

  const model = new ErrorModel(pileup, unmasked.sequence, tech);
  const { settled: earlier }: Partial<BuiltConsensus> = unmasked;
  const settled = new Set(earlier?.sample === sample ? earlier.sites : []);
  // Where there are too few reads to give the bases, nobody would trust the length.
  const isRead = (position: number) => (masks[position] & Mask.DEPTH) === 0;
  const doubts = doubtLengths(piledDraft(sample, unmasked, { pileup, witnesses, model, settled })).filter(
    ({ left, right }) => isRead(left - 1) || isRead(right),
  );
  for (const position of doubts.flatMap(doubtedPositions)) {
    masks[position] |= Mask.INDEL;
    bases[position] = IUPAC.charCodeAt(0);
  }
  return { unmasked, sequence: textOf(bases), masks, pileup, indels, doubts: byPlace(doubts), copies: sample.copies };
}

/** The part of an unrolled circle's consensus that lies along the circle itself. */
export function rolledMasked(masked: MaskedConsensus, overhang: number): MaskedConsensus {
  if (overhang === 0) return masked;
  const unmasked = rolledConsensus(masked.unmasked, overhang);
  const start = masked.unmasked.offsets[overhang];
  const end = start + unmasked.sequence.length;
  const doubts = masked.doubts
    .filter(({ left, right }) => right >= start && left < end)
    .map(({ left, right, change }) => ({
      left: Math.max(left, start) - start,
      right: Math.min(right, end) - start,
      change: change && left > start && right < end ? { ...change, position: change.position - start } : undefined,
    }));
  return {
    ...masked,
    unmasked,
    sequence: masked.sequence.slice(start, end),
    masks: masked.masks.subarray(start, end),
    pileup: masked.pileup.crop(start, end),
    indels: masked.indels.crop(start, end),
    doubts,
  };
}

/** The set of two or more bases on which the strands agree, or 0. A strand without any abstains. */
function mixedAlleles({ counts }: AmpliconPileup, position: number, leastPercent: number): number {
  const forward = allelesOfStrand(counts, WIDTH * position, leastPercent);
  const reverse = allelesOfStrand(counts, WIDTH * position + 1, leastPercent);
  const alleles = forward === reverse || forward === 0 || reverse === 0 ? forward | reverse : 0;
  return alleles & (alleles - 1) ? alleles : 0;
}

function allelesOfStrand(counts: Int32Array, cell: number, leastPercent: number): number {
  const total = counts[cell] + counts[cell + 2] + counts[cell + 4] + counts[cell + 6];
  let alleles = 0;
  for (let code = 0; code < 4; code++) {
    const reads = counts[cell + 2 * code];
    if (reads >= MIN_ALLELE_READS && 100 * reads >= leastPercent * total) alleles |= 1 << code;
  }
  return alleles;
}

const maskCodes = (mask: number): string[] =>
  Object.entries(Mask)
    .flatMap(([code, bit]) => (mask & bit ? code : []))
    .sort();

/** The codes of each set of bits, as the output files spell them. */
export const MASK_TEXT = /* @__PURE__ */ Array.from(
  { length: 2 * Mask.INDEL },
  (_, mask) => maskCodes(mask).join(";") || "PASS",
);
