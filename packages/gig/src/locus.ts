import { invalidOption } from "@haplokit/core/internal";

/** One base of a node. */
export interface Locus {
  chromosome: number;
  position: number;
}

/** A bare position, like a locus without a chromosome, lies on chromosome 0. */
export type GivenLocus = number | { chromosome?: number; position: number };

function checkWhole(name: string, value: number): void {
  if (Number.isSafeInteger(value) && value >= 0) return;
  throw invalidOption(`a ${name} must be a whole number from 0, not ${value}`);
}

export function checkChromosome(chromosome: number): void {
  checkWhole("chromosome", chromosome);
}

export function checkedLocus(given: GivenLocus): Locus {
  const { chromosome = 0, position } = typeof given === "object" ? given : { position: given };
  checkChromosome(chromosome);
  checkWhole("position", position);
  return { chromosome, position };
}

export const byLocus = (a: Locus, b: Locus): number => a.chromosome - b.chromosome || a.position - b.position;
