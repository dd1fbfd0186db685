import { HaplokitError } from "@haplokit/core";

export function badSchema(reason: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_BAD_METADATA_SCHEMA", `the metadata schema is not valid: ${reason}`);
}

export function cannotEncode(reason: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_METADATA_ENCODING", `the metadata cannot be encoded: ${reason}`);
}

export function cannotDecode(reason: string, cause?: unknown): HaplokitError {
  return new HaplokitError("HAPLOKIT_METADATA_DECODING", `the metadata cannot be decoded: ${reason}`, { cause });
}
