import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { MAX_SEQUENCE_LENGTHS } from "../limits.ts";
import { checkOptions } from "../option-keys.ts";
import { withRowFile } from "./row-file.ts";

/** Sequence lengths by chromosome name. */
export type Seqlens = ReadonlyMap<string, number> | Readonly<Record<string, number>>;

/** Reads a table of names and lengths, such as a `.fai` or `chrom.sizes` file. A header is optional. */
export async function readSeqlens(input: Input, options: TableReadOptions = {}): Promise<Map<string, number>> {
  checkOptions("readSeqlens", options);
  return withRowFile(input, options, async (file) => {
    const named = (pattern: RegExp) => file.header?.findIndex((name) => pattern.test(name)) ?? -1;
    const [nameNamed, lengthNamed] = [named(/^(chr\w*|contig|name|seq\w*name)$/i), named(/len|size/i)];
    const [nameAt, lengthAt] =
      nameNamed >= 0 && lengthNamed >= 0 && nameNamed !== lengthNamed ? [nameNamed, lengthNamed] : [0, 1];
    const lengths = new Map<string, number>();
    await file.forEach((row) => {
      const [name, length] = [row.name(nameAt), row.position(lengthAt, "length")];
      if (length === 0) throw row.error("HAPLOKIT_BAD_NUMBER", `the length of ${quote(name)} is 0`);
      if ((lengths.get(name) ?? length) !== length) {
        const reason = `${quote(name)} has two lengths, ${lengths.get(name)} and ${length}`;
        throw row.error("HAPLOKIT_RECMAP_REPEATED_CHROMOSOME", reason);
      }
      lengths.set(name, length);
      if (lengths.size > MAX_SEQUENCE_LENGTHS) throw tooLarge("the file", MAX_SEQUENCE_LENGTHS, "sequences");
    });
    if (lengths.size === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no sequence lengths");
    return lengths;
  });
}
