/**
 * A seeded forward Wright-Fisher simulator.
 *
 * ```ts
 * import { simulate, simulateGraph } from "@haplokit/simulate";
 *
 * const model = { seed: 1, populationSize: 50, samples: 5, sequenceLength: 100_000, recombinationRate: 1e-6 };
 * const tables = await simulate({ ...model, mutationRate: 1e-6 }); // a tree sequence's
 * const graph = await simulateGraph({ ...model, inversionRate: 1e-8, deletionRate: 1e-8 });
 * ```
 *
 * @module
 */
export type { GraphOptions, ModelOptions, TreeSequenceOptions } from "./options.ts";
export { simulate, simulateGraph } from "./simulate.ts";
