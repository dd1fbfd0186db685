// The public API of @haplokit/recmap. `pnpm api` writes this file.

// dist/index.js
import { Input, TextOptions, Sink } from "@haplokit/io";
import { Interval, Random, TaskOptions } from "@haplokit/core";
interface Markers {
    positions: ArrayLike<number>;
    sequenceLength?: number;
    chrom?: string;
}
type MapFunction = "haldane" | "kosambi";
interface DistanceOptions {
    mapFunction?: MapFunction;
    recFloor?: number;
}
interface MatrixOptions extends DistanceOptions {
    out?: Float64Array;
}
interface DistanceMatrix {
    readonly rows: number;
    readonly columns: number;
    readonly values: Float64Array;
}
interface GeneticWindowOptions {
    count?: number;
    centimorgans?: number;
    sequenceLength?: number;
}
interface CrossoverOptions {
    discrete?: boolean;
    sequenceLength?: number;
}
interface RateMapSummary {
    markers: number;
    first: number;
    last: number;
    morgans: number;
    sequenceLength?: number;
}
declare class RateMap {
    #private;
    readonly chrom?: string;
    readonly sequenceLength?: number;
    readonly markers: Float64Array;
    readonly breakpoints: Float64Array;
    readonly morgans: Float64Array;
    readonly morgansPerBase: Float64Array;
    readonly totalMorgans: number;
    private constructor();
    static fromRates(markers: Markers & {
        centimorgansPerMb: ArrayLike<number>;
    }): RateMap;
    static fromCentimorgans(markers: Markers & {
        centimorgans: ArrayLike<number>;
    }): RateMap;
    summary(): RateMapSummary;
    interpolateMapPosition(position: number): number;
    interpolateMapPositions(positions: ArrayLike<number>): Float64Array;
    physicalPosition(morgans: number): number;
    physicalPositions(morgans: ArrayLike<number>): Float64Array;
    meanRate(window: Interval): number;
    meanRates(windows: Iterable<Interval>): Float64Array;
    recombDistMatrix(positionsX: ArrayLike<number>, positionsY?: ArrayLike<number>, options?: MatrixOptions): DistanceMatrix;
    recombDistRows(positionsX: ArrayLike<number>, positionsY?: ArrayLike<number>, options?: DistanceOptions): IterableIterator<Float64Array>;
    geneticWindows({ count, centimorgans, sequenceLength }: GeneticWindowOptions): Float64Array;
    sampleCrossovers(random: Random, { discrete, sequenceLength }?: CrossoverOptions): number[];
}
declare const MAP_FORMATS: readonly [
    "hapmap",
    "impute",
    "gmap",
    "plink",
    "rfmix",
    "bed",
    "pyrho"
];
type MapFormat = (typeof MAP_FORMATS)[number];
type MapColumn = "rate" | "map";
interface MapFile {
    readonly name: string;
    readonly format: MapFormat;
    readonly column: MapColumn;
    readonly chromosomes: readonly string[];
}
declare class RecMap implements Iterable<[
    string,
    RateMap
]> {
    #private;
    readonly chromosomes: readonly string[];
    readonly files: readonly MapFile[];
    constructor(maps: Iterable<readonly [
        string,
        RateMap
    ]>, files?: readonly MapFile[]);
    [Symbol.iterator](): IterableIterator<[
        string,
        RateMap
    ]>;
    find(chrom: string): RateMap | undefined;
    get(chrom?: string): RateMap;
    select(chroms: readonly string[]): RecMap;
    summary(): Map<string, RateMapSummary>;
    interpolateMapPosition(chrom: string, position: number): number;
    interpolateMapPositions(chrom: string, positions: ArrayLike<number>): Float64Array;
    recombDistMatrix(chrom: string, positionsX: ArrayLike<number>, positionsY?: ArrayLike<number>, options?: MatrixOptions): DistanceMatrix;
}
type Seqlens = ReadonlyMap<string, number> | Readonly<Record<string, number>>;
declare function readSeqlens(input: Input, options?: TextOptions): Promise<Map<string, number>>;
interface ReadMapOptions extends TextOptions {
    format?: MapFormat;
    column?: MapColumn;
    chrom?: string | readonly string[];
    seqlens?: Seqlens;
}
declare function readRecMap(inputs: Input | readonly Input[], options?: ReadMapOptions): Promise<RecMap>;
interface MapFinding {
    code: "columns-disagree" | "implausible-length" | "outlier-rates";
    file: string;
    chrom: string;
    line?: number;
    message: string;
}
interface CheckOptions extends ReadMapOptions {
    outlierFactor?: number;
}
declare function checkRecMap(inputs: Input | readonly Input[], options?: CheckOptions): Promise<{
    map: RecMap;
    findings: MapFinding[];
}>;
interface PlotOptions {
    title?: string;
    width?: number;
    windowSize?: number;
}
declare function plotRecMap(map: RecMap, { title, width, windowSize }?: PlotOptions): string;
declare const QUERY_KINDS: readonly [
    "windows",
    "positions",
    "bim"
];
type QueryKind = (typeof QUERY_KINDS)[number];
interface InterpolateOptions extends TextOptions {
    kind?: QueryKind;
    header?: boolean;
    allowUnknown?: boolean;
}
declare function interpolateFile(map: RecMap, input: Input, sink: Sink, options?: InterpolateOptions): Promise<{
    kind: QueryKind;
    rows: number;
    unknownRows: number;
}>;
interface ReadPositionsOptions extends TextOptions {
    chrom?: string;
}
declare function readPositions(map: RecMap, input: Input, options?: ReadPositionsOptions): Promise<{
    rateMap: RateMap;
    positions: Float64Array;
}>;
interface WriteMatrixOptions extends DistanceOptions, TaskOptions {
    header?: boolean;
}
declare function writeDistanceMatrix(map: RateMap, positionsX: ArrayLike<number>, positionsY: ArrayLike<number>, sink: Sink, options?: WriteMatrixOptions): Promise<void>;
declare const WRITTEN_FORMATS: readonly [
    "hapmap",
    "bed",
    "plink"
];
type WrittenFormat = (typeof WRITTEN_FORMATS)[number];
declare function writeRecMap(map: RecMap, sink: Sink, { format, signal, onProgress }?: {
    format?: WrittenFormat;
} & TaskOptions): Promise<void>;
export { type CheckOptions, type CrossoverOptions, type DistanceMatrix, type DistanceOptions, type GeneticWindowOptions, type InterpolateOptions, MAP_FORMATS, type MapColumn, type MapFile, type MapFinding, type MapFormat, type MapFunction, type Markers, type MatrixOptions, type PlotOptions, QUERY_KINDS, type QueryKind, RateMap, type RateMapSummary, type ReadMapOptions, type ReadPositionsOptions, RecMap, type Seqlens, WRITTEN_FORMATS, type WriteMatrixOptions, type WrittenFormat, checkRecMap, interpolateFile, plotRecMap, readPositions, readRecMap, readSeqlens, writeDistanceMatrix, writeRecMap };
