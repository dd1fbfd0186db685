import type { TaskOptions } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { type Input, type Sink, type TableReadOptions, writeText } from "@haplokit/io";
import { withTable } from "@haplokit/io/internal/table";
import type { NamedSequence } from "@haplokit/mapper";
import { checkOptions } from "../option-keys.ts";
import { AMPLICON_NUMBER, type AmpliconContigs, ampliconsOf, invalidPanel, isPanelContig } from "./amplicons.ts";
import { streamReference } from "./stream-reference.ts";

/** A position of one contig beside a position of another, both from 0. */
export interface BaseChange {
  first: string;
  firstPosition: number;
  firstBase: string;
  second: string;
  secondPosition: number;
  secondBase: string;
}

const COLUMNS = ["NT_CHROM", "NT_POS", "NT_REF", "IS_CHROM", "IS_POS", "IS_REF"];
const COMPARISONS = [
  ["NT", "IS"],
  ["NT", "CC"],
  ["IS", "CC"],
] as const;

/** Every position, changed or not, in the order of the file. */
export function* baseChangesOf(amplicons: readonly AmpliconContigs[]): Generator<BaseChange, void> {
  for (const [firstRole, secondRole] of COMPARISONS) {
    for (const { [firstRole]: first, [secondRole]: second } of amplicons) {
      for (let position = 0; second && position < first.sequence.length; position++) {
        yield {
          first: first.name,
          firstPosition: position,
          firstBase: first.sequence[position],
          second: second.name,
          secondPosition: position,
          secondBase: second.sequence[position],
        };
      }
    }
  }
}

/** Writes SNAQ-Vsoft's basechange file for a reference, whose host contigs may be of any size. */
export async function writeBaseChanges(reference: Input, sink: Sink, options: TaskOptions = {}): Promise<void> {
  checkOptions("writeBaseChanges", options);
  const amplicons = ampliconsOf(await streamReference(reference, isPanelContig, { ...options, hosts: false }));
  function* lines() {
    yield `${COLUMNS.join("\t")}\n`;
    for (const { first, firstPosition, firstBase, second, secondPosition, secondBase } of baseChangesOf(amplicons)) {
      yield `${first}\t${firstPosition + 1}\t${firstBase}\t${second}\t${secondPosition + 1}\t${secondBase}\n`;
    }
  }
  await writeText(sink, lines());
}

export const isChanged = ({ secondBase }: Pick<BaseChange, "secondBase">): boolean => secondBase >= "a";

/** The changed rows of a basechange file, each checked against the reference so that another kit's is refused. */
export function readBaseChanges(
  input: Input,
  contigs: readonly NamedSequence[],
  options: TableReadOptions,
): Promise<BaseChange[]> {
  const sequences = new Map(contigs.map(({ name, sequence }) => [name, sequence.toUpperCase()]));
  return withTable(input, { ...options, spaces: true, header: COLUMNS }, async (table) => {
    const columns = COLUMNS.map((name) => table.column(name));
    // A row that came twice would count its marker twice.
    const changes = new Map<string, BaseChange>();
    for await (const rows of table) {
      for (let row = 0; row < rows.count; row++) {
        const fault = (reason: string) => invalidPanel(reason, table.name, rows.line(row));
        const cell = (column: number) => rows.cell(row, columns[column]).trim();
        const side = (offset: number) => {
          const [name, position, base] = [cell(offset), rows.number(row, columns[offset + 1]), cell(offset + 2)];
          const sequence = sequences.get(name);
          if (sequence === undefined) throw fault(`the reference has no amplicon ${quote(name)}`);
          const expected = sequence[position - 1];
          if (expected === undefined) throw fault(`${name} has no position ${quote(cell(offset + 1))}`);
          if (base.toUpperCase() === expected) return [name, position - 1, base] as const;
          throw fault(`position ${position} of ${name} is ${quote(base)} here, but ${expected} in the reference`);
        };
        if (cell(5) === "") throw fault("this row has no IS_REF");
        if (!isChanged({ secondBase: cell(5) })) continue;
        const [[first, firstPosition, firstBase], [second, secondPosition, secondBase]] = [side(0), side(3)];
        if (AMPLICON_NUMBER.exec(first)?.[1] !== AMPLICON_NUMBER.exec(second)?.[1]) {
          throw fault(`${first} and ${second} are not of one amplicon`);
        }
        const change = { first, firstPosition, firstBase, second, secondPosition, secondBase };
        changes.set(`${first} ${firstPosition} ${second}`, change);
      }
    }
    return [...changes.values()];
  });
}
