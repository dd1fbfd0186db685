import type { Batch, Mate } from "../batch.ts";
import { BACK_AFTER_FRONT, FRONT, NO_MATCH } from "../search/matches.ts";

const OTHER_BASE = 4;
const ADJACENT_INDEX = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, char) => {
  const index = "ACGT".indexOf(String.fromCharCode(char));
  return index < 0 ? OTHER_BASE : index;
});

export function countMatches(
  { reads: { bytes }, lastMatch, statistics }: Mate,
  { matches, turned, count }: Batch,
): void {
  for (let read = 0; read < count; read++) {
    if (lastMatch[read] !== NO_MATCH) statistics.withAdapter++;
    for (let match = lastMatch[read]; match !== NO_MATCH; match = matches.previous(match)) {
      const adapter = statistics.adapters[matches.adapter(match)];
      const side = matches.side(match);
      const { lengths, adjacent } = side === FRONT ? adapter.front : adapter.back;
      if (side !== BACK_AFTER_FRONT) adapter.turned += turned[read];

      const removed = matches.windowLength(match) - matches.keptLength(match);
      let byErrors = lengths.get(removed);
      if (!byErrors) {
        byErrors = [];
        lengths.set(removed, byErrors);
      }
      while (byErrors.length <= matches.errors(match)) byErrors.push(0);
      byErrors[matches.errors(match)]++;

      const start = matches.start(match);
      if (side !== FRONT)
        adjacent[start === 0 ? OTHER_BASE : ADJACENT_INDEX[bytes[matches.windowStart(match) + start - 1]]]++;
    }
  }
}
