// The public API of @haplokit/stats. `pnpm api` writes this file.

// @haplokit/stats
export type { SampleSet, SampleSets, Windows } from "@haplokit/trees";
export { type MeanDescendantsOptions, meanDescendants };
export { type GeneralStatOptions, generalStat, type SampleCountStatOptions, type SummaryFunction, sampleCountStat, };
export { groupSamples, namedSampleSets, samplesByPopulation };
export type { Mode, MultiWayOptions, OneWayOptions, StatOptions };
export type { SetIndexes };
export { type LdOptions, ldMatrix };
export type { LdStatistic };
export { type DivergenceMatrixOptions, divergenceMatrix };
export { divergence, Fst, f2, f3, f4, geneticRelatedness, type RelatednessOptions, Y2, Y3 };
export { genealogicalNearestNeighbours, type NeighboursOptions };
export { diversity, segregatingSites, TajimasD, Y1 };
export { type PairCoalescenceOptions, pairCoalescenceCounts };
export type { Axis, AxisName, NestedNumbers, StatResult };
export { alleleFrequencySpectrum, type SpectrumOptions };

class StatResult {
    readonly axes: readonly Axis[];
    readonly shape: readonly number[];
    readonly values: Float64Array;
    get(...places: number[]): number;
    toArray(): NestedNumbers;
    toJSON(): {
        shape: readonly number[];
        axes: object[];
        values: NestedNumbers;
    };
}

function Fst(ts: TreeSequence, options: MultiWayOptions): StatResult;

function TajimasD(ts: TreeSequence, options?: Omit<OneWayOptions, "spanNormalise">): StatResult;

function Y1(ts: TreeSequence, options?: OneWayOptions): StatResult;

function Y2(ts: TreeSequence, options: MultiWayOptions): StatResult;

function Y3(ts: TreeSequence, options: MultiWayOptions): StatResult;

function alleleFrequencySpectrum(ts: TreeSequence, options?: SpectrumOptions): StatResult;

function divergence(ts: TreeSequence, options: MultiWayOptions): StatResult;

function divergenceMatrix(ts: TreeSequence, options?: DivergenceMatrixOptions): StatResult;

function diversity(ts: TreeSequence, options?: OneWayOptions): StatResult;

function f2(ts: TreeSequence, options: MultiWayOptions): StatResult;

function f3(ts: TreeSequence, options: MultiWayOptions): StatResult;

function f4(ts: TreeSequence, options: MultiWayOptions): StatResult;

function genealogicalNearestNeighbours(ts: TreeSequence, options: NeighboursOptions): StatResult;

function generalStat(ts: TreeSequence, options: GeneralStatOptions): StatResult;

function geneticRelatedness(ts: TreeSequence, options: RelatednessOptions): StatResult;

function groupSamples(ts: TreeSequence, key: string | ((node: NodeId) => string | undefined), selection?: SampleSelection): Map<string, Int32Array>;

function ldMatrix(ts: TreeSequence, options?: LdOptions): StatResult;

function meanDescendants(ts: TreeSequence, options?: MeanDescendantsOptions): StatResult;

function namedSampleSets(ts: TreeSequence, sets: ReadonlyMap<string, ArrayLike<NodeId> | string>, selection?: SampleSelection, options?: TaskOptions): Promise<Map<string, NodeId[]>>;

function pairCoalescenceCounts(ts: TreeSequence, options?: PairCoalescenceOptions): StatResult;

function sampleCountStat(ts: TreeSequence, options: SampleCountStatOptions): StatResult;

function samplesByPopulation(ts: TreeSequence, selection?: SampleSelection): Map<string, Int32Array>;

function segregatingSites(ts: TreeSequence, options?: OneWayOptions): StatResult;

interface Axis {
    readonly name: AxisName;
    readonly size: number;
    readonly breakpoints?: Float64Array;
    readonly labels?: readonly (string | number | readonly string[])[];
    readonly set?: string;
}

interface DivergenceMatrixOptions extends OneWayOptions {
    sampleSets?: SampleSets;
    mode?: "site" | "branch";
}

interface GeneralStatOptions extends StatOptions, SummaryOptions {
    weights: ArrayLike<number> | readonly ArrayLike<number>[];
}

interface LdOptions extends TaskOptions {
    stat?: LdStatistic;
    mode?: "site" | "branch";
    sampleSets?: SampleSets;
    sites?: readonly ArrayLike<SiteId>[];
    positions?: readonly ArrayLike<number>[];
}

interface MeanDescendantsOptions extends TaskOptions {
    sampleSets?: SampleSets;
}

interface MultiWayOptions extends StatOptions {
    sampleSets: SampleSets;
    indexes?: SetIndexes;
}

interface NeighboursOptions extends TaskOptions {
    focal?: SampleSet;
    sampleSets: SampleSets;
}

interface OneWayOptions extends StatOptions {
    sampleSets?: SampleSets;
}

interface PairCoalescenceOptions extends Omit<OneWayOptions, "mode"> {
    sampleSets?: SampleSets;
    indexes?: SetIndexes;
    timeWindows?: ArrayLike<number> | "nodes";
    spanNormalise?: boolean;
    pairNormalise?: boolean;
}

interface RelatednessOptions extends MultiWayOptions {
    polarised?: boolean;
    proportion?: boolean;
    centre?: boolean;
}

interface SampleCountStatOptions extends OneWayOptions, SummaryOptions {
}

interface SpectrumOptions extends OneWayOptions {
    mode?: "site" | "branch";
    polarised?: boolean;
}

interface StatOptions extends TaskOptions {
    windows?: Windows;
    mode?: Mode;
    spanNormalise?: boolean;
}

interface SummaryOptions {
    summary: SummaryFunction;
    polarised?: boolean;
    strict?: boolean;
}

type AxisName = "window" | "node" | "set" | "index" | "output" | "count" | "focal" | "timeWindow" | "site" | "position";

type LdStatistic = "r2" | "r" | "D" | "D2" | "D_prime" | "Dz" | "pi2" | "D2_unbiased" | "Dz_unbiased" | "pi2_unbiased";

type Mode = "site" | "branch" | "node";

type NestedNumbers = number | NestedNumbers[];

type SetIndexes = ArrayLike<number | string> | readonly ArrayLike<number | string>[];

type SummaryFunction = (x: Float64Array) => number | ArrayLike<number>;
