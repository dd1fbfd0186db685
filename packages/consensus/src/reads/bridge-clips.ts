// A mapper clips a read whose end is too short to pay for a long gap. Amplicon reads all end at the same place, so
// every one of them would hide the indel. Knowing the amplicon, we can look for the clipped end within it.
import { align } from "@haplokit/mapper/internal";
import { textOf } from "../bases.ts";
import { fillOffsets, type PlacedRead } from "./placed-read.ts";

const SEED = 12;
const SHORTEST_CLIP = 16;
const LEAST_SCORE = 30;
/** Aligned bases that are aligned again, since those nearest the clip may match by chance. */
const REWORKED = 12;
const ONE_GAP = { match: 2, mismatch: 4, gapOpen: 12, gapExtend: 1 };
/** A longer deletion needs bases of the genome on both sides of it. Without them it is a primer dimer. */
const LONGEST_BARE_DELETION = 60;
const FLANK = 15;

export function bridgeClips(read: PlacedRead, reference: string): void {
  if (read.right - read.left < 2 * REWORKED) return;
  if (read.rightClip >= SHORTEST_CLIP && read.outerRight - read.right >= SHORTEST_CLIP) bridgeRight(read, reference);
  if (read.leftClip >= SHORTEST_CLIP && read.left - read.outerLeft >= SHORTEST_CLIP) bridgeLeft(read, reference);
}

function bridgeRight(read: PlacedRead, reference: string): void {
  const from = read.right - REWORKED;
  const [clipStart, base] = [read.offsets[read.right], read.offsets[from]];
  const hit = locate(textOf(read.bases, clipStart, read.endBase), reference.slice(read.right, read.outerRight));
  if (!hit || !isGenuine(read, read.right, read.right + hit.targetStart)) return;
  const right = read.right + hit.targetEnd;
  const query = read.bases.subarray(base, clipStart + hit.queryEnd);
  fillOffsets(read.offsets, align(query, reference.slice(from, right), { scoring: ONE_GAP }).cigar, from, base);
  read.right = right;
}

function bridgeLeft(read: PlacedRead, reference: string): void {
  const to = read.left + REWORKED;
  const hit = locate(
    textOf(read.bases, read.firstBase, read.offsets[read.left]),
    reference.slice(read.outerLeft, read.left),
  );
  if (!hit || !isGenuine(read, read.outerLeft + hit.targetEnd, read.left)) return;
  const [left, base] = [read.outerLeft + hit.targetStart, read.firstBase + hit.queryStart];
  const query = read.bases.subarray(base, read.offsets[to]);
  fillOffsets(read.offsets, align(query, reference.slice(left, to), { scoring: ONE_GAP }).cigar, left, base);
  read.left = left;
}

/** Most clips are adapters, which a few exact seeds rule out cheaply. */
function locate(clip: string, stretch: string) {
  for (let at = 0; at + SEED <= clip.length; at += SEED / 3) {
    if (!stretch.includes(clip.slice(at, at + SEED))) continue;
    const hit = align(clip, stretch, { mode: "local" });
    return hit.score >= LEAST_SCORE ? hit : undefined;
  }
  return undefined;
}

function isGenuine({ cleanLeft, cleanRight }: PlacedRead, gapLeft: number, gapRight: number): boolean {
  return (
    gapRight - gapLeft <= LONGEST_BARE_DELETION || (gapLeft - cleanLeft >= FLANK && cleanRight - gapRight >= FLANK)
  );
}
