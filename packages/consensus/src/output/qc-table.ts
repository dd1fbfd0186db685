import { ByteBuilder } from "@haplokit/io/internal";
import type { ViridianQcColumn } from "@haplokit/reports/internal";
import { bytesOf } from "../bases.ts";
import { MASK_TEXT } from "../masking/mask-consensus.ts";
import { COLUMNS, WIDTH } from "../polish/pileup.ts";
import { alignmentColumns, GAP } from "./alignment-columns.ts";
import type { LabelledConsensus } from "./scheme-labels.ts";

const HEADER: ViridianQcColumn[] = [
  "Ref_pos",
  "Ref_nt",
  "Cons_pos",
  "Cons_nt",
  "Masked_cons_nt",
  "Amplicon",
  "Primer",
  "Mask",
  "Total_depth",
  "Clean_depth",
  "Cons_depth",
  ...COLUMNS,
];
const [TAB, DASH, ZERO] = [9, 45, 48];
const LONGEST_COUNT_CELL = 11;

/** A row for each column of the alignment of consensus and reference. If `isNamed`, a last column names the sequence. */
export function formatQcTable(sequences: readonly LabelledConsensus[], isNamed: boolean): Uint8Array {
  const output = new ByteBuilder(128 * sequences.reduce((rows, { reference }) => rows + reference.sequence.length, 0));
  output.text(`${[...HEADER, ...(isNamed ? ["Ref_name"] : [])].join("\t")}\n`);
  for (const each of sequences) addRows(output, each, bytesOf(isNamed ? `\t${each.reference.name}\n` : "\n"));
  return output.view();
}

function addRows(output: ByteBuilder, { masked, reference, labels }: LabelledConsensus, rowEnd: Uint8Array): void {
  const { unmasked, masks, pileup } = masked;
  const { inReference, inConsensus } = alignmentColumns(unmasked);
  const maskCells = MASK_TEXT.map((codes) => bytesOf(`\t${codes}`));
  const emptyCells = bytesOf("\t.".repeat(4 + WIDTH));
  const nameCells = new Map<readonly string[], Uint8Array>();
  const names = (list: readonly string[]) => {
    let cell = nameCells.get(list);
    if (!cell) {
      cell = bytesOf(`\t${list.join(";").replace(/\s/g, " ") || "."}`);
      nameCells.set(list, cell);
    }
    output.bytes(cell);
  };
  const base = (sequence: string, position: number) => {
    output.byte(TAB);
    output.byte(position === GAP ? DASH : sequence.charCodeAt(position));
  };
  const count = (value: number) => {
    output.byte(TAB);
    output.integer(value);
  };

  let [referencePosition, consensusPosition] = [0, 0];
  inReference.forEach((position, column) => {
    const offset = inConsensus[column];
    if (position !== GAP) referencePosition++;
    if (offset !== GAP) consensusPosition++;
    output.integer(referencePosition);
    base(reference.sequence, position);
    count(consensusPosition);
    base(unmasked.sequence, offset);
    base(masked.sequence, offset);
    names(labels.amplicons[Math.max(0, referencePosition - 1)]);
    names(labels.primers[Math.max(0, referencePosition - 1)]);
    if (offset === GAP) {
      output.bytes(emptyCells);
    } else {
      output.bytes(maskCells[masks[offset]]);
      count(pileup.totalDepth(offset));
      count(pileup.cleanDepth(offset));
      count(pileup.support(offset, unmasked.sequence[offset]));
      addCounts(output, pileup.counts, WIDTH * offset);
    }
    output.bytes(rowEnd);
  });
}

/** Most of the table is these, and most of them have one digit. */
function addCounts(output: ByteBuilder, counts: Int32Array, first: number): void {
  output.reserve(WIDTH * LONGEST_COUNT_CELL);
  const { buffer } = output;
  for (let cell = first; cell < first + WIDTH; cell++) {
    buffer[output.length++] = TAB;
    if (counts[cell] < 10) buffer[output.length++] = ZERO + counts[cell];
    else output.integer(counts[cell]);
  }
}
