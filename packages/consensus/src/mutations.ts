import type { Interval } from "@haplokit/core";
import { BASES } from "./bases.ts";

/** At `position` of the reference, `deleted` bases give way to `inserted`. */
export interface Mutation {
  readonly position: number;
  readonly deleted: number;
  readonly inserted: string;
}

/** The reference from `left` to `right`, with the mutations, which must be in order. */
export function mutate(reference: string, mutations: readonly Mutation[], left = 0, right = reference.length): string {
  let [sequence, from] = ["", left];
  for (const { position, deleted, inserted } of mutations) {
    if (position >= right || position + Math.max(1, deleted) <= left) continue;
    sequence += reference.slice(from, position) + (position >= left ? inserted : "");
    from = position + deleted;
  }
  return sequence + reference.slice(from, right);
}

/** How an aligned sequence differs from the reference, in order. N is no difference, and an insertion follows its base. */
export function mutationsOf(
  { sequence, offsets, left, right }: Interval & { sequence: string; offsets: Int32Array },
  reference: string,
): Mutation[] {
  const mutations: Mutation[] = [];
  for (let position = left; position < right; position++) {
    const offset = offsets[position];
    const end = offsets[position + 1];
    if (end === offset) {
      const start = position;
      while (position + 1 < right && offsets[position + 2] === offset) position++;
      mutations.push({ position: start, deleted: position + 1 - start, inserted: "" });
      continue;
    }
    if (sequence.charCodeAt(offset) !== reference.charCodeAt(position) && BASES.includes(sequence[offset])) {
      mutations.push({ position, deleted: 1, inserted: sequence[offset] });
    }
    if (end > offset + 1)
      mutations.push({ position: position + 1, deleted: 0, inserted: sequence.slice(offset + 1, end) });
  }
  return mutations;
}
