import type { Interval } from "@haplokit/core";
import type { Amplicon } from "../schemes/scheme.ts";

/** For each reference position, the names of the amplicons and of the primers there. Neighbours share their lists. */
export interface SchemeLabels {
  amplicons: (readonly string[])[];
  primers: (readonly string[])[];
}

export function schemeLabels(amplicons: readonly Amplicon[], length: number): SchemeLabels {
  const primers = amplicons.flatMap(({ name, leftPrimers, rightPrimers }) => [
    ...leftPrimers.map((primer, i) => ({ ...primer, name: `${name}_l_${i}` })),
    ...rightPrimers.map((primer, i) => ({ ...primer, name: `${name}_r_${i}` })),
  ]);
  return { amplicons: namesAlong(amplicons, length), primers: namesAlong(primers, length) };
}

function namesAlong(spans: readonly (Interval & { name: string })[], length: number): (readonly string[])[] {
  const names = Array<readonly string[]>(length).fill([]);
  for (const { name, left, right } of spans) {
    let [before, after]: (readonly string[] | undefined)[] = [];
    for (let position = left; position < right; position++) {
      if (names[position] !== before) [before, after] = [names[position], [...names[position], name]];
      names[position] = after ?? [];
    }
  }
  return names;
}
