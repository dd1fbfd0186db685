// A tree sequence is a graph on one chromosome in which nothing moves.
import { HaplokitError } from "@haplokit/core";
import { TableCollection } from "@haplokit/tables";
import { sortIedges } from "./edits/sort.ts";
import type { IedgeTable } from "./iedge-table.ts";
import { checkChromosome } from "./locus.ts";
import type { Tables } from "./tables.ts";
import { copySharedParts } from "./tables.ts";

export interface FromTreeSequenceOptions {
  /** The chromosome that the tree sequence becomes. 0 by default. */
  chromosome?: number;
  /** Hears of what a graph has no place for: sites, mutations, migrations and a reference sequence. */
  onWarning?: (message: string) => void;
}

export interface ToTreeSequenceOptions {
  /** By default the highest end of any iedge. */
  sequenceLength?: number;
}

/** Fills the empty `tables`. */
export function readTreeSequence(
  source: TableCollection,
  tables: Tables,
  { chromosome = 0, onWarning }: FromTreeSequenceOptions,
): void {
  checkChromosome(chromosome);
  const { left, right, parent, child, metadata, metadataOffset, metadataSchemaText } = source.edges;
  const odd = left.findIndex((_, edge) => !Number.isSafeInteger(left[edge]) || !Number.isSafeInteger(right[edge]));
  if (odd >= 0) {
    const reason = `edge ${odd} runs from ${left[odd]} to ${right[odd]}, and a graph's positions are whole numbers`;
    throw new HaplokitError("HAPLOKIT_BAD_POSITION", reason);
  }
  copySharedParts(source, tables);
  const chromosomes = new Array<number>(left.length).fill(chromosome);
  tables.iedges.setColumns({
    child,
    childChromosome: chromosomes,
    childLeft: left,
    childRight: right,
    parent,
    parentChromosome: chromosomes,
    parentLeft: left,
    parentRight: right,
    metadata,
    metadataOffset,
  });
  tables.iedges.metadataSchemaText = metadataSchemaText;
  sortIedges(tables);

  const lost = [source.sites, source.mutations, source.migrations]
    .filter(({ numRows }) => numRows > 0)
    .map(({ name, numRows }) => `${name} (${numRows})`);
  if (!source.referenceSequence.isEmpty) lost.push("reference sequence");
  if (lost.length > 0) onWarning?.(`left out, since a graph cannot hold them: ${lost.join(", ")}`);
}

function checkNothingMoves(iedges: IedgeTable): void {
  const { childChromosome, childLeft, childRight, parentChromosome, parentLeft, parentRight } = iedges;
  const refusal = (reason: string) =>
    new HaplokitError("HAPLOKIT_NOT_A_TREE_SEQUENCE", `the graph is not a tree sequence: ${reason}`);
  for (let row = 0; row < iedges.numRows; row++) {
    const other = childChromosome[row] === childChromosome[0] ? parentChromosome[row] : childChromosome[row];
    if (other !== childChromosome[0]) {
      throw refusal(`it has more than one chromosome (${childChromosome[0]}, and ${other} in iedge ${row})`);
    }
    if (childLeft[row] !== parentLeft[row] || childRight[row] !== parentRight[row]) {
      const [from, to] = [`${parentLeft[row]}-${parentRight[row]}`, `${childLeft[row]}-${childRight[row]}`];
      throw refusal(`iedge ${row} moves ${from} of its parent to ${to} of its child`);
    }
  }
}

export function toTreeSequence(tables: Tables, options: ToTreeSequenceOptions): TableCollection {
  checkNothingMoves(tables.iedges);
  const { childLeft: left, childRight: right, parent, child, metadata, metadataOffset } = tables.iedges;
  const { sequenceLength = right.reduce((a, b) => Math.max(a, b), 0) } = options;
  if (options.sequenceLength === undefined && right.length === 0) {
    throw new HaplokitError("HAPLOKIT_BAD_SEQUENCE_LENGTH", "a graph without iedges needs a sequence length");
  }
  const past = right.findIndex((end) => end > sequenceLength);
  if (past >= 0) {
    const reason = `iedge ${past} ends at ${right[past]}, past the sequence length of ${sequenceLength}`;
    throw new HaplokitError("HAPLOKIT_BAD_SEQUENCE_LENGTH", reason);
  }
  const result = new TableCollection(sequenceLength);
  copySharedParts(tables, result);
  result.edges.setColumns({ left, right, parent, child, metadata, metadataOffset });
  result.edges.metadataSchemaText = tables.iedges.metadataSchemaText;
  result.sort();
  result.buildIndex();
  return result;
}
