// The ways in which modifiers change reads.
import { reverseComplement } from "@haplokit/core";
import type { ReadBatch, ReadColumns } from "@haplokit/reads";

/** Narrows a read to its bases from `start` to `end`. */
export function keep(
  { sequenceStart, qualityStart, length }: ReadColumns,
  read: number,
  start: number,
  end: number,
): void {
  sequenceStart[read] += start;
  qualityStart[read] += start;
  length[read] = end - start;
}

export function totalLength({ columns: { length } }: ReadBatch): number {
  let total = 0;
  for (let read = 0; read < length.length; read++) total += length[read];
  return total;
}

type Part = "sequenceStart" | "qualityStart";

/** Moves a part to bytes of its own, so that changing it leaves the original reads and the matches as they were. */
export function detach(reads: ReadBatch, part: Part): void {
  let to = reads.heap.allocate(totalLength(reads));
  const { bytes, columns } = reads;
  const starts = columns[part];
  for (let read = 0; read < reads.count; read++) {
    bytes.copyWithin(to, starts[read], starts[read] + columns.length[read]);
    starts[read] = to;
    to += columns.length[read];
  }
}

/** For each ASCII character, what it becomes. */
export function characterTable(change: (char: string) => string): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => change(String.fromCharCode(code)).charCodeAt(0));
}

export function translate(bytes: Uint8Array, start: number, end: number, table: Uint8Array): void {
  for (let at = start; at < end; at++) bytes[at] = table[bytes[at]];
}

const COMPLEMENTS = /* @__PURE__ */ characterTable(reverseComplement);

/** The other strand of each read, in bytes of its own. */
export function otherStrand(reads: ReadBatch): ReadBatch {
  const reversed = reads.copy();
  let to = reads.heap.allocate(2 * totalLength(reads));
  const { bytes, count } = reversed;
  const { sequenceStart, qualityStart, length } = reversed.columns;
  for (let read = 0; read < count; read++) {
    const size = length[read];
    const [lastBase, lastQuality] = [sequenceStart[read] + size - 1, qualityStart[read] + size - 1];
    for (let i = 0; i < size; i++) {
      bytes[to + i] = COMPLEMENTS[bytes[lastBase - i]];
      bytes[to + size + i] = bytes[lastQuality - i];
    }
    sequenceStart[read] = to;
    qualityStart[read] = to + size;
    to += 2 * size;
  }
  return reversed;
}

/** Exchanges the reads of two batches where `chosen` is 1. */
export function exchange(a: ReadBatch, b: ReadBatch, chosen: Uint8Array): void {
  for (const name of Object.keys(a.columns) as (keyof ReadColumns)[]) {
    const [ours, theirs] = [a.columns[name], b.columns[name]];
    for (let read = 0; read < chosen.length; read++) {
      if (!chosen[read]) continue;
      const value = ours[read];
      ours[read] = theirs[read];
      theirs[read] = value;
    }
  }
}
