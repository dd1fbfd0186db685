import { type ErrorDetails, HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { type NamedSequence, readReference } from "@haplokit/mapper";
import { checkGenomeSize, MAX_SEQUENCES } from "./sizes.ts";

/** Reads a FASTA file of one sequence, in capitals: a reference, or a consensus to check. */
export async function readGenome(input: Input, options?: TaskOptions): Promise<NamedSequence> {
  const { reference, references } = await readReferences(input, options);
  if (!references) return reference;
  const reason = `there must be one sequence, but there are ${references.length}`;
  throw new HaplokitError("HAPLOKIT_GENOME_NOT_ONE_SEQUENCE", reason, { file: inputName(input) });
}

/** Reads a reference of one sequence or several, in capitals. Spread the result into the options of `runConsensus`. */
export async function readReferences(
  input: Input,
  options?: TaskOptions,
): Promise<{ reference: NamedSequence; references?: NamedSequence[] }> {
  const sequences = await readReference(input, options);
  const file = inputName(input);
  checkReferences(sequences, { file });
  const references = sequences.map(({ name, sequence: letters }) => {
    const sequence = letters.toUpperCase().replaceAll("U", "T");
    const stray = /[^ACGTNRYSWKMBDHV]/.exec(sequence);
    if (!stray) return { name, sequence };
    const place = `position ${stray.index + 1}${sequences.length > 1 ? ` of ${quote(name)}` : ""}`;
    throw new HaplokitError("HAPLOKIT_GENOME_NOT_BASES", `${quote(stray[0])} at ${place} is not a base`, { file });
  });
  return references.length > 1 ? { reference: references[0], references } : { reference: references[0] };
}

export function checkReferences(references: readonly NamedSequence[], details?: ErrorDetails): void {
  if (references.length > MAX_SEQUENCES) throw tooLarge("the reference", MAX_SEQUENCES, "sequences", details);
  checkGenomeSize(references.map(({ sequence }) => sequence).join(""), details);
  const repeated = references.find(({ name }, index) => references.findIndex((other) => other.name === name) < index);
  if (repeated) throw invalidOption(`two sequences of the reference are named ${quote(repeated.name)}`);
}
