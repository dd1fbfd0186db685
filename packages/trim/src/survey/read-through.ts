// Where an insert is shorter than the reads, the mates start with each other's reverse complement, and whatever follows
// is adapter. That finds adapters that no list has.
import { sum } from "@haplokit/core/internal/collections";
import type { ReadBatch } from "@haplokit/reads";
import { otherStrand } from "../modifiers/edit-reads.ts";
import { MIN_MATCH_LENGTH } from "./kits.ts";

const MIN_INSERT_LENGTH = 20;
/** Mates longer than this do not come from short-read sequencers, and would make the search slow. */
const MAX_INSERT_LENGTH = 1000;
const MISMATCH_RATE = 0.1;
/** Past this, adapters go on into indexes that differ between samples. */
const MAX_ADAPTER_LENGTH = 33;
const MIN_VOTES = 10;
const MAJORITY = 0.7;
const CHARACTERS = 128;

export class ReadThrough {
  pairs = 0;
  /** For each mate and place past the insert, the count of each character. */
  readonly #votes = [0, 1].map(() => new Uint32Array(MAX_ADAPTER_LENGTH * CHARACTERS));

  add(first: ReadBatch, second: ReadBatch, count: number): void {
    const turned = otherStrand(second).columns;
    const { bytes } = first;
    const mates = [first.columns, second.columns];
    for (let read = 0; read < count; read++) {
      const longest = Math.min(mates[0].length[read] - 1, mates[1].length[read] - 1, MAX_INSERT_LENGTH);
      const insert = insertLength(
        bytes,
        mates[0].sequenceStart[read],
        turned.sequenceStart[read] + turned.length[read],
        longest,
      );
      if (insert === undefined) continue;
      this.pairs++;
      for (const [mate, { sequenceStart, length }] of mates.entries()) {
        const tail = Math.min(length[read] - insert, MAX_ADAPTER_LENGTH);
        for (let i = 0; i < tail; i++) this.#votes[mate][i * CHARACTERS + bytes[sequenceStart[read] + insert + i]]++;
      }
    }
  }

  /** The bases that most of a mate's tails agree on, if there are enough to be an adapter. */
  consensus(mate: number): string | undefined {
    let sequence = "";
    for (let i = 0; i < MAX_ADAPTER_LENGTH; i++) {
      const votes = [..."ACGT"].map((base) => this.#votes[mate][i * CHARACTERS + base.charCodeAt(0)]);
      const maxVotes = Math.max(...votes);
      if (maxVotes < MIN_VOTES || maxVotes < MAJORITY * sum(votes)) break;
      sequence += "ACGT"[votes.indexOf(maxVotes)];
    }
    // Poly-A and poly-G tails line up with themselves.
    return sequence.length >= MIN_MATCH_LENGTH && new Set(sequence).size > 2 ? sequence : undefined;
  }
}

/** The longest start of the first mate that the turned second mate ends with. */
function insertLength(bytes: Uint8Array, firstStart: number, turnedEnd: number, longest: number): number | undefined {
  for (let length = longest; length >= MIN_INSERT_LENGTH; length--) {
    let mismatches = 0;
    let i = 0;
    // The limit grows along the way, so that a wrong length is given up after a few bases.
    for (; i < length && mismatches <= 2 + MISMATCH_RATE * i; i++) {
      mismatches += Number(bytes[firstStart + i] !== bytes[turnedEnd - length + i]);
    }
    if (i === length && mismatches <= MISMATCH_RATE * length) return length;
  }
  return undefined;
}
