import { movedAmplicon, shifted } from "./move-amplicon.ts";
import type { Scheme } from "./scheme.ts";
import type { FragmentEnds } from "./score-schemes.ts";

export interface SchemesAndEnds {
  readonly schemes: readonly Scheme[];
  readonly ends: FragmentEnds;
}

/** Lays sequences end to end, so that a scheme gets one score. One without amplicons on any of them is left out. */
export function joinSequences(parts: readonly SchemesAndEnds[]): SchemesAndEnds {
  if (parts.length === 1 && parts[0].schemes.every(({ amplicons }) => amplicons.length > 0)) return parts[0];
  const starts = [0];
  for (const { ends } of parts) starts.push(starts[starts.length - 1] + ends.first.length);
  const schemes = parts[0].schemes.map(({ name }, index) => ({
    name,
    amplicons: parts.flatMap(({ schemes }, i) =>
      schemes[index].amplicons.map((each) => movedAmplicon(each, shifted(starts[i]))),
    ),
  }));
  const ends = { first: joined(parts.map(({ ends }) => ends.first)), last: joined(parts.map(({ ends }) => ends.last)) };
  return { schemes: schemes.filter(({ amplicons }) => amplicons.length > 0), ends };
}

export function joined(parts: readonly Int32Array[]): Int32Array {
  const whole = new Int32Array(parts.reduce((length, part) => length + part.length, 0));
  let start = 0;
  for (const part of parts) {
    whole.set(part, start);
    start += part.length;
  }
  return whole;
}
