// What stops a run that would fill the memory, or never end.
import type { TaskOptions } from "@haplokit/core";
import { option, tooLarge, warnOf, wording } from "@haplokit/core/internal";
import { lengthOf, type Pieces } from "./graph/pieces.ts";
import type { VariantModel } from "./graph/variants.ts";
import type { Model } from "./options.ts";

const MAX_POPULATIONS = 100_000;
const MAX_EVENTS_PER_GENOME = 1e4;
const MAX_PIECES = 20_000;
const MAX_GROWTH = 1000;
const MAX_EDGES = 5e7;
const MAX_MUTATIONS = 2e7;
/** A million births take up to a second. */
const [MANY_BIRTHS, MAX_BIRTHS_UNASKED] = [1e8, 1e10];
/** Each variant cuts a genome in two places. */
const EDGES_PER_VARIANT = 2;

const rounded = (count: number): string => Number(count.toPrecision(2)).toLocaleString("en");
const genomesOf = ({ populations, populationSize, ploidy }: Model): number => populations * populationSize * ploidy;

/** Catches a rate that is in the wrong units. */
function checkEventsPerGenome(events: string, mean: number): void {
  if (mean <= MAX_EVENTS_PER_GENOME) return;
  const hint = "Rates are per base and generation.";
  throw tooLarge(`a new genome, with about ${rounded(mean)} ${events},`, MAX_EVENTS_PER_GENOME, events, { hint });
}

/** `variants` is how many a new genome is expected to get. */
export function checkSize(model: Model, variants = 0): void {
  if (model.populations > MAX_POPULATIONS) throw tooLarge("the model", MAX_POPULATIONS, "populations");
  const crossovers = model.map.interpolateMapPosition(model.sequenceLength);
  checkEventsPerGenome("crossovers", crossovers);
  checkEventsPerGenome("structural variants", variants);
  const births = genomesOf(model) * Math.min(model.simplifyInterval, model.generations);
  const edges = births * (1 + crossovers + EDGES_PER_VARIANT * variants);
  if (edges <= MAX_EDGES) return;
  throw tooLarge(`the history between simplifications, of about ${rounded(edges)} edges,`, MAX_EDGES, "edges", {
    hint: wording`Lower ${option("simplifyInterval")}, the population size or the rates.`,
  });
}

export function checkSimplified(numEdges: number): void {
  const hint = "Lower the population size, the sequence length or the rates.";
  if (numEdges > MAX_EDGES) throw tooLarge("the simplified history", MAX_EDGES, "edges", { hint });
}

const PER_BASE = { hint: "The rate is per base and generation." };

export function checkMutationCount(expected: number): void {
  if (expected <= MAX_MUTATIONS) return;
  throw tooLarge(`the result, with about ${rounded(expected)} mutations,`, MAX_MUTATIONS, "mutations", PER_BASE);
}

/**
 * A low estimate of a tree's total branch length. Lineages fall in number by k(k − 1) / 2N a generation, and those
 * that never meet leave no branches. With migration, only one population's samples are counted.
 */
export function minTotalBranchLength(model: Model): number {
  const pooled = model.migrationRate > 0 ? model.populations : 1;
  const [samples, timeScale] = [model.samples * model.ploidy, 2 * pooled * model.populationSize * model.ploidy];
  const fall = 1 - (samples - 1) * Math.expm1(-model.generations / timeScale);
  return (model.populations / pooled) * (timeScale * Math.log(fall) - model.generations * (samples / fall - 1));
}

/** Mutations are laid after the run, so one that is sure to have too many is refused before it. */
export function checkExpectedMutations(model: Model & { mutationRate: number }): void {
  const minExpected = model.mutationRate * model.sequenceLength * minTotalBranchLength(model);
  if (minExpected <= 2 * MAX_MUTATIONS) return;
  throw tooLarge(`the result, with ${rounded(minExpected)} mutations or more,`, MAX_MUTATIONS, "mutations", PER_BASE);
}

const FEWER_VARIANTS = { hint: "Lower the rates of structural variants, or run fewer generations." };

/** Refuses at once a run that is sure to fail `checkGenome`, as it would be very slow by then. */
export function checkExpectedPieces(model: Model & VariantModel): void {
  const { inversionRate, duplicationRate, deletionRate, variantLength, generations } = model;
  const cutsPerBase = Math.min(0.5, EDGES_PER_VARIANT * (inversionRate + duplicationRate) * generations);
  const pieces = cutsPerBase * model.sequenceLength * Math.exp(-deletionRate * variantLength * generations);
  if (pieces <= 2 * MAX_PIECES) return;
  throw tooLarge(`a genome after ${generations} generations`, MAX_PIECES, "rearranged pieces", FEWER_VARIANTS);
}

/** Longer genomes get more duplications, so growth can run away. */
export function checkGenome(pieces: Pieces, { sequenceLength }: Model): void {
  const maxLength = Math.min(MAX_GROWTH * sequenceLength, Number.MAX_SAFE_INTEGER);
  if (pieces.length > MAX_PIECES) throw tooLarge("a genome", MAX_PIECES, "rearranged pieces", FEWER_VARIANTS);
  if (lengthOf(pieces) > maxLength) throw tooLarge("a genome", maxLength, "bases", FEWER_VARIANTS);
}

/** The default grows as the square of the population, and as migration gets rarer, which takes people by surprise. */
export function checkDefaultLength(model: Model, { onWarning }: TaskOptions): void {
  const births = genomesOf(model) * model.generations;
  if (births <= MANY_BIRTHS) return;
  const waitsForMigrants = model.migrationRate > 0 && model.populationSize * model.ploidy * model.migrationRate < 0.5;
  const cause = waitsForMigrants ? "migration this rare" : "a population this large";
  const run = `for ${cause}, the default run of ${rounded(model.generations)} generations`;
  const hint = wording`Choose its length with ${option("generations")}.`;
  if (births > MAX_BIRTHS_UNASKED) throw tooLarge(run, MAX_BIRTHS_UNASKED, "births", { hint });
  warnOf(onWarning, wording`${run} has ${rounded(births)} births, and will be slow. ${hint}`);
}
