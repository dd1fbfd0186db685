// A read is kept as its differences from the reference: a few bytes, where its bases would take hundreds.
import type { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type AlignmentBatch, CigarOp, Flag } from "@haplokit/mapper";
import { BASE_CODES } from "../bases.ts";
import type { Matcher } from "../matcher.ts";
import { MAX_KEPT_CLIP } from "../tuning.ts";
import type { PlacedRead } from "./placed-read.ts";

/** After four bytes of start and strand come tokens, up to `END`. Those below `DELETION` count matching bases. */
const END = 0;
const DELETION = 128;
const SUBSTITUTION = 192;
/** Inserted or clipped. */
const UNALIGNED = 200;
const MAX_MATCH_LENGTH = DELETION - 1;
const MAX_DELETION_LENGTH = SUBSTITUTION - DELETION - 1;
/** A CIGAR operation of our own, for bases that are to be left out. */
export const TRIMMED = 15;
/** How SAM may write a base that matches the reference. */
const SAME = 61;
/** Up to this, a loop beats the cost of making a view to copy from. */
const SHORT_COPY = 48;
const LETTERS = /* @__PURE__ */ Uint8Array.of(65, 67, 71, 84, 78);

/** Appends a row's script, `shift` bases on from where it was mapped. An unmapped read is all clipped, at position 0. */
export function encodeRead(
  output: ByteBuilder,
  batch: AlignmentBatch,
  row: number,
  reference: Matcher,
  shift = 0,
  longestClip = MAX_KEPT_CLIP,
): void {
  const { bases, cigars } = batch;
  const isMapped = !(batch.flags[row] & Flag.unmapped);
  const start = isMapped ? batch.start[row] + shift : 0;
  let from = batch.baseOffsets[row];
  let position = start;
  const firstOp = batch.cigarOffsets[row];
  const endOp = isMapped ? batch.cigarOffsets[row + 1] : firstOp;
  output.reserve(5 + (batch.baseOffsets[row + 1] - from) + (isMapped ? batch.end[row] - batch.start[row] : 0));
  const { buffer } = output;
  let at = output.length;
  const header = 2 * position + (batch.flags[row] & Flag.reverse ? 1 : 0);
  for (let bit = 0; bit < 32; bit += 8) buffer[at++] = header >>> bit;
  if (!isMapped) while (from < batch.baseOffsets[row + 1]) buffer[at++] = UNALIGNED + BASE_CODES[bases[from++]];

  for (let op = firstOp; op < endOp; op++) {
    const kind = cigars[op] & 15;
    const length = cigars[op] >>> 4;
    if (kind === CigarOp.match || kind === CigarOp.equal || kind === CigarOp.mismatch) {
      for (const end = from + length; from < end; ) {
        const run = reference.matchLength(bases, from, position, Math.min(end - from, MAX_MATCH_LENGTH));
        buffer[at++] = run > 0 ? run : bases[from] === SAME ? 1 : SUBSTITUTION + BASE_CODES[bases[from]];
        from += run || 1;
        position += run || 1;
      }
    } else if (kind === CigarOp.deletion || kind === CigarOp.skip) {
      for (let rest = length; rest > 0; rest -= MAX_DELETION_LENGTH)
        buffer[at++] = DELETION + Math.min(rest, MAX_DELETION_LENGTH);
      position += length;
    } else if (kind === CigarOp.insertion || kind === CigarOp.softClip) {
      const kept = kind === CigarOp.softClip ? Math.min(length, longestClip) : length;
      const first = position === start ? from + length - kept : from;
      for (let i = first; i < first + kept; i++) buffer[at++] = UNALIGNED + BASE_CODES[bases[i]];
      from += length;
    } else if (kind === TRIMMED) from += length;
  }
  buffer[at++] = END;
  output.length = at;
}

/** Fills `read` from the script that starts at `start`, and returns where the next starts. */
export function decodeRead(read: PlacedRead, scripts: Uint8Array, start: number, reference: Uint8Array): number {
  let at = start;
  let header = 0;
  for (let bit = 0; bit < 32; bit += 8) header |= scripts[at++] << bit;
  let { bases } = read;
  let position = header >>> 1;
  let length = 0;
  /** Where the last aligned base ends, or -1 before the first. */
  let endAligned = -1;
  read.left = position;
  read.reverse = (header & 1) === 1;
  read.clearGaps();
  read.firstAligned = 0;

  for (let token = scripts[at++]; token !== END; token = scripts[at++]) {
    if (length + MAX_MATCH_LENGTH > bases.length) bases = read.growBases();
    if (token >= UNALIGNED) {
      bases[length++] = LETTERS[token - UNALIGNED];
      continue;
    }
    if (endAligned < 0) read.firstAligned = length;
    else if (length > endAligned) read.addGap(position, length - endAligned);
    if (token >= SUBSTITUTION) {
      bases[length++] = LETTERS[token - SUBSTITUTION];
      position++;
    } else if (token >= DELETION) {
      read.addGap(position, DELETION - token);
      position += token - DELETION;
    } else {
      if (token > SHORT_COPY) bases.set(reference.subarray(position, position + token), length);
      else for (let i = 0; i < token; i++) bases[length + i] = reference[position + i];
      length += token;
      position += token;
    }
    endAligned = length;
  }
  read.right = position;
  read.firstBase = 0;
  read.endAligned = Math.max(0, endAligned);
  read.endBase = length;
  return at;
}
