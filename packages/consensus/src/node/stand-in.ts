import type { TaskOptions } from "@haplokit/core";
import type { Input } from "@haplokit/io";
import type { NamedSequence } from "@haplokit/mapper";
import { readGenome } from "../read-genome.ts";

export const readReferences = async (
  input: Input,
  options?: TaskOptions,
): Promise<{ reference: NamedSequence; references?: NamedSequence[] }> => ({
  reference: await readGenome(input, options),
});
