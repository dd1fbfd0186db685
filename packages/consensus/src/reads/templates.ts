import type { NamedSequence } from "@haplokit/mapper";
import { overhangFor, unrolledAmplicons, unrolledBases } from "../polish/circle.ts";
import { placeScheme } from "../schemes/place-scheme.ts";
import type { Scheme } from "../schemes/scheme.ts";

/** One sequence of the reference as the stages see it: unrolled if it is a circle, and with its part of each scheme. */
export interface Template extends NamedSequence {
  readonly reference: NamedSequence;
  /** The bases that are repeated at each end. */
  readonly overhang: number;
  readonly schemes: readonly Scheme[];
}

export function templatesOf(
  references: readonly NamedSequence[],
  schemes: readonly Scheme[],
  onWarning?: (message: string) => void,
): Template[] {
  const inCapitals = references.map(({ name, sequence }) => ({ name, sequence: sequence.toUpperCase() }));
  const placed = schemes.map((scheme) => placeScheme(scheme, inCapitals, onWarning));
  return inCapitals.map((reference) => {
    const { name, sequence } = reference;
    const own = placed.map(({ amplicons }) => amplicons.filter(({ sequenceName }) => sequenceName === name));
    const overhang = overhangFor(own.flat(), sequence.length);
    return {
      name,
      sequence: unrolledBases(sequence, overhang),
      reference,
      overhang,
      schemes: placed.map((scheme, i) => ({
        ...scheme,
        amplicons: unrolledAmplicons(own[i], sequence.length, overhang),
      })),
    };
  });
}
