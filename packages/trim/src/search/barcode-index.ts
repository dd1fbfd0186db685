import type { Heap } from "@haplokit/core/internal/kernel";
import { type Adapter, isLinked, maxErrors } from "../adapters/adapter.ts";
import { BarcodeTable, type Entry } from "./barcode-table.ts";
import * as layout from "./layout.ts";
import { Locator } from "./locator.ts";
import { BACK, FRONT } from "./matches.ts";
import { adapterSearcher, type Searcher } from "./searchers.ts";
import { Windows } from "./windows.ts";

const MAX_INDEXED_ERRORS = 3;

/** The searchers for a mate's adapters, in the order that wins ties. */
export function searchersFor(heap: Heap, adapters: Adapter[], useIndex: boolean): Searcher[] {
  const ids = [...adapters.keys()];
  const aligning = (id: number) => adapterSearcher(heap, adapters[id], id);
  const indexable = ["front", "back"].map((end) => ids.filter((id) => indexEnd(adapters[id]) === end));
  if (!useIndex || indexable.every((group) => group.length < 2)) return ids.map(aligning);
  return [
    ...ids.filter((id) => indexEnd(adapters[id]) === undefined).map(aligning),
    ...indexable.flatMap((group) =>
      group.length < 2 ? group.map(aligning) : [new BarcodeIndex(heap, adapters, group).search],
    ),
  ];
}

function indexEnd(adapter: Adapter): string | undefined {
  const [pattern] = adapter.parts;
  const isPlain = !isLinked(adapter) && !pattern.wildcards && !pattern.readWildcards;
  return isPlain && pattern.placement === "anchored" && maxErrors(pattern) <= MAX_INDEXED_ERRORS
    ? pattern.type
    : undefined;
}

const N = 4;
const OTHER = -1;
const BASE_CODES = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, char) =>
  "ACGTN".indexOf(String.fromCharCode(char).toUpperCase()),
);
/** A key of this many bases and a leading 1 is still exact as a double. */
const MAX_CACHED_LENGTH = 26;
const MAX_CACHED = 1 << 16;

/** Looks up the anchored adapters of one end. The score is the count of matching bases. */
class BarcodeIndex {
  readonly #heap: Heap;
  readonly #ids: number[];
  readonly #locators: Locator[];
  readonly #table: BarcodeTable;
  readonly #isFront: boolean;
  readonly #inward: Int8Array;
  /** Most reads start with one of a few strings. */
  readonly #cache = new Map<number, Entry | null>();
  readonly #hit = new Int32Array(layout.HIT_FIELDS);
  readonly #oneWindow = new Windows(1);

  constructor(heap: Heap, adapters: Adapter[], ids: number[]) {
    const patterns = ids.map((id) => adapters[id].parts[0]);
    this.#heap = heap;
    this.#ids = ids;
    this.#locators = patterns.map((pattern) => new Locator(heap, pattern));
    this.#table = new BarcodeTable(patterns);
    this.#isFront = patterns[0].type === "front";
    this.#inward = new Int8Array(this.#table.reach);
  }

  readonly search: Searcher = (windows, best) => {
    const hit = this.#hit;
    for (let window = 0; window < windows.count; window++) {
      const length = windows.length[window];
      const entry = this.#lookUp(windows.start[window], length);
      if (!entry) continue;
      hit[layout.HIT_WINDOW] = window;
      hit[layout.HIT_SCORE] = entry.matching;
      hit[layout.HIT_ERRORS] = entry.errors;
      hit[layout.HIT_READ_START] = this.#isFront ? 0 : length - entry.length;
      hit[layout.HIT_READ_END] = this.#isFront ? entry.length : length;
      hit[layout.HIT_ADAPTER_END] = this.#locators[entry.barcode].pattern.sequence.length;
      best.offerHit(this.#ids[entry.barcode], this.#isFront ? FRONT : BACK, windows, hit, 0);
    }
  };

  #lookUp(start: number, length: number): Entry | null {
    const { u8 } = this.#heap;
    const inward = this.#inward;
    const limit = Math.min(length, inward.length);
    let firstN = Infinity;
    let key = 1;
    let count = 0;
    for (; count < limit; count++) {
      const code = BASE_CODES[u8[this.#isFront ? start + count : start + length - 1 - count]];
      if (code === OTHER) break;
      if (code === N) firstN = Math.min(firstN, count);
      // An N is looked up as an A.
      inward[count] = code & 3;
      key = 4 * key + code;
    }

    const isCacheable = firstN === Infinity && count <= MAX_CACHED_LENGTH;
    let best = isCacheable ? this.#cache.get(key) : undefined;
    if (best !== undefined) return best;
    best = null;
    for (const found of this.#table.entries(inward, count)) {
      const entry = found.length > firstN ? this.#realign(found, start, length) : found;
      if (entry && (!best || (entry.matching - best.matching || best.errors - entry.errors) > 0)) best = entry;
    }
    if (isCacheable) {
      if (this.#cache.size === MAX_CACHED) this.#cache.clear();
      this.#cache.set(key, best);
    }
    return best;
  }

  /** The string has an N, so its true score and errors come from aligning. Its length stays, and a score below 0 is no match. */
  #realign(entry: Entry, start: number, length: number): Entry | undefined {
    const window = this.#oneWindow;
    window.count = 0;
    window.add(0, this.#isFront ? start : start + length - entry.length, entry.length);
    const hits = this.#locators[entry.barcode].locate(window);
    return hits.length === 0 || hits[layout.HIT_SCORE] < 0
      ? undefined
      : { ...entry, matching: hits[layout.HIT_SCORE], errors: hits[layout.HIT_ERRORS] };
  }
}
