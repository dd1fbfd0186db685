// What becomes of a read once its matches are known.
import type { ReadBatch } from "@haplokit/reads";
import type { Mate } from "../batch.ts";
import type { Action } from "../options.ts";
import { BACK, FRONT, type Matches, NO_MATCH } from "../search/matches.ts";
import { characterTable, detach, keep, translate } from "./edit-reads.ts";

const UPPER_CASE = /* @__PURE__ */ characterTable((char) => char.toUpperCase());
const LOWER_CASE = /* @__PURE__ */ characterTable((char) => char.toLowerCase());
const MASKED = /* @__PURE__ */ characterTable(() => "N");

export function applyAction(action: Action, { reads, lastMatch }: Mate, matches: Matches): void {
  if (action === "none") return;
  // Matches point into the bytes that were searched, which `detach` moves the reads away from.
  const searchedAt = reads.columns.sequenceStart.slice();
  const hidden = action === "mask" ? MASKED : action === "lowercase" ? LOWER_CASE : undefined;
  if (hidden) detach(reads, "sequenceStart");

  const { bytes, columns } = reads;
  for (let read = 0; read < reads.count; read++) {
    const match = lastMatch[read];
    if (match === NO_MATCH) continue;
    const start = keptFrom(action, matches, match) - searchedAt[read];
    const end = keptTo(action, matches, match) - searchedAt[read];
    if (hidden) {
      const at = columns.sequenceStart[read];
      translate(bytes, at, at + start, hidden);
      if (action === "lowercase") translate(bytes, at + start, at + end, UPPER_CASE);
      translate(bytes, at + end, at + columns.length[read], hidden);
    } else {
      keep(columns, read, start, end);
    }
  }
}

function keptFrom(action: Action, matches: Matches, last: number): number {
  if (action === "crop") return matches.windowStart(last) + matches.start(last);
  if (action !== "retain" || matches.side(last) === BACK) return matches.keptStart(last);
  const front = matches.side(last) === FRONT ? last : matches.previous(last);
  return matches.windowStart(front) + matches.start(front);
}

function keptTo(action: Action, matches: Matches, last: number): number {
  const keepsAdapter = action === "crop" || (action === "retain" && matches.side(last) !== FRONT);
  return keepsAdapter
    ? matches.windowStart(last) + matches.end(last)
    : matches.keptStart(last) + matches.keptLength(last);
}

export function upperCase({ bytes, columns: { sequenceStart, length }, count }: ReadBatch): void {
  for (let read = 0; read < count; read++)
    translate(bytes, sequenceStart[read], sequenceStart[read] + length[read], UPPER_CASE);
}
