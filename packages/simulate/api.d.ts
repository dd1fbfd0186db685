// The public API of @haplokit/simulate. `pnpm api` writes this file.

// @haplokit/simulate
export type { GraphOptions, ModelOptions, TreeSequenceOptions };
export { simulate, simulateGraph };

function simulate(options: TreeSequenceOptions): Promise<TableCollection>;

function simulateGraph(options: GraphOptions): Promise<Graph>;

interface GraphOptions extends ModelOptions {
    inversionRate?: number;
    duplicationRate?: number;
    deletionRate?: number;
    variantLength?: number;
}

interface ModelOptions extends TaskOptions {
    seed?: number;
    populationSize: number;
    ploidy?: 1 | 2;
    generations?: number;
    samples?: number;
    sequenceLength?: number;
    recombinationRate?: number;
    recombinationMap?: RateMap;
    populations?: number;
    migrationRate?: number;
    simplifyInterval?: number;
}

interface TreeSequenceOptions extends ModelOptions {
    mutationRate?: number;
}
