import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { visitList } from "@haplokit/io/internal/table";
import type { Locus } from "./locus.ts";
import { checkOptions } from "./option-keys.ts";

/** R writes 100000 as `1e+05`, and pandas as `100000.0`. Excel's `1.23E+08` has lost digits, and `2.000` may be 2000. */
const LOCUS = /^(?:(\d+):)?(\d+(?:\.00?|(?:\.\d+)?e\+?\d+)?)$/;
const HEADER = /^(pos|positions?|locus|loci)$/i;

/** The locus that `POSITION` or `CHROMOSOME:POSITION` names, in whole numbers from 0. The chromosome is 0 by default. */
export function parseLocus(text: string): Locus {
  const match = LOCUS.exec(text.trim());
  const locus = { chromosome: Number(match?.[1] ?? 0), position: Number(match?.[2]) };
  if (Number.isSafeInteger(locus.chromosome) && Number.isSafeInteger(locus.position)) return locus;
  throw new HaplokitError("HAPLOKIT_BAD_POSITION", `${quote(text)} is not a position`, {
    hint: "Write POSITION or CHROMOSOME:POSITION, in whole numbers from 0. A list has one column.",
  });
}

/**
 * The loci of a list that has one a line, as {@link parseLocus} takes them. It may have `#` comments, and a header such
 * as `position`. The result can be iterated again and again.
 */
export async function readLoci(input: Input, options: TableReadOptions = {}): Promise<Iterable<Locus>> {
  checkOptions("readLoci", options);
  // By column, as there may be millions.
  const [chromosomes, positions]: number[][] = [[], []];
  const list = { ...options, header: HEADER, comment: "#", isItem: (text: string) => LOCUS.test(text) };
  await visitList(input, list, (text, isItem) => {
    if (!isItem) return;
    const { chromosome, position } = parseLocus(text);
    chromosomes.push(chromosome);
    positions.push(position);
  });
  return {
    *[Symbol.iterator]() {
      for (const [i, position] of positions.entries()) yield { chromosome: chromosomes[i], position };
    },
  };
}
