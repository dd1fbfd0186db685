// The public API of @haplokit/topology. `pnpm api` writes this file.

// @haplokit/topology
export type { BuildOptions };
export { countTopologies };
export { type PercentageOptions, type TopologyPercentages, topologyPercentages };
export type { CountOptions };
export type { TopologyCounts };
export type { Topology };
export { generateBalanced, generateComb, generateRandomBinary, generateStar };
export { allTreeLabellings, allTreeShapes, allTrees };
export { numLabellings, numShapes, type Rank, rank, unrank };

function allTreeLabellings(tree: Tree, options?: BuildOptions): Generator<Tree, void>;

function allTreeShapes(numLeaves: number, options?: BuildOptions): Generator<Tree, void>;

function allTrees(numLeaves: number, options?: BuildOptions): Generator<Tree, void>;

function countTopologies(tree: Tree, options?: CountOptions): TopologyCounts;

function countTopologies(ts: TreeSequence, options?: CountOptions): Generator<TopologyCounts, void>;

function generateBalanced(numLeaves: number, options?: BuildOptions & {
    arity?: number;
}): Tree;

function generateComb(numLeaves: number, options?: BuildOptions): Tree;

function generateRandomBinary(numLeaves: number, options?: BuildOptions & {
    randomSeed?: number;
}): Tree;

function generateStar(numLeaves: number, options?: BuildOptions): Tree;

function numLabellings(numLeaves: number, shape: bigint | number): bigint;

function numShapes(numLeaves: number): bigint;

function rank(tree: Tree): Rank;

function topologyPercentages(ts: TreeSequence, options?: PercentageOptions): TopologyPercentages;

function unrank(numLeaves: number, rank: Rank | readonly [
    shape: bigint | number,
    label: bigint | number
], options?: BuildOptions): Tree;

interface BuildOptions {
    span?: number;
    branchLength?: number;
}

interface CountOptions {
    sampleSets?: readonly SampleSet[] | ReadonlyMap<string, SampleSet>;
}

interface PercentageOptions extends CountOptions, TaskOptions {
    windows?: Windows;
}

interface Rank {
    readonly shape: bigint;
    readonly label: bigint;
}

interface Topology {
    readonly rank: Rank;
    readonly newick: string;
}

interface TopologyCounts {
    readonly interval: Interval;
    readonly setNames: readonly string[];
    combinations(): number[][];
    of(setIndexes: readonly number[]): (Topology & {
        count: number;
    })[];
}

interface TopologyPercentages {
    setNames: readonly string[];
    topologies: (Topology & {
        percent: number;
    })[];
    windows: (Interval & {
        percents: Float64Array;
    })[];
}
