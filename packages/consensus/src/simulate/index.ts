// For haplokit's own tests, demonstrations and benchmarks only: seeded amplicon reads from a known genome.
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
