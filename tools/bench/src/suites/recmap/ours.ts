// Runs one job of the recmap benchmark with haplokit. peer.py takes the same arguments.
import { readFileSync } from "node:fs";
import { fileSource } from "@haplokit/io/node";
import { type DistanceOptions, type RateMap, readRecMap } from "@haplokit/recmap";
import type { JobReport } from "./inputs.ts";

const [job, repeats, mapFile, positionsFile, sideText] = process.argv.slice(2);
const side = Number(sideText);
const positions = new Float64Array(new Uint8Array(readFileSync(positionsFile)).buffer);

const read = async () => (await readRecMap(fileSource(mapFile))).get();
const [xs, ys] = [positions.subarray(0, side), positions.subarray(side, 2 * side)];
const options: DistanceOptions = { mapFunction: "haldane", recFloor: 1e-6 };
const out = job === "matrixReused" ? new Float64Array(side * side) : undefined;
const matrix = (map: RateMap) => map.recombDistMatrix(xs, ys, { ...options, out }).values;
const QUERIES: Record<string, (map: RateMap) => Float64Array> = {
  positions: (map) => map.interpolateMapPositions(positions),
  matrix,
  matrixPlain: matrix,
  matrixReused: matrix,
  matrixRows: (map) => Float64Array.from(diagonal(map.recombDistRows(xs, ys, options))),
};

function* diagonal(rows: Iterable<Float64Array>): Generator<number> {
  let column = 0;
  for (const row of rows) yield row[column++];
}

function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

const report: JobReport = { seconds: [], peakMb: 0, answer: [] };

async function once(): Promise<void> {
  // A query gets a new map each time, so that it pays for the map's search index.
  const map = job === "read" ? undefined : await read();
  const started = performance.now();
  const values = map ? QUERIES[job](map) : (await read()).morgans;
  report.seconds.push((performance.now() - started) / 1000);
  // Later repeats would count garbage that has yet to be collected.
  report.peakMb ||= (process.resourceUsage().maxRSS * 1024) / 1e6;
  report.answer = [sum(values), ...Array.from({ length: Math.ceil(values.length / 997) }, (_, i) => values[997 * i])];
}

for (let repeat = 0; repeat < Number(repeats); repeat++) await once();
console.log(JSON.stringify(report));
