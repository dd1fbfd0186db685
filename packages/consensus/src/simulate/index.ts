/**
 * Seeded amplicon reads from a known genome, for tests, demonstrations and benchmarks.
 *
 * ```ts
 * import { Random } from "@haplokit/core";
 * import { randomBases, randomMutations, simulateFastq, tileScheme } from "@haplokit/consensus/simulate";
 *
 * const random = new Random(1);
 * const reference = randomBases(5000, random);
 * const scheme = tileScheme("toy", reference.length, { ampliconLength: 400 }, random);
 * const mutations = randomMutations(reference, { substitutions: 8, indels: [-6, 9] }, random);
 * const [reads1, reads2] = simulateFastq({ reference, scheme, mutations, tech: "illumina", seed: 1 });
 * ```
 *
 * @module
 */
export { type Mutation, mutate } from "../mutations.ts";
export {
  formatPrimerBed,
  type MutationOptions,
  randomBases,
  randomMutations,
  type TilingOptions,
  tileScheme,
} from "./genomes.ts";
export { type SimulationOptions, simulateFastq, simulateReads } from "./simulate-reads.ts";
