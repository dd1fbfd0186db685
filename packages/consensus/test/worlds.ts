import { Random } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { textOf } from "#testing";
import { consensusFiles, runConsensus } from "../src/index.ts";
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

/** The reads get a seed of their own, or their adapters would be the start of the reference. */
export const readsOf = ({ reference, scheme, mutations, seed }, simulation) =>
  simulateFastq({
    reference: reference.sequence,
    scheme,
    mutations,
    seed: seed + 1000,
    tech: "illumina",
    ...simulation,
  });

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

export const filesOf = (result, options) =>
  Object.fromEntries([...consensusFiles(result, options)].map(([name, bytes]) => [name, textOf(bytes)]));

/** The rows of a result's VCF. */
export function vcfRows(result) {
  const text = filesOf(result)["variants.vcf"];
  return (text.match(/^[^#\n].*/gm) ?? []).map((line) => {
    const [name, position, , ref, alt, , filter, , , sample] = line.split("\t");
    const [genotype, depth] = sample.split(":");
    return { name, position: Number(position), ref, alt, filter, genotype, depth: Number(depth) };
  });
}

export const indelRows = (result) => vcfRows(result).filter(({ ref, alt }) => ref.length !== alt.length);

export const insertion = (position, inserted) => ({ position, deleted: 0, inserted });
export const deletion = (position, deleted) => ({ position, deleted, inserted: "" });

/** Writes bases over the reference's. */
export function overwrite({ reference }, position, bases) {
  reference.sequence = mutate(reference.sequence, [{ position, deleted: bases.length, inserted: bases }]);
}

/** A scheme for the simulator alone, whose products are the given spans and have no primers. */
export const productsAt = (spans) => ({
  amplicons: spans.map(([left, right]) => ({
    leftPrimers: [{ left, right: left }],
    rightPrimers: [{ left: right, right }],
  })),
});

export const shotgunOf = (length, size, step) =>
  productsAt(
    Array.from({ length: (length + size) / step - 8 }, (_, i) => [
      Math.max(0, step * (i + 4) - size),
      Math.min(length, step * (i + 4)),
    ]).filter(([left, right]) => right - left >= 50),
  );
