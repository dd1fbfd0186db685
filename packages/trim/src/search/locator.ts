import type { Heap } from "@haplokit/core/internal/kernel";
import type { Pattern } from "../adapters/adapter.ts";
import { instantiate } from "../generated/locate.ts";
import { charactersMatching } from "./bases.ts";
import * as layout from "./layout.ts";
import { planScreen, type Search } from "./screen.ts";
import type { Windows } from "./windows.ts";

const VECTOR_BYTES = 16;

/** Finds one pattern in many reads. Its tables live in the heap, so it must be made before any batch. */
export class Locator {
  readonly pattern: Pattern;
  readonly #heap: Heap;
  readonly #flags: number;
  readonly #matchTable: number;
  readonly #countedBases: number;
  readonly #screen: number;
  readonly #searchCount: number;

  constructor(heap: Heap, pattern: Pattern) {
    const letters = [...pattern.sequence];
    if (pattern.placement === "rightmost") letters.reverse();
    const matching = letters.map((letter) => charactersMatching(letter, pattern));
    this.pattern = pattern;
    this.#heap = heap;
    this.#flags = alignmentFlags(pattern);
    this.#matchTable = heap.store(matchTable(matching));
    this.#countedBases = heap.store(countedBases(letters, pattern.wildcards));
    const searches = planScreen(letters.length, pattern.errorRate, pattern.minOverlap, this.#flags);
    this.#screen = storeScreen(heap, searches, matching);
    this.#searchCount = searches.length;
  }

  /** A row of `HIT_FIELDS` numbers for each window that has the pattern, in the windows' order. */
  locate({ start, length, count, longest }: Windows): Int32Array {
    const heap = this.#heap;
    const { sequence, errorRate, minOverlap } = this.pattern;
    const starts = heap.store(start.subarray(0, count));
    const lengths = heap.store(length.subarray(0, count));
    const hits = heap.allocate(4 * layout.HIT_FIELDS * count);
    const cells = heap.allocate(VECTOR_BYTES * Math.max(layout.KEPT_COLUMNS, sequence.length + 1));
    const reversal = heap.allocate(this.#flags & layout.REVERSED ? longest : 0);

    const kernel = instantiate(heap);
    kernel.useAdapter(sequence.length, errorRate, minOverlap, this.#flags, this.#matchTable, this.#countedBases);
    kernel.useScreen(this.#screen, this.#searchCount);
    const hitCount = kernel.locate(starts, lengths, count, hits, cells, reversal);
    heap.release(starts);
    return heap.i32.slice(hits / 4, hits / 4 + layout.HIT_FIELDS * hitCount);
  }
}

function alignmentFlags({ type, placement, anywhere, indels }: Pattern): number {
  // The rightmost copy is the leftmost one in the reversed read, where the two ends trade places.
  const isFront = (type === "front") !== (placement === "rightmost");
  const [hangOff, farSide, nearSide] = isFront
    ? [layout.SKIP_ADAPTER_START, layout.SKIP_READ_END, layout.SKIP_READ_START]
    : [layout.SKIP_ADAPTER_END, layout.SKIP_READ_START, layout.SKIP_READ_END];
  let flags = farSide;
  if (placement !== "anchored") flags |= hangOff;
  if (placement === "regular" || placement === "rightmost") flags |= nearSide;
  if (anywhere) flags |= layout.SKIP_ADAPTER_START | layout.SKIP_ADAPTER_END;
  if (placement === "rightmost") flags |= layout.REVERSED;
  return indels ? flags | layout.ALLOW_INDELS : flags;
}

/** `matching` lists the read characters that each adapter position matches. */
function matchTable(matching: number[][]): Uint8Array {
  const table = new Uint8Array(8 * layout.CHARACTERS * Math.ceil(matching.length / 64));
  for (const [position, codes] of matching.entries()) {
    for (const code of codes)
      table[8 * ((position >> 6) * layout.CHARACTERS + code) + ((position >> 3) & 7)] |= 1 << (position & 7);
  }
  return table;
}

function countedBases(letters: string[], wildcards: boolean): Int32Array {
  const counts = new Int32Array(letters.length + 1);
  for (const [i, letter] of letters.entries()) counts[i + 1] = counts[i] + Number(!wildcards || letter !== "N");
  return counts;
}

function storeScreen(heap: Heap, searches: Search[], matching: number[][]): number {
  const bytes = new Uint8Array(searches.length * layout.SEARCH_BYTES);
  const fields = new DataView(bytes.buffer);
  for (const [i, { window, pieces }] of searches.entries()) {
    const at = i * layout.SEARCH_BYTES;
    const list = Int32Array.from(pieces.flatMap(({ offset, length }) => [offset, length]));
    fields.setInt32(at + layout.SEARCH_WINDOW, window, true);
    fields.setInt32(at + layout.SEARCH_PIECE_COUNT, pieces.length, true);
    fields.setInt32(at + layout.SEARCH_MIN_PIECE_LENGTH, pieces.at(-1)?.length ?? 1, true);
    fields.setInt32(at + layout.SEARCH_PIECES, heap.store(list), true);
    for (const [n, { offset, length }] of pieces.entries()) {
      for (let depth = 0; depth < layout.TABLE_COUNT; depth++) {
        const table = at + layout.SEARCH_TABLES + VECTOR_BYTES * depth;
        // Past its end a piece fits anything. Beyond eight, pieces share bits, which costs only false candidates.
        for (const code of depth < length ? matching[offset + depth] : ALL_NIBBLES)
          bytes[table + (code & 0xf)] |= 1 << (n & 7);
      }
    }
  }
  return heap.store(bytes);
}

const ALL_NIBBLES = /* @__PURE__ */ Array.from({ length: 16 }, (_, nibble) => nibble);
