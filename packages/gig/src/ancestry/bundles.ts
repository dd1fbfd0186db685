// Copies that touch in an ancestor climb as one stretch, wherever they lie in the descendant. Otherwise every crossover
// and variant on the way would add to them for good, and the work would grow as the square of the generations.
import { Copy } from "./copies.ts";

/** Every stretch cut from a bundle searches all its parts. */
const MAX_PARTS = 32;

/** Replaces each run of sorted copies that overlap or abut, and have one descendant, by a bundle of them. */
export function bundle(copies: Copy[]): void {
  let count = 0;
  for (let start = 0, end = 1; start < copies.length; start = end++) {
    const first = copies[start];
    const { chromosome, left, descendant } = first;
    let { right } = first;
    for (; end < copies.length && end - start < MAX_PARTS; end++) {
      const next = copies[end];
      if (next.left > right || next.chromosome !== chromosome || next.descendant !== descendant) break;
      right = Math.max(right, next.right);
    }
    const parts = end - start > 1 ? copies.slice(start, end) : undefined;
    copies[count++] = parts ? new Copy(chromosome, left, right, descendant, chromosome, left, false, parts) : first;
  }
  if (count < copies.length) copies.length = count;
}

/** The descendants' own copies in these stretches, in no order. Uses up `copies`. */
export function unbundle(copies: Copy[], checkCount: (count: number) => void): Copy[] {
  const plain: Copy[] = [];
  for (let copy = copies.pop(); copy; copy = copies.pop()) {
    if (!copy.parts) {
      checkCount(plain.push(copy));
      continue;
    }
    const { descendantMin: low, descendantMax: high } = copy;
    for (const part of copy.parts) {
      if (part.left >= high) break;
      if (part.right <= low) continue;
      const from = Math.max(low, part.left);
      const to = Math.min(high, part.right);
      const left = copy.left + (copy.isInverted ? high - to : from - low);
      copies.push(
        new Copy(
          copy.chromosome,
          left,
          left + (to - from),
          part.descendant,
          part.descendantChromosome,
          part.endInDescendant(part.isInverted ? to : from),
          part.isInverted !== copy.isInverted,
          part.parts,
        ),
      );
    }
  }
  return plain;
}
