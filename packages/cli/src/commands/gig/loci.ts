// Positions, as arguments and in a list of one a line.

import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote, tooLarge } from "@haplokit/core/internal";
import type { Locus } from "@haplokit/gig";
import { type Input, readTextBlocks } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";

export const LOCUS_HINT = "Write POSITION or CHROMOSOME:POSITION, in whole numbers from 0.";
const MAX_LOCI = 1e7;
/** R writes 100000 as `1e+05`, and pandas as `100000.0`. Excel's `1.23E+08` has lost digits, and `2.000` may be 2000. */
const LOCUS = /^(?:(\d+):)?(\d+(?:\.00?|(?:\.\d+)?e\+?\d+)?)$/;
/** A spreadsheet's errors, such as `#N/A` and `#REF!`, are no comments. */
const COMMENT = /^#(?!N\/A$|[A-Z/0]+[!?]$)/;
const HEADER = /^(pos|positions?|locus|loci)$/i;

/** By column, as there may be millions. */
export class Loci implements Iterable<Locus> {
  readonly #chromosomes: number[] = [];
  readonly #positions: number[] = [];

  /** Returns how many there now are. */
  add({ chromosome, position }: Locus): number {
    this.#chromosomes.push(chromosome);
    return this.#positions.push(position);
  }

  *[Symbol.iterator](): Generator<Locus> {
    for (const [i, position] of this.#positions.entries()) yield { chromosome: this.#chromosomes[i], position };
  }
}

function parseLocus(text: string): Locus | undefined {
  const match = LOCUS.exec(text);
  const locus = { chromosome: Number(match?.[1] ?? 0), position: Number(match?.[2]) };
  return Number.isSafeInteger(locus.chromosome) && Number.isSafeInteger(locus.position) ? locus : undefined;
}

export function locusArgument(text: string): Locus {
  const locus = parseLocus(text.trim());
  if (!locus) throw invalidOption(`${quote(text)} is not a position`, LOCUS_HINT);
  return locus;
}

/** A line without the quotes, and the empty cells after it, that a spreadsheet adds. */
function cellOf(line: string): string {
  let end = line.length;
  while (end > 0 && /[\s,;"]/.test(line[end - 1])) end--;
  return line.slice(0, end).replace(/^\s*(=?")?\s*/, "");
}

/** Whatever is above a header is a title, so a bad line before the first position is an error only if none follows. */
export async function readLoci(input: Input, loci: Loci, task: TaskOptions): Promise<void> {
  const file = inputName(input);
  let [line, hasBegun] = [0, false];
  let fault: HaplokitError | undefined;
  for await (const block of readTextBlocks(input, task)) {
    for (const text of block.replace(/\n$/, "").split("\n")) {
      line++;
      const cell = cellOf(text);
      if (cell === "" || COMMENT.test(cell)) continue;
      const locus = parseLocus(cell);
      if (locus) {
        if (loci.add(locus) > MAX_LOCI) throw tooLarge("the list", MAX_LOCI, "positions", { file });
      } else if (HEADER.test(cell)) {
        fault = undefined;
      } else {
        const place = { file, line, hint: `${LOCUS_HINT} The list has one column.` };
        fault ??= new HaplokitError("HAPLOKIT_BAD_POSITION", `${quote(text)} is not a position`, place);
        if (!hasBegun) continue;
      }
      if (fault) throw fault;
      hasBegun = true;
    }
  }
  if (fault) throw fault;
}
