import { checkChoice, invalidOption, option, tooLarge } from "@haplokit/core/internal";
import { formatCigar } from "./cigar.ts";
import { Engine, type Letters } from "./engine.ts";
import * as layout from "./layout.ts";
import { checkOptions } from "./option-keys.ts";
import { MAX_REFERENCE_BASES } from "./reference.ts";
import { LENIENT_SCORING, resolveScoring, type Scoring } from "./scoring.ts";

export interface AlignOptions {
  /**
   * Which parts of the two sequences are aligned.
   *
   * - `global`, the default, aligns both whole.
   * - `semiglobal` aligns all of the query to the part of the target that fits it best.
   * - `local` aligns the two parts that score best.
   * - `extendRight` aligns from both starts for as far as scores best, and `extendLeft` from both ends. These two find
   *   gaps of up to 35 bases.
   */
  mode?: "global" | "semiglobal" | "local" | "extendRight" | "extendLeft";
  /** By default a match scores 2 and a mismatch costs 4, and a gap costs 4 to open and 2 for each base. */
  scoring?: Partial<Scoring>;
}

/** How a query lies on a target. Positions count from 0, and an end is the position after the last aligned base. */
export interface PairwiseAlignment {
  /** The sum of the matches' scores, less the costs of mismatches and gaps. */
  score: number;
  /** The count of aligned bases that differ, plus those that are inserted or deleted, as in SAM's NM tag. */
  editDistance: number;
  queryStart: number;
  queryEnd: number;
  targetStart: number;
  targetEnd: number;
  /**
   * The alignment as SAM spells it, such as `2S10M1D8M`. `I` is a base that only the query has, and `S` an end of the
   * query that is not aligned. Gaps lie as far left as they can.
   */
  cigar: string;
  /** The same as numbers. Each is a length times 16, plus a `CigarOp`. */
  cigarWords: Uint32Array;
}

const MODES = { global: layout.GLOBAL, semiglobal: layout.SEMIGLOBAL, local: layout.LOCAL };
const STEPS = { extendRight: 1, extendLeft: -1 };
const MODE_NAMES = /* @__PURE__ */ Object.keys({ ...MODES, ...STEPS });
/** A heap never shrinks, so one that grew past this is left to the garbage collector. */
const MAX_RETAINED_BYTES = 1 << 26;

const isLetters = (value: unknown) => typeof value === "string" || value instanceof Uint8Array;

let shared: Engine | undefined;

/**
 * Aligns two DNA or RNA sequences with affine gap costs, on the strand that is given. Case is ignored, U counts as T, and
 * any other character than these bases scores -1 against everything.
 *
 * Up to about 2,000 bases each, the result is the best there is. Longer sequences are aligned between the exact matches
 * of their best chain, so they must be related. Each may have 20 million bases.
 *
 * ```ts
 * const { cigar, editDistance } = align("ACGTTTGCA", "ACGTTGCA"); // "3M1I5M", 1
 * ```
 */
export function align(query: Letters, target: Letters, options: AlignOptions = {}): PairwiseAlignment {
  const { mode = "global" } = checkOptions("align", options);
  checkChoice(option("mode"), mode, MODE_NAMES);
  if (!isLetters(query) || !isLetters(target)) throw invalidOption("a sequence to align must be text, or its bytes");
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
    const cigarWords = new Uint32Array(heap.u8.buffer, hit[layout.HIT_CIGAR], hit[layout.HIT_CIGAR_LENGTH]).slice();
    return {
      score: hit[layout.HIT_SCORE],
      editDistance: hit[layout.HIT_EDITS],
      queryStart: hit[layout.HIT_QUERY_START],
      queryEnd: hit[layout.HIT_QUERY_END],
      targetStart: hit[layout.HIT_START],
      targetEnd: hit[layout.HIT_END],
      cigar: formatCigar(cigarWords),
      cigarWords,
    };
  } finally {
    heap.release(letters);
    if (heap.u8.length > MAX_RETAINED_BYTES) shared = undefined;
  }
}
