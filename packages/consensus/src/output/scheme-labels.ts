import type { Interval } from "@haplokit/core";
import type { NamedSequence } from "@haplokit/mapper";
import type { MaskedConsensus } from "../masking/mask-consensus.ts";
import type { Amplicon } from "../schemes/scheme.ts";

/** For each reference position, the names of the amplicons and of the primers there. Neighbours share their lists. */
export interface SchemeLabels {
  amplicons: (readonly string[])[];
  primers: (readonly string[])[];
}

/** What the VCF and the QC table say of one sequence. */
export interface LabelledConsensus {
  readonly reference: NamedSequence;
  readonly masked: MaskedConsensus;
  readonly labels: SchemeLabels;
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
    // An amplicon may run on past the end of a circle.
    for (let unrolled = left; unrolled < right; unrolled++) {
      const position = unrolled % length;
      if (names[position] !== before) [before, after] = [names[position], [...names[position], name]];
      names[position] = after ?? [];
    }
  }
  return names;
}
