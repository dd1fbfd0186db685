import type { Interval } from "@haplokit/core";
import { BREAK, CROSSING, MIN_VOTES, UNKNOWN_GAP } from "../tuning.ts";
import { crossBreak } from "./cross-break.ts";
import { type Break, findBreaks, isSevered } from "./find-breaks.ts";
import type { Finding, PiledDraft } from "./findings.ts";
import { isChimeric, weighCrossing } from "./weigh-crossing.ts";

/** A break that could not be crossed. */
interface OpenBreak extends Break {
  readonly beyond: string;
}

/**
 * Crosses each break within the wanted stretches, and weighs the crossing against the draft. `unplacedReads` gives the
 * reads that are no witnesses, in which an insertion that is longer than a read may go on.
 */
export function weighBreaks(
  piled: PiledDraft,
  isWanted: (span: Interval) => boolean,
  unplacedReads?: () => string,
): Finding[] {
  let allReads: string | undefined;
  // Nanopore reads are long enough by themselves, and a walk through their adapters could lead anywhere.
  const searchable =
    unplacedReads && piled.tech !== "ont" ? () => (allReads ??= piled.witnesses.text() + unplacedReads()) : undefined;
  const findings: Finding[] = [];
  const open: OpenBreak[] = [];
  for (const place of findBreaks(piled)) {
    if (!isWanted(around(place.position))) continue;
    const crossing = crossBreak(piled, place, isSevered(place) ? searchable : undefined);
    if (crossing.change) findings.push(...weighCrossing(piled, place, crossing.change));
    else open.push({ ...place, beyond: crossing.beyond });
  }
  return [...findings, ...open.flatMap((place) => judgeOpen(piled, place, open))];
}

const around = (position: number): Interval => ({ left: position - BREAK.margin, right: position + BREAK.margin });

function judgeOpen(piled: PiledDraft, place: OpenBreak, open: readonly OpenBreak[]): Finding[] {
  const { position, direction, beyond, leaving, crossing } = place;
  const { sequence } = piled.draft;
  if (!isSevered(place)) {
    // Other reads cross, so it is an adapter, or else a duplication that is too long, or of which the reads show too little.
    // A few bases are looked for nearby only, since they would be found anywhere by chance.
    const reach = beyond.length < CROSSING.seed ? CROSSING.near : sequence.length;
    const isRepeated =
      beyond.length >= BREAK.ampliconClip &&
      (direction === 1
        ? sequence.slice(Math.max(0, position - reach), position).includes(beyond.slice(0, CROSSING.seed))
        : sequence.slice(position, position + reach).includes(beyond.slice(-CROSSING.seed)));
    return isRepeated && leaving.length >= BREAK.shareOfDuplication * crossing ? [around(position)] : [];
  }
  if (sequence.slice(position - BREAK.scatter, position + BREAK.scatter).includes("N")) return [];
  const facing = open.find(
    (other) => other.direction !== direction && isSevered(other) && Math.abs(other.position - position) <= BREAK.facing,
  );
  if (facing && direction === 1 && beyond !== "" && facing.beyond !== "") {
    // Both ends of an insertion are known, but not its middle.
    const inserted = beyond + "N".repeat(UNKNOWN_GAP) + facing.beyond + sequence.slice(facing.position, position);
    const change = { position, deleted: Math.max(0, facing.position - position), inserted };
    return [isChimeric(sequence, change) ? around(position) : { ...around(position), change, isSure: true }];
  }
  const further = Math.max(0, position + direction * BREAK.scatter);
  const isCoveredBeyond = piled.witnesses.across(further, further).length - crossing >= MIN_VOTES;
  return isCoveredBeyond ? [around(position)] : [];
}
