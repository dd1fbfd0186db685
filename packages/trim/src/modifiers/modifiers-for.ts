import { HaplokitError } from "@haplokit/core";
import type { Heap } from "@haplokit/core/internal/kernel";
import type { MateModifier, Modifier } from "../batch.ts";
import type { MateSettings, Settings } from "../settings.ts";
import { cutAdapters } from "./adapters.ts";
import { cut, shorten, trimN, trimPolyA } from "./ends.ts";
import { markTurned, stripSuffix, updateLengthTag } from "./names.ts";
import { capAtZero, trimByQuality, trimNextseq } from "./quality.ts";
import { addAffixes, rename } from "./rename.ts";

type Maybe<Step> = Step | false | undefined;

/** The modifiers that the settings ask for, in the order that they run. */
export function modifiersFor(heap: Heap, settings: Settings, paired: boolean, hasQualities: boolean): Modifier[] {
  const { nextseqTrim, qualityBase, lengthTag } = settings;
  const mates = settings.mates.slice(0, paired ? 2 : 1);
  const hasAdapters = mates.some(({ adapters }) => adapters.length > 0);
  const eachMate = (steps: (mate: MateSettings, isSecond: boolean) => Maybe<MateModifier>[]): Modifier[] =>
    mates.flatMap((mate, i) =>
      steps(mate, i === 1).flatMap((step): Modifier[] => (step ? [(batch) => step(batch.mates[i], batch)] : [])),
    );
  const needingQualities = (step: MateModifier) => (hasQualities ? step : refuseFasta);

  const modifiers: Maybe<Modifier>[] = [
    ...eachMate((mate) => [
      ...mate.cut.map(cut),
      nextseqTrim !== undefined && needingQualities(trimNextseq(nextseqTrim, qualityBase)),
      mate.qualityCutoff && needingQualities(trimByQuality(mate.qualityCutoff, qualityBase)),
    ]),
    hasAdapters && cutAdapters(heap, settings),
    ...eachMate((mate, isSecond) => [
      settings.revcomp && !settings.rename && markTurned,
      settings.polyA && trimPolyA(isSecond),
      mate.length !== undefined && shorten(mate.length),
      settings.trimN && trimN,
      lengthTag ? updateLengthTag(lengthTag) : undefined,
      ...[settings.stripSuffix].flat().map(stripSuffix),
      settings.zeroCap && hasQualities && capAtZero(qualityBase),
    ]),
    settings.prefix || settings.suffix ? addAffixes(settings) : undefined,
    settings.rename ? rename(settings.rename, settings, paired) : undefined,
  ];
  return modifiers.filter((modifier) => typeof modifier === "function");
}

function refuseFasta(): never {
  throw new HaplokitError("HAPLOKIT_NO_QUALITIES", "cannot trim by quality: FASTA has no quality values");
}
