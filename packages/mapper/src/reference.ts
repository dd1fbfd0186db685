import { type ErrorCode, HaplokitError, type TaskOptions } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { MAX_CONTIGS, readTextFasta } from "@haplokit/reads/internal/formats";
import { checkOptions } from "./option-keys.ts";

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

function checkSize(bases: number, contigs: number, file?: string): void {
  if (contigs > MAX_CONTIGS) throw tooLarge("the reference", MAX_CONTIGS, "contigs", { file });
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
    reference.length,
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
  checkOptions("readReference", options);
  const file = inputName(input);
  const reference: NamedSequence[] = [];
  let bases = 0;
  function checkLine(text: string, line: number): void {
    bases += text.length;
    checkSize(bases, reference.length, file);
    // Taken for a base, anything else would shift every position after it.
    const stray = /[^A-Za-z*.?-]/u.exec(text)?.[0];
    if (!stray) return;
    const hint = stray === ">" ? "A header must start a line. Were files joined without a final newline?" : undefined;
    throw new HaplokitError("HAPLOKIT_FASTA_MALFORMED", `${quote(stray)} is not a base`, { file, line, hint });
  }
  for await (const { name, sequence } of readTextFasta(input, options, checkLine)) {
    checkSize(bases, reference.push({ name, sequence }), file);
  }
  if (reference.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no sequences", { file });
  contigsOf(reference, file);
  return reference;
}
