// Compares the sequence that a file gives for a primer with the reference at its coordinates.
import { type Interval, reverseComplement } from "@haplokit/core";
import { iupacBases } from "@haplokit/core/internal/text";
import { MAX_PRIMER_BASES } from "../sizes.ts";
import { lengthOf, SLACK, type SourcePrimer } from "./scheme.ts";

/** Influenza's universal primers have 12 bases. Anything shorter is a placeholder. */
const MIN_BASES = 12;
/** A primer for a distant strain reaches this, and a random one does so about once in a thousand times. */
const MIN_IDENTITY = 0.7;
/** Only a sequence that fits this well, from end to end, says more than its coordinates. */
const SURE_IDENTITY = 0.9;
/** The smallest come first, so that they win a tie. */
const SHIFTS = Array.from({ length: 2 * SLACK + 1 }, (_, i) => (i % 2 ? -(i + 1) / 2 : i / 2));

export interface PrimerMatch {
  fits: boolean;
  /** Where the whole of the sequence lies, if that is plain. */
  site?: Interval;
}

/** Gives undefined if the file has no real sequence for the primer. Positions past the end go round to the start. */
export function matchPrimer(primer: SourcePrimer, reference: string): PrimerMatch | undefined {
  const { bases = "", left, side } = primer;
  if (bases.length < MIN_BASES || bases.length > MAX_PRIMER_BASES || /^(.)\1*$/.test(bases)) return undefined;
  // Some files give right primers as the reference's own strand.
  const strands = (text: string) => (side === "left" ? [text] : [reverseComplement(text), text]);
  if (strands(bases).some((strand) => reference.startsWith(strand, left)))
    return { fits: true, site: { left, right: left + bases.length } };
  const bestFit = (text: string) =>
    strands(text)
      .flatMap((strand) => SHIFTS.map((shift) => fit(strand, reference, left + shift)))
      .reduce((best, each) => (each.identity > best.identity ? each : best));
  const whole = bestFit(bases);
  if (whole.identity >= SURE_IDENTITY) return { fits: true, site: whole };
  // An adapter is added at the 5' end.
  return { fits: Math.max(whole.identity, bestFit(bases.slice(-lengthOf(primer))).identity) >= MIN_IDENTITY };
}

function fit(bases: string, reference: string, left: number): Interval & { identity: number } {
  let same = 0;
  for (let i = 0; i < bases.length; i++) {
    if (iupacBases(bases[i]) & iupacBases(reference.charAt((left + i) % reference.length))) same++;
  }
  return { left, right: left + bases.length, identity: same / bases.length };
}
