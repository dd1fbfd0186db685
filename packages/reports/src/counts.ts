import { z } from "zod";

export const count = z.int().nonnegative();
export const amount = z.number().nonnegative();
/** How often each key was seen. */
export const histogram = z.record(z.string(), count);

export function sum(values: Iterable<number | null | undefined>): number {
  let total = 0;
  for (const value of values) total += value ?? 0;
  return total;
}
