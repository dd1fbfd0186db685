import type { TaskOptions } from "@haplokit/core";
import { throwIfAborted, tooLarge } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type Sink, writeText } from "@haplokit/io";
import type { DistanceOptions } from "./distances.ts";
import { MAX_CELLS_WRITTEN } from "./limits.ts";
import { checkOptions } from "./option-keys.ts";
import type { RateMap } from "./rate-map.ts";

export interface WriteMatrixOptions extends DistanceOptions, TaskOptions {
  /** Labels the rows and columns with their positions. */
  header?: boolean;
}

const [TAB, NEWLINE, MINUS, POINT, ZERO, LETTER_E] = [9, 10, 45, 46, 48, 101];
const FLUSH_BYTES = 1 << 18;

/** Writes the distance matrix as TSV with nine significant digits, holding one row at a time. */
export async function writeDistanceMatrix(
  map: RateMap,
  positionsX: ArrayLike<number>,
  positionsY: ArrayLike<number>,
  sink: Sink,
  options: WriteMatrixOptions = {},
): Promise<void> {
  checkOptions("writeDistanceMatrix", options);
  if (positionsX.length * positionsY.length > MAX_CELLS_WRITTEN) {
    throw tooLarge(`a matrix of ${positionsX.length} by ${positionsY.length}`, MAX_CELLS_WRITTEN, "cells");
  }
  const rows = map.recombDistRows(positionsX, positionsY, options);
  if (options.header) await writeText(sink, `${["position", ...Array.from(positionsY)].join("\t")}\n`);
  const out = new ByteBuilder();
  let done = 0;
  for (const row of rows) {
    if (options.header) out.text(`${positionsX[done]}\t`);
    appendRow(out, row);
    if (++done < positionsX.length && out.length < FLUSH_BYTES) continue;
    throwIfAborted(options.signal);
    await sink.write(out.view());
    out.clear();
    options.onProgress?.({ done, total: positionsX.length, unit: "rows" });
  }
}

function appendRow(out: ByteBuilder, row: Float64Array): void {
  for (let i = 0; i < row.length; i++) {
    if (i > 0) out.byte(TAB);
    if (row[i] === 0) out.byte(ZERO);
    else if (row[i] >= 1e-9 && row[i] < 0.99) appendFraction(out, row[i]);
    else out.text(row[i].toExponential(8));
  }
  out.byte(NEWLINE);
}

/** Writes `1.23456789e-3` without making a string, which for millions of cells is most of the work. */
function appendFraction(out: ByteBuilder, value: number): void {
  let exponent = 1;
  let scale = 1e9;
  for (; value * scale < 99_999_999.95; scale *= 10) exponent++;
  let digits = (value * scale + 0.5) | 0;
  out.reserve(13);
  const { buffer, length } = out;
  for (let at = length + 9; at > length + 1; at--) {
    const tens = (digits / 10) | 0;
    buffer[at] = ZERO + digits - 10 * tens;
    digits = tens;
  }
  buffer[length] = ZERO + digits;
  buffer[length + 1] = POINT;
  buffer[length + 10] = LETTER_E;
  buffer[length + 11] = MINUS;
  buffer[length + 12] = ZERO + exponent;
  out.length += 13;
}
