import { BASE_CODES, BASES, UNKNOWN } from "../bases.ts";
import type { Mutation } from "../mutations.ts";
import { isNoisy } from "../options.ts";
import type { ReadSample, SampledAmplicon } from "../reads/sample-reads.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";
import { type AmpliconPileup, DELETION, type IndelHandler, insertedBases, pileUp, UNDER_PRIMER } from "./pileup.ts";

interface Indel extends Mutation {
  /** Negative for a deletion. */
  readonly size: number;
  reads: number;
  /** Those that have it well away from their primers. */
  cleanReads: number;
}

/** What an indel needs to win: so many reads, and more than a share of those across it. */
interface Quorum {
  readonly reads: number;
  shareFor(indel: Indel): number;
}

/** Noisy technologies make shorter indels than this by themselves. */
export const LONG_INDEL = 3;
/** How far errors scatter the reads' placing of one long indel. */
const SCATTER = 10;
/** A read that ends nearer than this to an indel may have missed it, so it does not vote against. */
const FLANK = 8;
/** An indel this near a primer may really lie under it, and have been shifted out. */
const PRIMER_MARGIN = 4;
const LEAST_READS = 3;
/** Masking cannot undo a deletion, and a handful of noisy reads often agree on a false one. */
const LEAST_NOISY_READS = 8;
const LONG_HOMOPOLYMER = 4;

/** The changes to a draft that most of the amplicons' reads ask for, in order. Primers have no vote. */
export function vote(sample: ReadSample, amplicons: readonly SampledAmplicon[], draft: AlignedConsensus): Mutation[] {
  // Where errors are short indels, one is heard only to correct the length of a long one.
  const junctions = isNoisy(sample.tech) ? junctionsOf(draft) : undefined;
  const candidates = new Map<string, Indel>();
  const spans: number[] = [];
  const onIndel: IndelHandler = (read, position, size) => {
    if (Math.abs(size) < LONG_INDEL && junctions?.[position] === 0) return;
    const inserted = size > 0 ? insertedBases(read, position, size) : "";
    const key = `${position} ${inserted || size}`;
    const indel = candidates.get(key) ?? {
      position,
      deleted: Math.max(0, -size),
      inserted,
      size,
      reads: 0,
      cleanReads: 0,
    };
    indel.reads++;
    if (isWithin(indel, read.cleanLeft + PRIMER_MARGIN, read.cleanRight - PRIMER_MARGIN)) indel.cleanReads++;
    candidates.set(key, indel);
  };
  const pileup = pileUp(sample, amplicons, "assembly", draft, onIndel, (read) => {
    spans.push(read.left, read.right, read.cleanLeft, read.cleanRight);
  });
  const quorum: Quorum = junctions
    ? { reads: LEAST_NOISY_READS, shareFor: (indel) => noisyShare(indel, draft.sequence) }
    : { reads: LEAST_READS, shareFor: () => 1 / 2 };
  const indels = winningIndels([...candidates.values()], pileup, spans, quorum);
  // Bases beside a new indel wait for the next round, when the reads have been aligned across it.
  const substitutions = winningBases(pileup, draft.sequence).filter(
    (base) => !indels.some((indel) => isNear(base, indel)),
  );
  return [...indels, ...substitutions].sort((a, b) => a.position - b.position);
}

const isWithin = ({ position, deleted }: Mutation, left: number, right: number): boolean =>
  left <= position && position + deleted <= right;

const isNear = (a: Mutation, b: Mutation): boolean =>
  a.position <= b.position + b.deleted + SCATTER && b.position <= a.position + a.deleted + SCATTER;

/** Noisy reads lose a base of a homopolymer far more often than they gain one, so the longer length gets the doubt. */
function noisyShare({ position, size, inserted }: Indel, draft: string): number {
  const run = (inserted || draft[position]).repeat(LONG_HOMOPOLYMER);
  if (Math.abs(size) > 1 || !draft.startsWith(run, position)) return 1 / 2;
  return size > 0 ? 1 / 4 : 3 / 4;
}

