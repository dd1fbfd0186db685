import { invalidOption, quote } from "@haplokit/core/internal";
import { median } from "@haplokit/core/internal/collections";
import type { NamedSequence } from "@haplokit/mapper";
import { assignSequences } from "./assign-sequences.ts";
import { checkPrimers } from "./check-primers.ts";
import { ampliconAcrossOrigin, isBelievableCircle, unroll } from "./cross-origin.ts";
import {
  type Amplicon,
  ampliconOfPrimers,
  byStart,
  isLinear,
  lengthOf,
  malformedScheme,
  outsideReference,
  type Scheme,
  sideOrderOf,
  spanOf,
  type Warn,
} from "./scheme.ts";

/**
 * The scheme with the name of one of the reference's sequences on each amplicon, in the order of those sequences and
 * then of the starts. Placing it again changes nothing.
 */
export function placeScheme(scheme: Scheme, references: readonly NamedSequence[], onWarning?: Warn): Scheme {
  if (scheme.amplicons.length === 0) throw invalidOption(`scheme ${quote(scheme.name)} has no amplicons`);
  const file = scheme.amplicons[0].source?.file ?? `scheme ${quote(scheme.name)}`;
  const warn: Warn = (message) => onWarning?.(`${file}: ${message}`);
  const lengths = scheme.amplicons.filter(isLinear).map(lengthOf);
  const usualLength = lengths.length > 0 ? median(lengths) : undefined;
  const amplicons = [...assignSequences(scheme.amplicons, references, file, warn)].flatMap(([reference, given]) => {
    const sites = checkPrimers(given, reference, file, warn);
    const { length } = reference.sequence;
    const linear = given.filter(isLinear);
    const placed = given.map((amplicon, i) => {
      if (!amplicon.source) return withinSequence(amplicon, length, file);
      const [{ name }, primers] = [amplicon, sites[i]];
      if (sideOrderOf(primers) === "LR") return ampliconOfPrimers(name, primers);
      const unrolled = unroll(primers, length);
      if (isBelievableCircle(primers, length, linear, usualLength)) return ampliconAcrossOrigin(name, unrolled, length);
      throw malformedScheme(`a left primer of amplicon ${quote(name)} lies after its right primers`, {
        file,
        line: primers[0].line,
        hint: `Are the labels swapped? Across the origin of a circle it would have ${lengthOf(spanOf(unrolled))} bases, which does not fit the other amplicons.`,
      });
    });
    return placed.sort(byStart).map((amplicon) => ({ ...amplicon, sequenceName: reference.name }));
  });
  return { ...scheme, amplicons };
}

/** An amplicon may pass the end only if it must: if its right primers lie on the origin, or it is a whole circle. */
function withinSequence(amplicon: Amplicon, length: number, file: string): Amplicon {
  const { name, left, right, rightPrimers } = amplicon;
  const mayCross = right < 2 * length && (rightPrimers[0].left < length || right - left > length);
  if (left < length && (right <= length || mayCross)) return amplicon;
  const reason = `amplicon ${quote(name)} ends at ${Math.max(left, right)}, but the reference has ${length} bases`;
  throw outsideReference(reason, { file });
}
