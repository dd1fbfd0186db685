// The public API of @haplokit/recmap. `pnpm api` writes this file.

// @haplokit/recmap
export { type CheckOptions, checkRecMap, type MapFinding };
export type { Markers };
export type { DistanceMatrix, DistanceOptions, MapFunction, MatrixOptions };
export { type PlotOptions, plotRecMap };
export { type InterpolateOptions, interpolateFile };
export type { QueryKind };
export { type CrossoverOptions, type GeneticWindowOptions, RateMap, type RateMapSummary };
export type { MapColumn, MapFormat };
export { type ReadMapOptions, readRecMap };
export { readSeqlens, type Seqlens };
export { type MapFile, RecMap };
export { type WriteMatrixOptions, writeDistanceMatrix };
export { type WrittenFormat, writeRecMap };

class RateMap {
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
    geneticWindows(options: GeneticWindowOptions): Float64Array;
    sampleCrossovers(random: Random, options?: CrossoverOptions): number[];
}

class RecMap implements Iterable<[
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

const MAP_FORMATS: readonly [
    "hapmap",
    "impute",
    "gmap",
    "plink",
    "rfmix",
    "bed",
    "pyrho"
];

const QUERY_KINDS: readonly [
    "windows",
    "positions",
    "bim"
];

const WRITTEN_FORMATS: readonly [
    "hapmap",
    "bed",
    "plink"
];

function checkRecMap(inputs: Input | readonly Input[], options?: CheckOptions): Promise<{
    map: RecMap;
    findings: MapFinding[];
}>;

function interpolateFile(map: RecMap, input: Input, sink: Sink, options?: InterpolateOptions): Promise<{
    kind: QueryKind;
    rows: number;
    unknownRows: number;
}>;

function plotRecMap(map: RecMap, options?: PlotOptions): string;

function readRecMap(inputs: Input | readonly Input[], options?: ReadMapOptions): Promise<RecMap>;

function readSeqlens(input: Input, options?: TableReadOptions): Promise<Map<string, number>>;

function writeDistanceMatrix(map: RateMap, positionsX: ArrayLike<number>, positionsY: ArrayLike<number>, sink: Sink, options?: WriteMatrixOptions): Promise<void>;

function writeRecMap(map: RecMap, sink: Sink, options?: {
    format?: WrittenFormat;
} & TaskOptions): Promise<void>;

interface CheckOptions extends ReadMapOptions {
    outlierFactor?: number;
}

interface CrossoverOptions {
    discrete?: boolean;
    sequenceLength?: number;
}

interface DistanceMatrix {
    readonly rows: number;
    readonly columns: number;
    readonly values: Float64Array;
}

interface DistanceOptions {
    mapFunction?: MapFunction;
    recFloor?: number;
}

interface GeneticWindowOptions {
    count?: number;
    centimorgans?: number;
    sequenceLength?: number;
}

interface InterpolateOptions extends TableReadOptions {
    kind?: QueryKind;
    header?: boolean;
    allowUnknown?: boolean;
}

interface MapFile {
    readonly name: string;
    readonly format: MapFormat;
    readonly column: MapColumn;
    readonly chromosomes: readonly string[];
}

interface MapFinding {
    code: "columns-disagree" | "implausible-length" | "outlier-rates";
    file: string;
    chrom: string;
    line?: number;
    message: string;
}

interface Markers {
    positions: ArrayLike<number>;
    sequenceLength?: number;
    chrom?: string;
}

interface MatrixOptions extends DistanceOptions {
    out?: Float64Array;
}

interface PlotOptions {
    title?: string;
    width?: number;
    windowSize?: number;
}

interface RateMapSummary {
    markers: number;
    first: number;
    last: number;
    morgans: number;
    sequenceLength?: number;
}

interface ReadMapOptions extends TableReadOptions {
    format?: MapFormat;
    column?: MapColumn;
    chrom?: string | readonly string[];
    seqlens?: Seqlens;
}

interface WriteMatrixOptions extends DistanceOptions, TaskOptions {
    header?: boolean;
}

type MapColumn = "rate" | "map";

type MapFormat = (typeof MAP_FORMATS)[number];

type MapFunction = "haldane" | "kosambi";

type QueryKind = (typeof QUERY_KINDS)[number];

type Seqlens = ReadonlyMap<string, number> | Readonly<Record<string, number>>;

type WrittenFormat = (typeof WRITTEN_FORMATS)[number];
