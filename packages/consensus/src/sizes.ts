// How large the input may be. Each limit is far above real use.
import type { ErrorDetails, Interval } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import type { Amplicon } from "./schemes/scheme.ts";

const MAX_GENOME_BASES = 1_000_000;
/** Of a reference. Each has its own sample of reads. */
export const MAX_SEQUENCES = 200;
/** All of mpox. Each takes nearly a kilobyte, and `reports` reads a log of up to 2^28 characters. */
export const MAX_LOGGED_POSITIONS = 200_000;
/** Each fragment is looked up in every scheme. */
export const MAX_SCHEMES = 200;
/** Of a scheme, or a list or an index of them. */
export const MAX_SCHEME_BYTES = 1 << 24;
export const MAX_PRIMERS = 100_000;
/** A primer has under 40 bases, or about 70 with an adapter. A longer row is an amplicon or a gene. */
export const MAX_PRIMER_BASES = 100;
/** Each is tried with every amplicon. A published panel for mpox has 70. */
export const MAX_UNPAIRED_PRIMERS = 200;
/** Each read's ends are compared with all of its amplicon's primers. */
const MAX_PRIMERS_PER_AMPLICON = 100;
/** Each row of the QC table names the amplicons and the primers over its base. */
const MAX_OVERLAP = 50;
const MAX_NAME_LENGTH = 200;
/** It is the amplicon's name, and the like of `_RIGHT_alt1`. */
const MAX_PRIMER_NAME_LENGTH = 250;
/** In a BAM, each is held until its mate comes. */
export const MAX_WAITING_MATES = 5_000_000;

export function checkGenomeSize(sequence: string, details?: ErrorDetails): void {
  if (sequence.length > MAX_GENOME_BASES) throw tooLarge("the genome", MAX_GENOME_BASES, "bases", details);
}

export function checkPrimerName(name: string): void {
  if (name.length <= MAX_PRIMER_NAME_LENGTH) return;
  throw tooLarge(`the name ${quote(name)}`, MAX_PRIMER_NAME_LENGTH, "characters");
}

/** For the amplicons of one sequence. */
export function checkSchemeSize(amplicons: readonly Amplicon[], details: ErrorDetails): void {
  const primersOf = ({ leftPrimers, rightPrimers }: Amplicon) => [...leftPrimers, ...rightPrimers];
  for (const amplicon of amplicons) {
    const subject = `amplicon ${quote(amplicon.name)}`;
    if (amplicon.name.length > MAX_NAME_LENGTH) {
      throw tooLarge(`the name of ${subject}`, MAX_NAME_LENGTH, "characters", details);
    }
    if (primersOf(amplicon).length > MAX_PRIMERS_PER_AMPLICON) {
      throw tooLarge(subject, MAX_PRIMERS_PER_AMPLICON, "primers", details);
    }
  }
  // An amplicon across the origin counts from its start onwards.
  const spans = amplicons.map(({ left, right }) => ({ left, right: right > left ? right : Number.POSITIVE_INFINITY }));
  checkOverlap(spans, "amplicons", details);
  checkOverlap(amplicons.flatMap(primersOf), "primers", details);
}

function checkOverlap(spans: readonly Interval[], unit: string, details: ErrorDetails): void {
  const lefts = Float64Array.from(spans, ({ left }) => left).sort();
  const rights = Float64Array.from(spans, ({ right }) => right).sort();
  const crowded = lefts.find((left, i) => i >= MAX_OVERLAP && left < rights[i - MAX_OVERLAP]);
  if (crowded !== undefined) throw tooLarge(`the overlap at position ${crowded + 1}`, MAX_OVERLAP, unit, details);
}
