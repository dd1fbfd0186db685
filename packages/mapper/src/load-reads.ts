// Brings reads into the mapper's heap, with mates in alternate rows.
import { invalidOption } from "@haplokit/core/internal";
import type { ReadBatch } from "@haplokit/reads";
import type { Engine, Letters } from "./engine.ts";

export interface LoadedReads {
  paired: boolean;
  /** Addresses in the heap. That of the qualities is 0 where there are none. */
  letters: Int32Array;
  qualities: Int32Array;
  length: Int32Array;
  nameOffsets: Int32Array;
  names: Uint8Array;
}

const [SPACE, SLASH, ONE, TWO] = [32, 47, 49, 50];

function emptyReads(sides: readonly number[]): LoadedReads {
  if (sides.length < 1 || sides.length > 2 || sides.some((count) => count !== sides[0])) {
    throw invalidOption("the mapper takes one list of reads, or two equally long lists of mates");
  }
  const count = sides[0] * sides.length;
  return {
    paired: sides.length === 2,
    letters: new Int32Array(count),
    qualities: new Int32Array(count),
    length: new Int32Array(count),
    nameOffsets: new Int32Array(count + 1),
    names: new Uint8Array(0),
  };
}

export function loadSequences(engine: Engine, sides: readonly (readonly Letters[])[]): LoadedReads {
  const reads = emptyReads(sides.map(({ length }) => length));
  for (const [mate, sequences] of sides.entries()) {
    for (const [n, letters] of sequences.entries()) {
      const row = n * sides.length + mate;
      reads.letters[row] = engine.heap.allocate(letters.length);
      reads.length[row] = letters.length;
      engine.write(letters, reads.letters[row]);
    }
  }
  return reads;
}

export function loadBatches({ heap }: Engine, batches: readonly ReadBatch[]): LoadedReads {
  const reads = emptyReads(batches.map(({ count }) => count));
  for (const [mate, batch] of batches.entries()) {
    const { sequenceStart, qualityStart, length } = batch.columns;
    const lastPart = batch.hasQualities ? qualityStart : sequenceStart;
    let from = batch.bytes.length;
    let to = 0;
    for (let n = 0; n < batch.count; n++) {
      from = Math.min(from, sequenceStart[n], lastPart[n]);
      to = Math.max(to, sequenceStart[n] + length[n], lastPart[n] + length[n]);
    }
    const shift = heap.store(batch.bytes.subarray(from, to)) - from;
    for (let n = 0, row = mate; n < batch.count; n++, row += batches.length) {
      reads.letters[row] = sequenceStart[n] + shift;
      reads.qualities[row] = batch.hasQualities ? qualityStart[n] + shift : 0;
      reads.length[row] = length[n];
    }
  }
  reads.names = templateNames(batches[0], batches.length, reads.nameOffsets);
  return reads;
}

/** The first word of each name, less a mate's `/1` or `/2`. SAM wants one name for both mates, so it is the first's. */
function templateNames({ bytes, count, columns }: ReadBatch, copies: number, offsets: Int32Array): Uint8Array {
  const { nameStart, nameLength } = columns;
  const names = new Uint8Array(copies * nameLength.reduce((sum, length) => sum + length, 0));
  let end = 0;
  for (let n = 0; n < count; n++) {
    const start = end;
    for (let at = nameStart[n], last = at + nameLength[n]; at < last && bytes[at] > SPACE; at++)
      names[end++] = bytes[at];
    if (copies === 2) {
      if (end - start > 2 && names[end - 2] === SLASH && (names[end - 1] === ONE || names[end - 1] === TWO)) end -= 2;
      offsets[2 * n + 1] = end;
      names.copyWithin(end, start, end);
      end += end - start;
    }
    offsets[copies * (n + 1)] = end;
  }
  return names.subarray(0, end);
}
