/**
 * Recombination maps: read any common format, interpolate, measure distances, cut windows and sample crossovers.
 *
 * ```ts
 * import { textSource } from "@haplokit/io";
 * import { readRecMap } from "@haplokit/recmap";
 *
 * const map = await readRecMap(textSource("chrom position rate\nchr1 0 2\nchr1 1000000 0\n"));
 * map.get("chr1").interpolateMapPosition(500_000); // 0.01 Morgans
 * ```
 *
 * @module
 */

export { type CheckOptions, checkRecMap, type MapFinding } from "./check-rec-map.ts";
export type { Markers } from "./curve.ts";
export type { DistanceMatrix, DistanceOptions, MapFunction, MatrixOptions } from "./distances.ts";
export { type PlotOptions, plotRecMap } from "./plot-rec-map.ts";
export { type InterpolateOptions, interpolateFile } from "./query/interpolate-file.ts";
export type { QueryKind } from "./query/query-file.ts";
export { type CrossoverOptions, type GeneticWindowOptions, RateMap, type RateMapSummary } from "./rate-map.ts";
export type { MapColumn, MapFormat } from "./read/layout.ts";
export { type ReadMapOptions, readRecMap } from "./read/read-rec-map.ts";
export { readSeqlens, type Seqlens } from "./read/seqlens.ts";
export { type MapFile, RecMap } from "./rec-map.ts";
export { type WriteMatrixOptions, writeDistanceMatrix } from "./write-distance-matrix.ts";
export { type WrittenFormat, writeRecMap } from "./write-rec-map.ts";
