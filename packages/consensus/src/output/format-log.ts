import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { ViridianLog } from "@haplokit/reports";

const SECTION = '\n    "masked_positions": {';
const INDENT = "\n      ";
const BYTES_PER_POSITION = 900;

const indented = (value: object): string => JSON.stringify(value, null, 2).replaceAll("\n", INDENT);

/** JSON indented by two. The masked positions go one at a time, for as one string they would double the memory. */
export function formatLog(log: ViridianLog): Uint8Array {
  const positions = log.self_qc?.masked_positions ?? {};
  const offsets = Object.keys(positions);
  const rest = offsets.length > 0 ? { ...log, self_qc: { ...log.self_qc, masked_positions: {} } } : log;
  const text = `${JSON.stringify(rest, null, 2)}\n`;
  if (offsets.length === 0) return new TextEncoder().encode(text);

  const inside = text.indexOf(SECTION) + SECTION.length;
  const output = new ByteBuilder(3 * text.length + BYTES_PER_POSITION * offsets.length);
  output.text(text.slice(0, inside));
  let lastCounts: unknown;
  let evidence = "";
  offsets.forEach((offset, i) => {
    const { counts, indels, ...place } = positions[offset];
    output.text(`${i > 0 ? "," : ""}${INDENT}"${offset}": ${indented(place).slice(0, -INDENT.length - 1)},`);
    // Positions without reads share their evidence, which is most of an entry.
    if (counts !== lastCounts) evidence = indented({ counts, indels }).slice(1);
    lastCounts = counts;
    output.text(evidence);
  });
  output.text(`\n    ${text.slice(inside)}`);
  return output.view();
}
