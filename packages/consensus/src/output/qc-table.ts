import { ByteBuilder } from "@haplokit/io/internal";
import type { ViridianQcColumn } from "@haplokit/reports/internal";
import { bytesOf } from "../bases.ts";
import { MASK_TEXT, type MaskedConsensus } from "../masking/mask-consensus.ts";
import { COLUMNS, WIDTH } from "../polish/pileup.ts";
import { alignmentColumns, GAP } from "./alignment-columns.ts";
import type { SchemeLabels } from "./scheme-labels.ts";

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
const [TAB, NEWLINE, DASH, ZERO] = [9, 10, 45, 48];

/** A row for each column of the alignment of consensus and reference. */
export function formatQcTable(masked: MaskedConsensus, reference: string, labels: SchemeLabels): Uint8Array {
  const { unmasked, masks, pileup } = masked;
  const { inReference, inConsensus } = alignmentColumns(unmasked);
  const output = new ByteBuilder(128 * inReference.length);
  const maskCells = MASK_TEXT.map((codes) => bytesOf(`\t${codes}`));
  const emptyCells = bytesOf("\t.".repeat(4 + WIDTH));
  const nameCells = new Map<readonly string[], Uint8Array>();
  const names = (list: readonly string[]) => {
    const cell = nameCells.get(list) ?? bytesOf(`\t${list.join(";").replace(/\s/g, " ") || "."}`);
    nameCells.set(list, cell);
    output.bytes(cell);
  };
  const base = (sequence: string, position: number) => {
    output.byte(TAB);
    output.byte(position === GAP ? DASH : sequence.charCodeAt(position));
  };
  const count = (value: number) => {
    output.byte(TAB);
    if (value < 10) output.byte(ZERO + value);
    else output.integer(value);
  };

  output.text(`${HEADER.join("\t")}\n`);
  let [referencePosition, consensusPosition] = [0, 0];
  inReference.forEach((position, column) => {
    const offset = inConsensus[column];
    if (position !== GAP) referencePosition++;
    if (offset !== GAP) consensusPosition++;
    output.integer(referencePosition);
    base(reference, position);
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
      for (let cell = WIDTH * offset; cell < WIDTH * (offset + 1); cell++) count(pileup.counts[cell]);
    }
    output.byte(NEWLINE);
  });
  return output.view();
}
