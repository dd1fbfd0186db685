import type { NamedSequence } from "@haplokit/mapper";
import type { Scheme } from "./scheme.ts";

/** The scheme with the name of one of the reference's sequences on each amplicon. Placing it again changes nothing. */
export function placeScheme(scheme: Scheme, references: readonly NamedSequence[]): Scheme {
  if (references.length > 1) return scheme;
  const sequenceName = references[0].name;
  return { ...scheme, amplicons: scheme.amplicons.map((amplicon) => ({ ...amplicon, sequenceName })) };
}
