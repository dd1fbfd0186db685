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
  MISSING_DATA,
  maskAmbiguous,
  maskFlankingDeletions,
  reverseComplement,
  type Variant,
} from "./alleles.ts";
export type { ByteReader } from "./bytes/byte-reader.ts";
export type { Sink } from "./bytes/sink.ts";
export type { ErrorCode, KnownErrorCode } from "./error-codes.ts";
export { type ErrorDetails, HaplokitError, isHaplokitError } from "./errors.ts";
export { type Id, NULL_ID } from "./ids.ts";
export {
  contains,
  evenWindows,
  type Interval,
  intersect,
  mergeIntervals,
  overlaps,
  type Region,
  span,
  windowsOfSize,
} from "./intervals.ts";
export type { Progress, TaskOptions, WarningDetails } from "./progress.ts";
export { createProvenance, type ProvenanceRecord, VERSION } from "./provenance.ts";
export { Random } from "./random.ts";
export type { Theme } from "./svg/theme.ts";
export type { Wording } from "./wording.ts";
