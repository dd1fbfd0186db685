// Holds the primers that a file gives to the reference sequence that they are to be used on.
import { quote } from "@haplokit/core/internal";
import type { NamedSequence } from "@haplokit/mapper";
import { MAX_PRIMER_BASES } from "../sizes.ts";
import { otherReference } from "./assign-sequences.ts";
import { matchPrimer, type PrimerMatch } from "./match-primer.ts";
import { type Amplicon, isLinear, lengthOf, outsideReference, type SourcePrimer, spanOf, type Warn } from "./scheme.ts";

/** Published schemes have a few primers that are far from their own reference, or a base or two off. */
const USUAL_SHARE = 0.25;
/** If more primers than this match nothing, a sequence of another name is another genome. */
const MAX_MISFIT_SHARE = 0.5;
/** A primer that matches this many bases past the origin shows a circle. Fewer may match by chance. */
const MIN_CROSSING = 6;
const SIDES = ["left", "right"];

/** Each amplicon's primers, as the stretches of `reference` that they cover. One across the origin ends beyond it. */
export function checkPrimers(
  amplicons: readonly Amplicon[],
  reference: NamedSequence,
  file: string,
  warn: Warn,
): SourcePrimer[][] {
  const { name, sequence } = reference;
  const isCircle = !amplicons.every(isLinear);
  const matched = amplicons.map(({ source }) =>
    (source?.primers ?? []).map((given) => {
      const primer = given.right < given.left ? { ...given, right: given.right + sequence.length } : given;
      if (primer.left < sequence.length && lengthOf(primer) <= Math.max(MAX_PRIMER_BASES, lengthOf(given))) {
        return { primer, match: matchPrimer(primer, sequence) };
      }
      const reason = `the primer from ${given.left} to ${given.right} does not lie on ${quote(name)}, which has ${sequence.length} bases`;
      throw outsideReference(reason, { file, line: given.line });
    }),
  );

  // In a scheme for many strains, only one of a side's alternative primers need be for this reference.
  const sites = matched
    .flatMap((all) => SIDES.map((side) => all.filter(({ primer, match }) => match && primer.side === side)))
    .filter((site) => site.length > 0);
  const counted = (some: typeof sites) =>
    `at ${some.length} of ${sites.length} primer sites, such as that on line ${some[0][0].primer.line},`;
  const misfits = sites.filter((site) => !site.some(({ match }) => match?.fits));
  if (misfits.length > Math.max(1, USUAL_SHARE * sites.length)) {
    const reason = `${counted(misfits)} the primer's sequence does not match ${quote(name)}`;
    const { sequenceName = name } = amplicons[0];
    if (sequenceName !== name && misfits.length > MAX_MISFIT_SHARE * sites.length) {
      throw otherReference(`the scheme was made for ${quote(sequenceName)}, and ${reason}`, file);
    }
    warn(`${reason}. The coordinates are used, so check that they are for this reference`);
  }
  const offset = sites.filter((site) => site.some((each) => lengthOf(covered(each)) > lengthOf(each.primer)));
  if (offset.length > USUAL_SHARE * sites.length) {
    warn(`${counted(offset)} the primer's sequence reaches beyond its coordinates. Those bases count as primer too`);
  }

  return matched.map((all) =>
    all.map((each) => {
      const primer = covered(each);
      const isSeenToCross = (each.match?.site?.right ?? 0) >= sequence.length + MIN_CROSSING;
      if (primer.right <= sequence.length || isCircle || isSeenToCross) return primer;
      if (each.primer.right > sequence.length) {
        warn(`the primer on line ${primer.line} runs past the end of ${quote(name)}, and is cut there`);
      }
      return { ...primer, right: sequence.length };
    }),
  );
}

/** Positions that count from 1 would otherwise leave a base of each primer to count as evidence. */
function covered({ primer, match }: { primer: SourcePrimer; match?: PrimerMatch }): SourcePrimer {
  return match?.site && match.site.left >= 0 ? { ...primer, ...spanOf([primer, match.site]) } : primer;
}
