import type { Interval } from "@haplokit/core";
import { type Mutation, mutationsOf } from "../mutations.ts";
import type { Tech } from "../options.ts";
import type { AlignedConsensus } from "../polish/align-to-reference.ts";
import type { AmpliconPileup } from "../polish/pileup.ts";
import type { ReadSample } from "../reads/sample-reads.ts";
import type { ErrorModel } from "./error-model.ts";
import type { Witnesses } from "./witnesses.ts";

/** A draft with the reads that are laid along it. */
export interface PiledDraft {
  readonly draft: AlignedConsensus;
  /** What the draft is aligned to. */
  readonly reference: string;
  /** How the draft differs from that. */
  readonly mutations: readonly Mutation[];
  readonly tech: Tech;
  readonly hasPrimers: boolean;
  readonly pileup: AmpliconPileup;
  readonly witnesses: Witnesses;
  readonly model: ErrorModel;
  /** The sites where the draft has won by far. The same reads would vote the same way again, so they are not asked. */
  readonly settled: Set<string>;
}

export function piledDraft(
  { reference: { sequence: reference }, tech, amplicons }: ReadSample,
  draft: AlignedConsensus,
  reads: Pick<PiledDraft, "pileup" | "witnesses" | "model" | "settled">,
): PiledDraft {
  return {
    draft,
    reference,
    mutations: mutationsOf(draft, reference),
    tech,
    hasPrimers: amplicons.length > 0,
    ...reads,
  };
}

/** A stretch of the draft that the reads dispute. */
export interface Finding extends Interval {
  /** What they suggest instead, if that is known. */
  readonly change?: Mutation;
  /** About how many of the reads' edits the change explains, which ranks the findings at one place. */
  readonly lead?: number;
  /** Whether the change is beyond doubt. */
  readonly isSure?: boolean;
}
