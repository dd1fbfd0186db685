import { reverseComplement } from "@haplokit/core";
import { Heap } from "@haplokit/core/internal/kernel";
import { iupacBases } from "@haplokit/core/internal/text";
import { type Exports, instantiate } from "./generated/mapper.ts";
import { EDGE, QUERY_UNKNOWN, TARGET_EDGE, TARGET_UNKNOWN } from "./layout.ts";
import type { Scoring } from "./scoring.ts";

/** Bases as text, or as its ASCII bytes. */
export type Letters = string | Uint8Array;

const UNKNOWN_SCORE = -1;
const encoder = /* @__PURE__ */ new TextEncoder();

/** A table for the kernel's `translate`. What is not an IUPAC letter counts as N. */
function letterTable(entryOf: (letter: string) => number): Uint8Array {
  return Uint8Array.from({ length: 32 }, (_, index) => {
    const letter = String.fromCharCode(64 + index).replace("U", "T");
    return entryOf(iupacBases(letter) ? letter : "N");
  });
}

const codeOf = (letter: string, unknown: number) => ("ACGT".includes(letter) ? "ACGT".indexOf(letter) : unknown);

/** The kernel on a heap of its own, and the steps that set it up. */
export class Engine {
  readonly heap = new Heap();
  readonly kernel: Exports = instantiate(this.heap);
  /** Tables that give a read's letters in upper case, and their complements. */
  readonly upperCase = this.heap.store(letterTable((letter) => letter.charCodeAt(0)));
  readonly complement = this.heap.store(letterTable((letter) => reverseComplement(letter).charCodeAt(0)));
  readonly #targetCodes = this.heap.store(letterTable((letter) => codeOf(letter, TARGET_UNKNOWN)));
  readonly #pairScores = this.heap.allocate(16);
  #buckets = { address: 0, bytes: 0 };

  constructor() {
    this.kernel.useMinimizerScratch(this.heap.allocate(this.kernel.useMinimizerScratch(0)));
    this.kernel.useQueryTables(
      this.heap.store(letterTable((letter) => codeOf(letter, QUERY_UNKNOWN))),
      this.heap.store(letterTable((letter) => codeOf(reverseComplement(letter), QUERY_UNKNOWN))),
    );
  }

  useScoring({ match, mismatch, gapOpen, gapExtend }: Scoring, wildcards: boolean): void {
    new Int8Array(this.heap.u8.buffer, this.#pairScores, 16)
      .fill(-mismatch)
      .fill(match, 0, 1)
      .fill(UNKNOWN_SCORE, QUERY_UNKNOWN)
      .fill(wildcards ? match : UNKNOWN_SCORE, TARGET_UNKNOWN);
    this.kernel.useScoring(match, mismatch, gapOpen, gapExtend, this.#pairScores);
  }

  /** Copies `letters` to `address`, a byte for each. */
  write(letters: Letters, address: number): void {
    const room = this.heap.u8.subarray(address, address + letters.length);
    if (typeof letters !== "string") room.set(letters);
    else if (encoder.encodeInto(letters, room).read < letters.length)
      encoder.encodeInto(letters.replace(/[^ -~]/g, "N"), room);
  }

  useReference(contigs: readonly Letters[]): void {
    const { heap, kernel } = this;
    const starts = new Int32Array(contigs.length + 1).fill(EDGE);
    for (const [n, { length }] of contigs.entries()) starts[n + 1] = starts[n] + length + EDGE;
    const size = starts[contigs.length];
    const codes = heap.allocate(size);
    for (const [n, letters] of contigs.entries()) {
      this.write(letters, codes + starts[n]);
      kernel.translate(codes + starts[n], letters.length, false, this.#targetCodes, codes + starts[n]);
    }
    for (const start of starts) heap.u8.fill(TARGET_EDGE, codes + start - EDGE, codes + start);
    // Some two buckets for each minimizer, of which there is one in four or five bases.
    const bits = 31 - Math.clz32(size) - 1;
    const bytes = 4 * (2 ** bits + 1);
    this.#buckets = { address: heap.allocate(bytes), bytes };
    kernel.useReference(codes, heap.store(starts), contigs.length, this.#buckets.address, bits);
  }

  indexReference(): void {
    const { heap, kernel } = this;
    const { address, bytes } = this.#buckets;
    heap.u8.fill(0, address, address + bytes);
    kernel.storeMinimizers(heap.allocate(8 * kernel.countMinimizers()));
  }

  /** Allocates the kernel's working buffers, for sequences up to `longest`. */
  useScratch(longest: number): void {
    this.kernel.useScratch(this.heap.allocate(this.kernel.useScratch(0, longest)), longest);
  }
}
