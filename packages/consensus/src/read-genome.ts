import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import { type NamedSequence, readReference } from "@haplokit/mapper";
import { checkGenomeSize } from "./sizes.ts";

/** Reads a FASTA file of one sequence, in capitals: a reference, or a consensus to check. */
export async function readGenome(input: Input, options?: TaskOptions): Promise<NamedSequence> {
  const sequences = await readReference(input, options);
  const file = inputName(input);
  if (sequences.length !== 1) {
    const reason = `there must be one sequence, but there are ${sequences.length}`;
    throw new HaplokitError("HAPLOKIT_GENOME_NOT_ONE_SEQUENCE", reason, { file });
  }
  checkGenomeSize(sequences[0].sequence, { file });
  const sequence = sequences[0].sequence.toUpperCase().replaceAll("U", "T");
  const stray = /[^ACGTNRYSWKMBDHV]/.exec(sequence);
  if (stray) {
    const reason = `${quote(stray[0])} at position ${stray.index + 1} is not a base`;
    throw new HaplokitError("HAPLOKIT_GENOME_NOT_BASES", reason, { file });
  }
  return { name: sequences[0].name, sequence };
}
