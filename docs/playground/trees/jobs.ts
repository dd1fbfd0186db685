import { evenWindows, type Interval, NULL_ID, type TaskOptions } from "@haplokit/core";
import { drawSvg, type SvgOptions } from "@haplokit/draw";
import { simulate } from "@haplokit/simulate";
import { divergence, diversity, Fst, samplesByPopulation, segregatingSites, TajimasD } from "@haplokit/stats";
import { readTreeSequence, TreeSequence, writeTreeSequence } from "@haplokit/trees";
import { FileSink, remembering, stemOf, tsvFile } from "../worker/files.ts";

const ONE_WAY = { diversity, segregatingSites, TajimasD };
const TWO_WAY = { Fst, divergence };
export type Statistic = keyof typeof ONE_WAY | keyof typeof TWO_WAY;

/** There are seven colours: for as many populations, or for the six pairs of four. */
const [MAX_SETS, MAX_PAIRED_SETS] = [7, 4];

const load = remembering((file: File, task) => readTreeSequence(file, task));

function populationsOf(ts: TreeSequence): [string, Int32Array][] {
  const { population } = ts.tables.nodes;
  if (ts.samples().every((sample) => population[sample] === NULL_ID)) return [];
  // The trees hand out their colours in this order.
  return [...samplesByPopulation(ts)].sort(([, a], [, b]) => a[0] - b[0]);
}

/** The genome without its ends that have no edges, which in a file of one region are most of it. */
function coveredPart({ tables: { edges }, numEdges, sequenceLength }: TreeSequence): Interval {
  if (numEdges === 0) return { left: 0, right: sequenceLength };
  return { left: edges.left.reduce((a, b) => Math.min(a, b)), right: edges.right.reduce((a, b) => Math.max(a, b)) };
}

export async function example(_: undefined, task: TaskOptions) {
  const model = { seed: 7, populations: 3, populationSize: 25, samples: 5, migrationRate: 0.01, generations: 2000 };
  const genome = { sequenceLength: 1_000_000, recombinationRate: 2e-7, mutationRate: 1e-6 };
  const sink = new FileSink();
  await writeTreeSequence(new TreeSequence(await simulate({ ...model, ...genome, ...task })), sink);
  return { trees: [sink.file("three-populations.trees")] };
}

export async function summarise(file: File, task: TaskOptions) {
  const ts = await load(file, task);
  const covered = coveredPart(ts);
  const firstTree = ts.breakpoints.indexOf(covered.left);
  return { ...ts.summary(), covered, firstTree, sampledPopulations: populationsOf(ts).length };
}

interface TreeRequest extends Pick<SvgOptions, "timeScale" | "width" | "height" | "orientation"> {
  file: File;
  place: { index: number } | { position: number };
}

export async function drawTree({ file, place, ...options }: TreeRequest, task: TaskOptions) {
  const ts = await load(file, task);
  const tree = "index" in place ? ts.atIndex(place.index) : ts.at(place.position);
  const svg = drawSvg(tree, options);
  const { index, interval, numRoots } = tree;
  const picture = new File([svg], `${stemOf(file)}.tree-${index}.svg`);
  return { svg, picture, index, interval, numRoots, numSites: tree.sites().length };
}

interface StatisticRequest {
  file: File;
  statistic: Statistic;
  mode: "site" | "branch";
  windowCount: number;
  byPopulation: boolean;
}

export async function windowedStatistic(request: StatisticRequest, task: TaskOptions) {
  const { file, statistic, mode, windowCount, byPopulation } = request;
  const ts = await load(file, task);
  const { left, right } = coveredPart(ts);
  const inner = evenWindows(right - left, windowCount)
    .subarray(1, -1)
    .map((offset) => left + offset);
  // Windows must span the genome, so each empty end gets one, which is not shown.
  const windows = [...new Set([0, left, ...inner, right, ts.sequenceLength])];
  const isPairwise = statistic === "Fst" || statistic === "divergence";
  const sets: [string, Int32Array][] =
    byPopulation || isPairwise
      ? largest(populationsOf(ts), isPairwise ? MAX_PAIRED_SETS : MAX_SETS, task)
      : [["all samples", ts.samples()]];
  const options = { ...task, windows, mode, sampleSets: sets.map(([, samples]) => samples) };
  const indexes = sets.flatMap((_, j) => sets.slice(0, j).map((_, i) => [i, j]));
  const { values } = isPairwise ? TWO_WAY[statistic](ts, { ...options, indexes }) : ONE_WAY[statistic](ts, options);
  const names = isPairwise ? indexes.map(([i, j]) => `${sets[i][0]} and ${sets[j][0]}`) : sets.map(([name]) => name);
  const rows = windows
    .map((start, i) => [start, windows[i + 1], ...values.subarray(i * names.length, (i + 1) * names.length)])
    .filter(([start]) => start >= left && start < right);
  const table = tsvFile(`${stemOf(file)}.${statistic}.tsv`, [["left", "right", ...names], ...rows]);
  return { names, rows, table };
}

/** They keep their order. */
function largest(sets: [string, Int32Array][], count: number, { onWarning }: TaskOptions): [string, Int32Array][] {
  if (sets.length > count) onWarning?.(`these are the ${count} largest of ${sets.length} populations.`);
  const kept = sets.toSorted((a, b) => b[1].length - a[1].length).slice(0, count);
  return sets.filter((set) => kept.includes(set));
}
