import { BASE_CODES, BASES, UNKNOWN } from "../bases.ts";
import type { Mutation } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import type { ReadSample, SampledAmplicon } from "../reads/sample-reads.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";
import { type AmpliconPileup, DELETION, pileUp, UNDER_PRIMER, WIDTH } from "./pileup.ts";

interface Indel extends Mutation {
  /** Negative for a deletion. */
  readonly size: number;
  reads: number;
}

/** Noisy technologies make shorter indels than this by themselves. */
export const LONG_INDEL = 3;
/** How far errors scatter the reads' placing of one long indel. */
const SCATTER = 10;
/** A read that ends nearer than this to an indel may have missed it, so it does not vote against. */
const FLANK = 8;
const LEAST_READS = 3;

/** The changes to a draft that most of the amplicons' reads ask for, in order. Primers have no vote. */
export function vote(sample: ReadSample, amplicons: readonly SampledAmplicon[], draft: AlignedConsensus): Mutation[] {
  const spans: number[] = [];
  const pileup = pileUp(sample, amplicons, "assembly", draft, (read) => {
    spans.push(read.left, read.right, read.cleanLeft, read.cleanRight);
  });
  // Where errors are short indels, one is heard only to correct the length of a long one.
  const junctions = isNoisy(sample.tech) ? junctionsOf(draft) : undefined;
  const indels = winningIndels(
    cleanIndels(pileup, ({ size, position }) => Math.abs(size) >= LONG_INDEL || (junctions?.has(position) ?? true)),
    pileup,
    spans,
  );
  // Bases beside a new indel wait for the next round, when the reads have been aligned across it.
  const substitutions = winningBases(pileup, draft.sequence).filter((base) => !indels.some((indel) => isNear(base, indel)));
  return [...indels, ...substitutions].sort((a, b) => a.position - b.position);
}

const isNear = (a: Mutation, b: Mutation): boolean =>
  a.position <= b.position + b.deleted + SCATTER && b.position <= a.position + a.deleted + SCATTER;

/** The draft's positions in and beside its indels. */
function junctionsOf({ offsets }: AlignedConsensus): Set<number> {
  const junctions = new Set<number>();
  for (let position = 0; position + 1 < offsets.length; position++) {
    if (offsets[position + 1] - offsets[position] === 1) continue;
    for (let at = offsets[position] - LONG_INDEL; at <= offsets[position + 1] + LONG_INDEL; at++) junctions.add(at);
  }
  return junctions;
}

/** Commonest first. */
function cleanIndels(pileup: AmpliconPileup, isHeard: (indel: Indel) => boolean): Indel[] {
  const indels = new Map<string, Indel>();
  for (const [cell, alleles] of pileup.indels) {
    if (cell % WIDTH >= UNDER_PRIMER) continue;
    const position = Math.floor(cell / WIDTH) + 1;
    for (const [allele, reads] of alleles) {
      const [deleted, inserted] = typeof allele === "number" ? [allele, ""] : [0, allele];
      const indel = { position, deleted, inserted, size: inserted.length - deleted, reads };
      if (!isHeard(indel)) continue;
      const key = `${position} ${allele}`;
      indel.reads += indels.get(key)?.reads ?? 0;
      indels.set(key, indel);
    }
  }
  return [...indels.values()].sort(
    (a, b) => b.reads - a.reads || a.position - b.position || a.size - b.size || (a.inserted < b.inserted ? -1 : 1),
  );
}

function winningIndels(indels: Indel[], pileup: AmpliconPileup, spans: number[]): Indel[] {
  const byPosition = new Map<number, Indel[]>();
  for (const indel of indels) byPosition.set(indel.position, [...(byPosition.get(indel.position) ?? []), indel]);
  const winners: Indel[] = [];
  for (const indel of indels) {
    const support = supportOf(indel, byPosition);
    // The depth rules out most candidates, and costs less than counting the reads that span one.
    if (support < LEAST_READS || 5 * support < pileup.cleanDepth(indel.position - 1)) continue;
    if (winners.some((winner) => isNear(winner, indel))) continue;
    if (2 * support > readsAcross(indel, spans)) winners.push(indel);
  }
  return winners;
}

/** The reads with this indel or, if it is long, with one like it nearby. */
function supportOf({ position, size, reads }: Indel, byPosition: Map<number, Indel[]>): number {
  if (Math.abs(size) < LONG_INDEL) return reads;
  let support = 0;
  for (let at = position - SCATTER; at <= position + SCATTER; at++) {
    for (const other of byPosition.get(at) ?? []) {
      const ratio = other.size / size;
      if (Math.abs(other.size) >= LONG_INDEL && ratio >= 0.5 && ratio <= 2) support += other.reads;
    }
  }
  return support;
}

function readsAcross({ position, deleted }: Indel, spans: number[]): number {
  const end = position + deleted;
  let reads = 0;
  for (let i = 0; i < spans.length; i += 4) {
    if (spans[i] + FLANK <= position && end + FLANK <= spans[i + 1] && end > spans[i + 2] && position <= spans[i + 3]) reads++;
  }
  return reads;
}

function winningBases(pileup: AmpliconPileup, draft: string): Mutation[] {
  const winners: Mutation[] = [];
  for (let position = 0; position < draft.length; position++) {
    const current = BASE_CODES[draft.charCodeAt(position)];
    // Where there is little else, the primers' own sequence stands in until masking removes it.
    const usesPrimers = pileup.cleanDepth(position) < LEAST_READS;
    let [best, most] = [current, 0];
    for (let code = 0; code < UNKNOWN; code++) {
      const reads = pileup.clean(position, 2 * code) + (usesPrimers ? pileup.clean(position, UNDER_PRIMER + 2 * code) : 0);
      if (reads > most || (reads === most && code === current)) {
        best = code;
        most = reads;
      }
    }
    if (best !== current && most > 0 && 3 * most > pileup.clean(position, DELETION)) {
      winners.push({ position, deleted: 1, inserted: BASES[best] });
    }
  }
  return winners;
}
