import type { Pattern } from "../adapters/adapter.ts";
import { MIN_MATCH_LENGTH } from "./kits.ts";

/** A pattern for looking at reads rather than trimming them. */
export function probe(type: "back" | "front", sequence: string, errorRate: number): Pattern {
  const plain = { wildcards: false, readWildcards: false, anywhere: false, required: true };
  return { ...plain, type, placement: "regular", sequence, errorRate, minOverlap: MIN_MATCH_LENGTH, indels: true };
}
