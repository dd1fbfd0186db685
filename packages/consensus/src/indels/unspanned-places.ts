import { BREAK, MIN_VOTES } from "../tuning.ts";
import type { Finding, PiledDraft } from "./findings.ts";

/** The places that have reads on both sides but hardly any across, so that bases may be missing there. */
export function unspannedPlaces({ witnesses, draft }: PiledDraft): Finding[] {
  const { length } = draft.sequence;
  const reach = BREAK.margin;
  const [depth, spanning] = [new Int32Array(length + 1), new Int32Array(length + 1)];
  for (const { left, right, isStray } of witnesses.all) {
    if (isStray || right - left <= 2 * reach) continue;
    depth[left]++;
    depth[right]--;
    spanning[left + reach]++;
    spanning[right - reach + 1]--;
  }
  for (let position = 1; position <= length; position++) {
    depth[position] += depth[position - 1];
    spanning[position] += spanning[position - 1];
  }
  const places: Finding[] = [];
  for (let position = reach; position + reach < length; position++) {
    const beside = Math.min(depth[position - reach], depth[position + reach - 1]);
    const isUnspanned = beside >= 2 * MIN_VOTES && spanning[position] < Math.min(MIN_VOTES, BREAK.severed * beside);
    if (isUnspanned) places.push({ left: position, right: position });
  }
  return places;
}
