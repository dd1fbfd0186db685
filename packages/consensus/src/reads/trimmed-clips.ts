import { type AlignmentBatch, align, CigarOp } from "@haplokit/mapper";
import { NOISY_SCORING, TRIMMED_CLIP } from "../tuning.ts";
import { TRIMMED } from "./edit-script.ts";

/**
 * Primer trimmers such as iVar only soft-clip, and aligning those bases again would bring the primers back. A clip that
 * goes on along the reference is not a mapper's, so its word in the row's CIGAR becomes `TRIMMED`.
 */
export function markTrimmedClips(batch: AlignmentBatch, row: number, reference: Uint8Array): void {
  const { cigars, cigarOffsets, bases, baseOffsets } = batch;
  let isLeading = true;
  for (let op = cigarOffsets[row]; op < cigarOffsets[row + 1]; op++) {
    const kind = cigars[op] & 15;
    if (kind !== CigarOp.softClip && kind !== CigarOp.hardClip) isLeading = false;
    if (kind !== CigarOp.softClip) continue;
    const length = cigars[op] >>> 4;
    const compared = Math.min(length, TRIMMED_CLIP.bases);
    const first = isLeading ? baseOffsets[row] + length - compared : baseOffsets[row + 1] - length;
    const left = isLeading ? batch.start[row] - compared : batch.end[row];
    const clip = bases.subarray(first, first + compared);
    const onward = reference.subarray(Math.max(0, left), left + compared);
    const isTrimmed =
      clip.every((base, i) => base === onward[i]) ||
      align(clip, onward, { mode: isLeading ? "extendLeft" : "extendRight", scoring: NOISY_SCORING }).score >=
        TRIMMED_CLIP.score;
    if (isTrimmed) cigars[op] = (length << 4) | TRIMMED;
  }
}
