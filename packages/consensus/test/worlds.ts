import { Random } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { runConsensus } from "../src/index.ts";
import { mutate, randomBases, randomMutations, simulateFastq, tileScheme } from "../src/simulate/index.ts";

/** A made-up genome with a scheme, a decoy scheme and mutations. */
export function makeWorld(
  seed,
  { length = 4000, ampliconLength = 400, overlap = 90, substitutions = 12, indels = [] } = {},
) {
  const random = new Random(seed);
  const reference = { name: "toy", sequence: randomBases(length, random) };
  const scheme = tileScheme("true", length, { ampliconLength, overlap }, random);
  const decoy = tileScheme("decoy", length, { ampliconLength: 670 }, random);
  const mutations = randomMutations(reference.sequence, { substitutions, indels }, random);
  return { seed, random, reference, scheme, schemes: [decoy, scheme], mutations };
}

export const readsOf = ({ reference, scheme, mutations, seed }, simulation) =>
  simulateFastq({ reference: reference.sequence, scheme, mutations, seed, tech: "illumina", ...simulation });

export function inputOf(files) {
  const sources = files.map((text, mate) => textSource(text, `reads_${mate + 1}.fq`));
  return sources.length === 1 ? sources[0] : sources;
}

export function runOn(world, simulation = {}, options = {}) {
  const { reference, schemes } = world;
  return runConsensus({
    reference,
    schemes,
    tech: simulation.tech ?? "illumina",
    reads: inputOf(readsOf(world, simulation)),
    ...options,
  });
}

/** All of the genome that lies between the scheme's outermost primers. */
export function readable({ reference, scheme: { amplicons }, mutations }) {
  return mutate(
    reference.sequence,
    mutations,
    amplicons[0].leftPrimers[0].right,
    amplicons.at(-1).rightPrimers[0].left,
  );
}

export const trimmed = (consensus) => consensus.replace(/^N+|N+$/g, "");

/** How a consensus of the truth's length compares with it. */
export function compare(consensus, truth) {
  const wrong = [...consensus].filter((base, i) => base !== "N" && base !== truth[i]).length;
  return { extra: consensus.length - truth.length, wrong, unknown: consensus.split("N").length - 1 };
}

export const substitution = ({ sequence }, position) => ({
  position,
  deleted: 1,
  inserted: sequence[position] === "A" ? "C" : "A",
});
