import { tooLarge } from "@haplokit/core/internal";
import { Engine, type Letters } from "./engine.ts";
import * as layout from "./layout.ts";
import { MAX_REFERENCE_BASES } from "./reference.ts";
import { LENIENT_SCORING, resolveScoring, type Scoring } from "./scoring.ts";

export interface AlignOptions {
  /**
   * `global`, the default, aligns both sequences whole. `semiglobal` aligns all of the query to part of the target,
   * and `local` part to part. `extendRight` aligns from both starts for as far as scores best, and `extendLeft` from
   * both ends; these two find gaps of up to 35 bases.
   */
  mode?: "global" | "semiglobal" | "local" | "extendRight" | "extendLeft";
  /** By default 2, 4, 4 and 2. A letter that is not a base scores -1 against any other. */
  scoring?: Partial<Scoring>;
}

export interface PairwiseAlignment {
  score: number;
  editDistance: number;
  queryStart: number;
  queryEnd: number;
  targetStart: number;
  targetEnd: number;
  /** In BAM's words, with the query's clipped ends. Gaps lie as far left as they can. */
  cigar: Uint32Array;
}

const MODES = { global: layout.GLOBAL, semiglobal: layout.SEMIGLOBAL, local: layout.LOCAL };
const STEPS = { extendRight: 1, extendLeft: -1 };
/** A heap never shrinks, so one that grew past this is left to the garbage collector. */
const MAX_RETAINED_BYTES = 1 << 26;

let shared: Engine | undefined;

/**
 * Aligns two sequences with affine gaps. Up to about 2,000 bases each, the result is the best there is.
 * Longer ones are aligned between the exact matches of their best chain, so they must be related.
 */
export function align(query: Letters, target: Letters, options: AlignOptions = {}): PairwiseAlignment {
  const { mode = "global" } = options;
  const longest = Math.max(query.length, target.length);
  if (longest > MAX_REFERENCE_BASES) throw tooLarge("a sequence to align", MAX_REFERENCE_BASES, "bases");
  shared ??= new Engine();
  const engine = shared;
  const { heap, kernel } = engine;
  engine.useScoring(resolveScoring(options.scoring, LENIENT_SCORING), false);
  const letters = heap.allocate(query.length);
  try {
    engine.write(query, letters);
    engine.useReference([target]);
    engine.useScratch(longest);
    if (mode === "extendRight" || mode === "extendLeft") kernel.alignOutwards(letters, query.length, STEPS[mode]);
    else if (!kernel.alignInFull(letters, query.length, MODES[mode])) {
      engine.indexReference();
      kernel.alignByAnchors(letters, query.length, MODES[mode]);
    }
    const hit = heap.i32.subarray(kernel.hitsOf(0) / 4);
    return {
      score: hit[layout.HIT_SCORE],
      editDistance: hit[layout.HIT_EDITS],
      queryStart: hit[layout.HIT_QUERY_START],
      queryEnd: hit[layout.HIT_QUERY_END],
      targetStart: hit[layout.HIT_START],
      targetEnd: hit[layout.HIT_END],
      cigar: new Uint32Array(heap.u8.buffer, hit[layout.HIT_CIGAR], hit[layout.HIT_CIGAR_LENGTH]).slice(),
    };
  } finally {
    heap.release(letters);
    if (heap.u8.length > MAX_RETAINED_BYTES) shared = undefined;
  }
}
