import { viewOf } from "@haplokit/core/internal/bytes";
import type { Band } from "../bands.ts";

/** A decoded chunk: a row for each site, `width` bytes apart. */
export interface Tile {
  codes: Int8Array;
  width: number;
}

const EVEN_BYTES = 0x00ff00ff;

/** A copy of the first `height` rows and `width` columns. */
export function trimmed(tile: Tile, height: number, width: number): Tile {
  const codes = new Int8Array(height * width);
  for (let row = 0, from = 0; row < height; row++, from += tile.width) {
    codes.set(tile.codes.subarray(from, from + width), row * width);
  }
  return { codes, width };
}

/** Into `block`, which has a row of `stride` samples for each site. */
export function copyRows({ codes, width }: Tile, rows: Band, columns: Band, block: Int8Array, stride: number): void {
  const { offsets, slots } = columns;
  for (let row = 0; row < rows.slots.length; row++) {
    const from = rows.offsets[row] * width;
    const to = rows.slots[row] * stride;
    if (columns.isRun) block.set(codes.subarray(from + offsets[0], from + offsets[0] + slots.length), to + slots[0]);
    else for (let i = 0; i < slots.length; i++) block[to + slots[i]] = codes[from + offsets[i]];
  }
}

/** Into a sequence for each sample. `rows` must be a run. */
export function copyColumns({ codes, width }: Tile, rows: Band, columns: Band, sequences: DataView[]): void {
  const { offsets, slots } = columns;
  const [top, left, height] = [rows.offsets[0] * width, rows.slots[0], rows.slots.length];
  const tile = viewOf(codes);
  const wholeColumns = columns.isRun ? slots.length & ~3 : 0;
  for (let column = 0; column < wholeColumns; column += 4) {
    copyFourColumns(tile, top + offsets[column], width, height & ~3, sequences, slots[column], left);
  }
  for (let column = 0; column < slots.length; column++) {
    const sequence = sequences[slots[column]];
    for (let row = column < wholeColumns ? height & ~3 : 0; row < height; row++) {
      sequence.setInt8(left + row, codes[top + row * width + offsets[column]]);
    }
  }
}

/** Transposes four by four bytes at a time, as words: first their halves change places, then their bytes. */
function copyFourColumns(
  tile: DataView,
  from: number,
  width: number,
  height: number,
  sequences: DataView[],
  first: number,
  left: number,
): void {
  const [a, b, c, d] = [sequences[first], sequences[first + 1], sequences[first + 2], sequences[first + 3]];
  for (let to = left; to < left + height; to += 4, from += 4 * width) {
    const row0 = tile.getInt32(from, true);
    const row1 = tile.getInt32(from + width, true);
    const row2 = tile.getInt32(from + 2 * width, true);
    const row3 = tile.getInt32(from + 3 * width, true);
    const lowEven = (row0 & 0xffff) | (row2 << 16);
    const lowOdd = (row1 & 0xffff) | (row3 << 16);
    const highEven = (row0 >>> 16) | (row2 & ~0xffff);
    const highOdd = (row1 >>> 16) | (row3 & ~0xffff);
    a.setInt32(to, (lowEven & EVEN_BYTES) | ((lowOdd & EVEN_BYTES) << 8), true);
    b.setInt32(to, ((lowEven >>> 8) & EVEN_BYTES) | (lowOdd & ~EVEN_BYTES), true);
    c.setInt32(to, (highEven & EVEN_BYTES) | ((highOdd & EVEN_BYTES) << 8), true);
    d.setInt32(to, ((highEven >>> 8) & EVEN_BYTES) | (highOdd & ~EVEN_BYTES), true);
  }
}
