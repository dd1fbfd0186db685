import { sizeOf } from "../indels/difference.ts";
import type { Finding, PiledDraft } from "../indels/findings.ts";
import { weighBreaks } from "../indels/long-indels.ts";
import { weighSites } from "../indels/short-indels.ts";
import { unspannedPlaces } from "../indels/unspanned-places.ts";
import { unspannedRepeats } from "../indels/unspanned-repeats.ts";
import { BREAK, DEFECTIVE, WINDOW_FLANK } from "../tuning.ts";

/** Each rival of another length that fits the reads as well as the consensus does, or better. They are in order. */
export function doubtLengths(piled: PiledDraft): Finding[] {
  const everywhere = () => true;
  // An insertion and a deletion may cancel out. A single base is left to the other masks, which can give an IUPAC code.
  const disputed = [...weighBreaks(piled, everywhere), ...weighSites(piled, [], everywhere)].filter(
    ({ change, isSure }) => !change || sizeOf(change) !== 0 || (change.deleted > 1 && isSure),
  );
  return [...disputed, ...unspannedPlaces(piled), ...unspannedRepeats(piled), ...unfinishedInsertions(piled)].sort(
    (a, b) => a.left - b.left,
  );
}

/** One doubt for each place, with the rival that fits best there. */
export function byPlace(doubts: readonly Finding[]): Finding[] {
  const places: Finding[] = [];
  for (const doubt of doubts) {
    const { left, right } = doubt;
    const last = places.at(-1);
    const isSamePlace = last && left <= last.right + 1 && last.right - last.left < DEFECTIVE.bases;
    if (isSamePlace) {
      const best = (doubt.lead ?? -Infinity) > (last.lead ?? -Infinity) ? doubt : last;
      places[places.length - 1] = { ...best, left: last.left, right: Math.max(last.right, right) };
    } else places.push(doubt);
  }
  return places;
}

function unfinishedInsertions({ draft, mutations }: PiledDraft): Finding[] {
  return mutations.flatMap(({ position, inserted }) => {
    if (!inserted.includes("N")) return [];
    const start = draft.offsets[position] - inserted.length;
    return [{ left: start + inserted.indexOf("N"), right: start + inserted.lastIndexOf("N") + 1 }];
  });
}

/**
 * The positions to mask for a doubt. In a homopolymer the bases are known and only their number is not, so it is those
 * that may be missing, or the one beside which more may be. A long repeat is marked at its far end too.
 */
export function doubtedPositions({ left, right, change }: Finding): number[] {
  const from = (start: number, count: number) => Array.from({ length: Math.max(1, count) }, (_, i) => start + i);
  if (!change) return from(left, right - left);
  if (change.deleted >= DEFECTIVE.bases)
    return [...from(left, BREAK.margin), ...from(right - BREAK.margin, BREAK.margin)];
  const positions = from(change.position, change.deleted);
  return right - change.position - change.deleted > WINDOW_FLANK ? [...positions, right - 1] : positions;
}
