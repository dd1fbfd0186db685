import type { Interval } from "@haplokit/core";
import type { Mutation } from "../mutations.ts";

/** Where two haplotypes differ, in the first. An indel in a repeat could be anywhere in it, so that is all included. */
export function spanOfDifference(first: string, second: string): Interval {
  const shorter = Math.min(first.length, second.length);
  let [prefix, suffix] = [0, 0];
  while (prefix < shorter && first[prefix] === second[prefix]) prefix++;
  while (suffix < shorter && first[first.length - 1 - suffix] === second[second.length - 1 - suffix]) suffix++;
  return {
    left: Math.min(prefix, shorter - suffix),
    right: Math.max(prefix + first.length - shorter, first.length - suffix),
  };
}

/** The shortest and leftmost change that makes `second` of `first`, which lies at `position`. */
export function changeBetween(first: string, second: string, position: number): Mutation {
  let [left, right, otherRight] = [0, first.length, second.length];
  while (right > 0 && otherRight > 0 && first[right - 1] === second[otherRight - 1]) {
    right--;
    otherRight--;
  }
  while (left < right && left < otherRight && first[left] === second[left]) left++;
  return { position: position + left, deleted: right - left, inserted: second.slice(left, otherRight) };
}

/** All of the sequence that a change could lie in. */
export function spanOfChange(sequence: string, { position, deleted, inserted }: Mutation): Interval {
  const unit = deleted === 0 ? inserted : inserted === "" ? sequence.slice(position, position + deleted) : "";
  let [left, right] = [position, position + deleted];
  if (unit === "") return { left, right };
  while (left > 0 && sequence[left - 1] === unit[unit.length - 1 - ((position - left) % unit.length)]) left--;
  while (right < sequence.length && sequence[right] === unit[(right - position) % unit.length]) right++;
  return { left, right };
}

/** The longest homopolymer that overlaps a span. */
export function longestRun(sequence: string, { left, right }: Interval): string {
  let longest = "";
  let start = left;
  while (start > 0 && sequence[start - 1] === sequence[left]) start--;
  for (let end = start; start < Math.min(right, sequence.length); start = end) {
    while (sequence[end] === sequence[start]) end++;
    if (end - start > longest.length) longest = sequence.slice(start, end);
  }
  return longest;
}

export const sizeOf = ({ deleted, inserted }: Mutation): number => inserted.length - deleted;

export const isHomopolymer = (bases: string): boolean => /^(.)\1*$/.test(bases);
