import type { Heap } from "@haplokit/core/internal/kernel";
import type { Adapter } from "../adapters/adapter.ts";
import { HIT_ERRORS, HIT_FIELDS, HIT_READ_END, HIT_READ_START, HIT_SCORE, HIT_WINDOW } from "./layout.ts";
import { Locator } from "./locator.ts";
import { BACK, BACK_AFTER_FRONT, type BestMatch, FRONT } from "./matches.ts";
import { Windows } from "./windows.ts";

/** Offers what it finds in the windows as each read's best match. */
export type Searcher = (windows: Windows, best: BestMatch) => void;

/** `id` is the adapter's place among the mate's adapters. */
export function adapterSearcher(heap: Heap, { parts }: Adapter, id: number): Searcher {
  const [first, second] = parts.map((pattern) => new Locator(heap, pattern));
  return second ? linkedSearcher(first, second, id) : singleSearcher(first, id);
}

function singleSearcher(locator: Locator, id: number): Searcher {
  const { type } = locator.pattern;
  return (windows, best) => {
    const hits = locator.locate(windows);
    for (let at = 0; at < hits.length; at += HIT_FIELDS) {
      const isFront = type === "anywhere" ? hits[at + HIT_READ_START] === 0 : type === "front";
      best.offerHit(id, isFront ? FRONT : BACK, windows, hits, at);
    }
  };
}

const NO_HIT = -1;

/** Seeks the 3' part in what the 5' part leaves. */
function linkedSearcher(front: Locator, back: Locator, id: number): Searcher {
  return (windows, best) => {
    const frontHits = front.locate(windows);
    const { rests, frontHitOf } = afterFront(windows, frontHits, front.pattern.required);
    const backHits = back.locate(rests);
    const { matches } = best;
    for (let rest = 0, at = 0; rest < rests.count; rest++) {
      const frontAt = frontHitOf[rest];
      if (at === backHits.length || backHits[at + HIT_WINDOW] !== rest) {
        if (frontAt !== NO_HIT && !back.pattern.required) best.offerHit(id, FRONT, windows, frontHits, frontAt);
        continue;
      }
      const read = rests.read[rest];
      if (frontAt === NO_HIT) {
        best.offerHit(id, BACK, rests, backHits, at);
      } else {
        const score = frontHits[frontAt + HIT_SCORE] + backHits[at + HIT_SCORE];
        if (best.offer(read, score, frontHits[frontAt + HIT_ERRORS] + backHits[at + HIT_ERRORS])) {
          const first = matches.add(id, FRONT, windows, frontHits, frontAt, best.earlier[read]);
          best.match[read] = matches.add(id, BACK_AFTER_FRONT, rests, backHits, at, first);
        }
      }
      at += HIT_FIELDS;
    }
  };
}

/** What is left of the windows for the 3' part, and for each the 5' part's hit. */
function afterFront(windows: Windows, hits: Int32Array, required: boolean): { rests: Windows; frontHitOf: Int32Array } {
  const count = required ? hits.length / HIT_FIELDS : windows.count;
  const rests = new Windows(count);
  const frontHitOf = new Int32Array(count);
  for (let rest = 0, at = 0; rest < count; rest++) {
    const window = required ? hits[at + HIT_WINDOW] : rest;
    const isHit = at < hits.length && hits[at + HIT_WINDOW] === window;
    const removed = isHit ? hits[at + HIT_READ_END] : 0;
    rests.add(windows.read[window], windows.start[window] + removed, windows.length[window] - removed);
    frontHitOf[rest] = isHit ? at : NO_HIT;
    if (isHit) at += HIT_FIELDS;
  }
  return { rests, frontHitOf };
}
