import { type ErrorCode, HaplokitError } from "@haplokit/core";

export function rowFault(code: ErrorCode, kind: string, row: number, reason: string, hint?: string): HaplokitError {
  return new HaplokitError(code, `${kind} ${row} ${reason}`, { hint });
}

export function unsorted(code: ErrorCode, kind: string, row: number, order: string): HaplokitError {
  return new HaplokitError(code, `the ${kind}s are not sorted ${order}: see ${kind} ${row}`, {
    hint: "Sort the tables first.",
  });
}
