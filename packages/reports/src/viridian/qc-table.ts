import { z } from "zod";
import { count } from "../counts.ts";

/** Null where the consensus has a gap. */
const depth = count.nullable();
const names = z.array(z.string());

/**
 * A row of `qc.tsv.gz`: one column of the alignment of consensus and reference. In the file a list is joined by `;`, and
 * null or an empty list is `.`.
 */
export const viridianQcRowSchema = z.looseObject({
  /** Positions count from 1. A gap, `-`, repeats the position before it. */
  Ref_pos: count,
  Ref_nt: z.string(),
  Cons_pos: count,
  Cons_nt: z.string(),
  Masked_cons_nt: z.string(),
  Amplicon: names,
  Primer: names,
  /** `PASS`, or some of `ASY`, `DEPTH`, `FRS`, `HET` and, from haplokit, `REPEAT` and `INDEL`. */
  Mask: names,
  Total_depth: depth,
  Clean_depth: depth,
  Cons_depth: depth,
  /** Capitals are the forward strand. `I` is an insertion after the base, and `D` a deletion of it. */
  A: depth,
  a: depth,
  C: depth,
  c: depth,
  G: depth,
  g: depth,
  T: depth,
  t: depth,
  I: depth,
  i: depth,
  D: depth,
  d: depth,
  /** The same counts for bases under the fragment's own primers. */
  X_A: depth,
  X_a: depth,
  X_C: depth,
  X_c: depth,
  X_G: depth,
  X_g: depth,
  X_T: depth,
  X_t: depth,
  X_I: depth,
  X_i: depth,
  X_D: depth,
  X_d: depth,
  /** From haplokit, if the reference has several sequences. Positions start again with each. */
  Ref_name: z.string().optional(),
});

export type ViridianQcRow = z.infer<typeof viridianQcRowSchema>;
export type ViridianQcColumn = Exclude<keyof typeof viridianQcRowSchema.shape, "Ref_name">;

/** The columns that every `qc.tsv.gz` has, in order. */
export const VIRIDIAN_QC_COLUMNS = Object.keys(viridianQcRowSchema.shape).filter(
  (column) => column !== "Ref_name",
) as readonly ViridianQcColumn[];
