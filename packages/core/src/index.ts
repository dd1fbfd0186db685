/**
 * The types that haplokit's packages share.
 *
 * ```ts
 * import { intersect, isHaplokitError } from "@haplokit/core";
 *
 * intersect({ left: 0, right: 10 }, { left: 5, right: 20 }); // { left: 5, right: 10 }
 * ```
 *
 * @module
 */
export {
  decodeAlleles,
  encodeAlleles,
  IUPAC_ALLELES,
  iupacBases,
  MISSING_DATA,
  maskAmbiguous,
  maskFlankingDeletions,
  reverseComplement,
  type Variant,
} from "./alleles.ts";
export { formatFixed, formatFloat } from "./decimals.ts";
export {
  checkChoice,
  type ErrorCode,
  type ErrorDetails,
  HaplokitError,
  invalidOption,
  isHaplokitError,
  quote,
} from "./errors.ts";
export { type Id, NULL_ID } from "./ids.ts";
export {
  checkInterval,
  checkWindows,
  contains,
  evenWindows,
  type Interval,
  intersect,
  mergeIntervals,
  overlaps,
  type Region,
  span,
} from "./intervals.ts";
export { median } from "./median.ts";
export { parentsFirst } from "./parents-first.ts";
export { type Progress, type TaskOptions, throwIfAborted } from "./progress.ts";
export { createProvenance, type ProvenanceRecord, VERSION } from "./provenance.ts";
export { Random } from "./random.ts";
