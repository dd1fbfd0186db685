// Runs one job of the gig benchmark with haplokit. peer.py takes the same arguments.
import { readFileSync } from "node:fs";
import { type Interval, mergeIntervals } from "@haplokit/core";
import { GraphTables } from "@haplokit/gig";
import type { GraphFile, JobReport } from "./inputs.ts";

const [job, repeats, file] = process.argv.slice(2);
const { times, iedges, pairs }: GraphFile = JSON.parse(readFileSync(file, "utf8"));
const tables = new GraphTables();
for (const time of times) tables.nodes.addRow({ time, flags: Number(time === 0) });
for (const [child, childLeft, childRight, parent, parentLeft, parentRight] of iedges) {
  tables.iedges.addRow({ child, childLeft, childRight, parent, parentLeft, parentRight });
}
const graph = tables.graph();

const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);

function timed<Result>(work: () => Result, calls = 1): Result {
  const started = performance.now();
  const result = work();
  report.seconds.push((performance.now() - started) / 1000 / calls);
  return result;
}

/** Depends only on which bases are covered, since giglib lets regions overlap at duplications. */
const coverage = (intervals: Interval[]): number =>
  sum(mergeIntervals(intervals).map(({ left, right }) => right ** 2 - left ** 2));

function sumsOverRegions(): number[] {
  return timed(() => pairs.map(([u, v]) => graph.findMrcaRegions(u, v)), pairs.length).flatMap((regions) => {
    const mrcas = [...new Set(regions.map(({ mrca }) => mrca))];
    return [
      sum(mrcas.map((node) => node * coverage(regions.filter(({ mrca }) => mrca === node)))),
      coverage(regions.flatMap(({ u }) => u)),
      coverage(regions.flatMap(({ v }) => v)),
    ];
  });
}

function sumsOverIedges(): number[] {
  const { child, childLeft, childRight, parent, parentLeft, parentRight } = timed(() => graph.sampleResolve()).iedges;
  return [child, childLeft, childRight, parent, parentLeft, parentRight].map(sum);
}

const report: JobReport = { seconds: [], peakMb: 0, answer: [] };
for (let repeat = 0; repeat < Number(repeats); repeat++) {
  report.answer = job === "mrca" ? sumsOverRegions() : sumsOverIedges();
  // Later repeats would count garbage that has yet to be collected.
  report.peakMb ||= (process.resourceUsage().maxRSS * 1024) / 1e6;
}
console.log(JSON.stringify(report));
