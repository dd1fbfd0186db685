import type { Interval } from "@haplokit/core";
import type { UsedAmplicon } from "./exclude-primers.ts";
import type { Amplicon } from "./scheme.ts";

/** An amplicon with its span, and that of each primer, given by `move`. */
export function movedAmplicon<Kind extends Amplicon & Partial<Pick<UsedAmplicon, "excludedLeft" | "excludedRight">>>(
  amplicon: Kind,
  move: (span: Interval, isRightPrimer: boolean) => Interval,
): Kind {
  const moved = (primers: readonly Interval[] | undefined, isRight: boolean) =>
    primers?.map((primer) => ({ ...primer, ...move(primer, isRight) }));
  return {
    ...amplicon,
    ...move(amplicon, false),
    leftPrimers: moved(amplicon.leftPrimers, false),
    rightPrimers: moved(amplicon.rightPrimers, true),
    excludedLeft: moved(amplicon.excludedLeft, false),
    excludedRight: moved(amplicon.excludedRight, true),
  };
}

export const shifted =
  (shift: number) =>
  <Span extends Interval>(span: Span): Span => ({ ...span, left: span.left + shift, right: span.right + shift });
