import { Random } from "@haplokit/core";

export const randomBases = (random: Random, length: number) =>
  Array.from({ length }, () => "ACGT"[random.below(4)]).join("");

export const otherBase = (base: string) => "CGTA"["ACGT".indexOf(base)];

export const substitute = (sequence: string, ...positions: number[]) =>
  [...sequence].map((base, at) => (positions.includes(at) ? otherBase(base) : base)).join("");

/** Substitutions, insertions and deletions in equal shares. */
export function withErrors(random: Random, sequence: string, rate: number): string {
  const mutate = (base: string) =>
    [otherBase(base), base + randomBases(random, 1 + random.below(2)), ""][random.below(3)];
  return [...sequence].map((base) => (random.float() < rate ? mutate(base) : base)).join("");
}

export const genome = (length: number, seed = 1) => randomBases(new Random(seed), length);

export const fastq = (reads: string[], suffix = "") =>
  reads
    .map((read, n) => `@r${n}${suffix}\n${read}\n+\n${"ABCDE".repeat(read.length).slice(0, read.length)}\n`)
    .join("");