/** Marks the draft's positions in and beside its indels, from the start of any homopolymer that runs into one. */
function junctionsOf({ sequence, offsets }: AlignedConsensus): Uint8Array {
  const junctions = new Uint8Array(sequence.length + 1);
  for (let position = 0; position + 1 < offsets.length; position++) {
    if (offsets[position + 1] - offsets[position] === 1) continue;
    let left = offsets[position];
    while (left > 0 && sequence[left - 1] === sequence[left]) left--;
    junctions.fill(
      1,
      Math.max(0, Math.min(left, offsets[position] - LONG_INDEL)),
      offsets[position + 1] + LONG_INDEL + 1,
    );
  }
  return junctions;
}

function winningIndels(candidates: Indel[], pileup: AmpliconPileup, spans: number[], quorum: Quorum): Indel[] {
  const leastReads = quorum.reads;
  candidates.sort((a, b) => a.position - b.position || a.size - b.size || (a.inserted < b.inserted ? -1 : 1));
  const supported = candidates
    .map((indel, index) => ({ indel, ...supportOf(candidates, index) }))
    // The depth rules out most candidates, and costs less than counting the reads that span one.
    .filter(({ indel, all }) => all >= leastReads && 10 * all >= pileup.cleanDepth(indel.position - 1))
    .sort((a, b) => b.indel.cleanReads - a.indel.cleanReads || b.indel.reads - a.indel.reads);
  const winners: Indel[] = [];
  for (const { indel, all, clean } of supported) {
    if (winners.some((winner) => isNear(winner, indel))) continue;
    const across = readsAcross(indel, spans);
    const share = quorum.shareFor(indel);
    // Where no amplicon has it away from a primer, all reads vote.
    const wins =
      across.clean >= leastReads ? clean >= leastReads && clean > share * across.clean : all > share * across.all;
    if (wins) winners.push(indel);
  }
  return winners;
}

/** The reads with an indel or, if it is long, with one like it nearby. `indels` are in order. */
function supportOf(indels: Indel[], index: number): { all: number; clean: number } {
  const { position, size, reads, cleanReads } = indels[index];
  const support = { all: reads, clean: cleanReads };
  if (Math.abs(size) < LONG_INDEL) return support;
  for (let step = -1; step <= 1; step += 2) {
    for (
      let i = index + step;
      i >= 0 && i < indels.length && Math.abs(indels[i].position - position) <= SCATTER;
      i += step
    ) {
      const ratio = indels[i].size / size;
      if (Math.abs(indels[i].size) < LONG_INDEL || ratio < 0.5 || ratio > 2) continue;
      support.all += indels[i].reads;
      support.clean += indels[i].cleanReads;
    }
  }
  return support;
}

function readsAcross(indel: Indel, spans: number[]): { all: number; clean: number } {
  const across = { all: 0, clean: 0 };
  for (let i = 0; i < spans.length; i += 4) {
    if (!isWithin(indel, spans[i] + FLANK, spans[i + 1] - FLANK)) continue;
    across.all++;
    if (isWithin(indel, spans[i + 2] + PRIMER_MARGIN, spans[i + 3] - PRIMER_MARGIN)) across.clean++;
  }
  return across;
}

function winningBases(pileup: AmpliconPileup, draft: string): Mutation[] {
  const winners: Mutation[] = [];
  for (let position = 0; position < draft.length; position++) {
    const current = BASE_CODES[draft.charCodeAt(position)];
    const depth = pileup.cleanDepth(position);
    if (current !== UNKNOWN && depth >= LEAST_READS && 2 * pileup.clean(position, 2 * current) >= depth) continue;
    // Where there is little else, the primers' own sequence stands in until masking removes it.
    const usesPrimers = depth < LEAST_READS;
    let best = current;
    let most = 0;
    for (let code = 0; code < UNKNOWN; code++) {
      const reads =
        pileup.clean(position, 2 * code) + (usesPrimers ? pileup.clean(position, UNDER_PRIMER + 2 * code) : 0);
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
