import { type AlignmentBatch, Flag } from "../alignment-batch.ts";
import { basesTaken, TAKES_REFERENCE } from "../cigar.ts";
import type { Contig } from "../reference.ts";

const LAST_POSITION = 2 ** 31 - 1;

/**
 * Completes a row that has been read, which counts as unmapped if it has no place. Returns whether it starts within its
 * contig. It may run past the end, as BWA's reads do, and those of a circular genome.
 */
export function setEnd(batch: AlignmentBatch, row: number, contigs: readonly Contig[]): boolean {
  const { flags, contig, start, end, cigars, cigarOffsets } = batch;
  if (contig[row] < 0 || start[row] < 0) flags[row] |= Flag.unmapped;
  end[row] = start[row];
  if (flags[row] & Flag.unmapped) return true;
  const span = basesTaken(TAKES_REFERENCE, cigars, cigarOffsets[row], cigarOffsets[row + 1]);
  end[row] += span;
  return start[row] < contigs[contig[row]].length && start[row] + span <= LAST_POSITION;
}
