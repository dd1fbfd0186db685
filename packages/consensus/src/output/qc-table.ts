import { ByteBuilder } from "@haplokit/core/internal/bytes";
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
const MAX_COUNT_CELL_BYTES = 11;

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
  const nameCell = (list: readonly string[]) => `\t${list.join(";").replace(/\s/g, " ") || "."}`;
  const depths = new Int32Array(3);
  let [referencePosition, consensusPosition] = [0, 0];
  let [amplicons, primers]: (readonly string[])[] = [];
  let nameCells = emptyCells;
  for (let column = 0; column < inReference.length; column++) {
    const position = inReference[column];
    const offset = inConsensus[column];
    if (position !== GAP) referencePosition++;
    if (offset !== GAP) consensusPosition++;
    const labelled = Math.max(0, referencePosition - 1);
    if (labels.amplicons[labelled] !== amplicons || labels.primers[labelled] !== primers) {
      amplicons = labels.amplicons[labelled];
      primers = labels.primers[labelled];
      nameCells = bytesOf(nameCell(amplicons) + nameCell(primers));
    }
    output.integer(referencePosition);
    addBase(output, reference.sequence, position);
    output.byte(TAB);
    output.integer(consensusPosition);
    addBase(output, unmasked.sequence, offset);
    addBase(output, masked.sequence, offset);
    output.bytes(nameCells);
    output.bytes(offset === GAP ? emptyCells : maskCells[masks[offset]]);
    if (offset !== GAP) {
      depths[0] = pileup.totalDepth(offset);
      depths[1] = pileup.cleanDepth(offset);
      depths[2] = pileup.support(offset, unmasked.sequence[offset]);
      addCounts(output, depths, 0, depths.length);
      addCounts(output, pileup.counts, WIDTH * offset, WIDTH * (offset + 1));
    }
    output.bytes(rowEnd);
  }
}

function addBase(output: ByteBuilder, sequence: string, position: number): void {
  output.reserve(2);
  output.buffer[output.length++] = TAB;
  output.buffer[output.length++] = position === GAP ? DASH : sequence.charCodeAt(position);
}

/** Most of the table is these, and most of them have one digit. */
function addCounts(output: ByteBuilder, counts: Int32Array, first: number, end: number): void {
  output.reserve((end - first) * MAX_COUNT_CELL_BYTES);
  const { buffer } = output;
  let at = output.length;
  for (let cell = first; cell < end; cell++) {
    buffer[at++] = TAB;
    if (counts[cell] < 10) buffer[at++] = ZERO + counts[cell];
    else {
      output.length = at;
      output.integer(counts[cell]);
      at = output.length;
    }
  }
  output.length = at;
}
