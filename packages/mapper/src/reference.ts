import { type ErrorCode, HaplokitError, type TaskOptions } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { readRecords } from "@haplokit/reads";

export interface NamedSequence {
  name: string;
  sequence: string;
}

export interface Contig {
  name: string;
  length: number;
}

/** The most bases that a reference may have, in all its contigs together. */
export const MAX_REFERENCE_BASES = 20_000_000;

const firstWord = (name: string) => name.trim().split(/\s/, 1)[0];

function checkSize(bases: number, file?: string): void {
  if (bases <= MAX_REFERENCE_BASES) return;
  throw tooLarge("the reference", MAX_REFERENCE_BASES, "bases", {
    file,
    hint: "Map the reads with a mapper for large genomes, such as minimap2 or BWA, and pass its BAM instead of the reads.",
  });
}

/** Checks that the sequences can be mapped to, and named in SAM. */
export function contigsOf(reference: readonly NamedSequence[], file?: string): Contig[] {
  const refusal = (code: ErrorCode, reason: string) => new HaplokitError(code, reason, { file });
  if (reference.length === 0) throw refusal("HAPLOKIT_REFERENCE_EMPTY", "the reference has no sequences");
  checkSize(
    reference.reduce((sum, { sequence }) => sum + sequence.length, 0),
    file,
  );
  const names = new Set<string>();
  return reference.map(({ name: header, sequence }, n) => {
    const name = firstWord(header);
    if (name === "") throw refusal("HAPLOKIT_REFERENCE_NAME", `sequence ${n + 1} has no name`);
    if (/^[*=]/.test(name))
      throw refusal("HAPLOKIT_REFERENCE_NAME", `SAM allows no name that starts as ${quote(name)} does`);
    if (names.has(name)) throw refusal("HAPLOKIT_REFERENCE_NAME", `two sequences are named ${quote(name)}`);
    if (sequence === "") throw refusal("HAPLOKIT_REFERENCE_EMPTY", `${quote(name)} has no bases`);
    names.add(name);
    return { name, length: sequence.length };
  });
}

/** Reads a FASTA file. Names end at the first space, and bases keep their case. */
export async function readReference(input: Input, options?: TaskOptions): Promise<NamedSequence[]> {
  const file = inputName(input);
  const reference: NamedSequence[] = [];
  let bases = 0;
  for await (const { name, sequence, qualities } of readRecords(input, options)) {
    if (qualities !== undefined) {
      throw new HaplokitError("HAPLOKIT_REFERENCE_NOT_FASTA", "a reference must be FASTA, but this file holds reads", {
        file,
      });
    }
    bases += sequence.length;
    checkSize(bases, file);
    reference.push({ name: firstWord(name), sequence });
  }
  if (reference.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no sequences", { file });
  contigsOf(reference, file);
  return reference;
}
