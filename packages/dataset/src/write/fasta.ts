import { HaplokitError, type TaskOptions } from "@haplokit/core";
import type { Input } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { readRecords } from "@haplokit/reads";
import { checkOptions } from "../option-keys.ts";
import type { NewAlignment } from "./alignment-writer.ts";

/** What the genomes are aligned to. */
export interface Reference {
  readonly id: string;
  readonly length: number;
}

const idOf = (name: string) => name.trim().split(/\s/, 1)[0];

/** The records of one FASTA or several, in order. An id ends at the first space. */
export async function* readAlignments(
  inputs: Input | readonly Input[],
  options: TaskOptions = {},
): AsyncGenerator<NewAlignment, void> {
  checkOptions("readAlignments", options);
  for (const input of Array.isArray(inputs) ? inputs : [inputs]) {
    const file = inputName(input);
    let isEmpty = true;
    for await (const { name, sequence } of readRecords(input, options)) {
      isEmpty = false;
      yield { id: idOf(name), sequence, file };
    }
    if (isEmpty) options.onWarning?.(`${file} has no sequences`);
  }
}

/** The id and length of a FASTA's first record. */
export async function readDatasetReference(input: Input, options: TaskOptions = {}): Promise<Reference> {
  checkOptions("readDatasetReference", options);
  for await (const { name, sequence } of readRecords(input, options)) {
    if (sequence.length > 0) return { id: idOf(name), length: sequence.length };
    break;
  }
  throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "there is no reference sequence", { file: inputName(input) });
}
