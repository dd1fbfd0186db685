import type { Random } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { checkRate, type GraphOptions, type ModelOptions } from "../options.ts";
import { invert, join, type Piece, type Pieces, slice } from "./pieces.ts";

export type VariantModel = Required<Omit<GraphOptions, keyof ModelOptions>>;

export interface Variant {
  kind: "inversion" | "duplication" | "deletion";
  left: number;
  right: number;
}

const DEFAULT_LENGTH_SHARE = 0.01;

export const totalRate = (model: VariantModel): number =>
  model.inversionRate + model.duplicationRate + model.deletionRate;

export function variantModelOf(options: GraphOptions, sequenceLength: number): VariantModel {
  const { variantLength = Math.max(1, sequenceLength * DEFAULT_LENGTH_SHARE) } = options;
  if (!(variantLength >= 1 && variantLength < Infinity)) {
    throw invalidOption(`the variant length must be a number from 1, not ${variantLength}`);
  }
  return {
    inversionRate: checkRate("inversion", options.inversionRate),
    duplicationRate: checkRate("duplication", options.duplicationRate),
    deletionRate: checkRate("deletion", options.deletionRate),
    variantLength,
  };
}

/** It starts anywhere in a genome of this length, has a geometric length, and is cut short by the genome's end. */
export function drawVariant(model: VariantModel, length: number, random: Random): Variant {
  const choice = random.float() * totalRate(model) - model.inversionRate;
  const left = random.below(length);
  const span = 1 + Math.floor(random.exponential(-1 / Math.log1p(-1 / model.variantLength)));
  return {
    kind: choice < 0 ? "inversion" : choice < model.duplicationRate ? "duplication" : "deletion",
    left,
    right: Math.min(length, left + span),
  };
}

/** A duplication is in tandem, and `copyOf` makes each piece of the second copy. */
export function applyVariant(pieces: Pieces, { kind, left, right }: Variant, copyOf = (piece: Piece) => piece): Pieces {
  const [before, inside, after] = [slice(pieces, 0, left), slice(pieces, left, right), slice(pieces, right)];
  if (kind === "inversion") return join([before, invert(inside), after]);
  return join(kind === "deletion" ? [before, after] : [before, inside, inside.map(copyOf), after]);
}
