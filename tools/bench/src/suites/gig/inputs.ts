import { writeFileSync } from "node:fs";
import path from "node:path";
import { Random } from "@haplokit/core";

export interface Shape {
  genomes: number;
  generations: number;
  inversions: boolean;
}

/** The file that both sides read. The samples are the nodes of time 0, and the iedges are sorted. */
export interface GraphFile {
  times: number[];
  iedges: [child: number, left: number, right: number, parent: number, parentLeft: number, parentRight: number][];
  pairs: [number, number][];
}

/** What ours.ts and peer.py print. */
export interface JobReport {
  seconds: number[];
  peakMb: number;
  answer: number[];
}

const LENGTH = 100_000;
const MEAN_CROSSOVERS = 2.88;
const MAX_SHIFT = 2000;
const NUM_PAIRS = 10;

/** An unsimplified Wright-Fisher pedigree, in which a tenth of the iedges are shifted and a tenth may be inverted. */
function pedigree({ genomes, generations, inversions }: Shape): GraphFile {
  const random = new Random(1);
  const times = Array.from(
    { length: genomes * generations },
    (_, node) => generations - 1 - Math.floor(node / genomes),
  );
  const iedges: GraphFile["iedges"] = [];
  for (let child = genomes; child < times.length; child++) {
    const parents = [0, 1].map(() => child - (child % genomes) - genomes + random.below(genomes));
    const crossovers = Array.from({ length: random.poisson(MEAN_CROSSOVERS) }, () => random.below(LENGTH));
    const ends = [...new Set([0, ...crossovers, LENGTH])].sort((a, b) => a - b);
    for (let i = 1; i < ends.length; i++) {
      const span = ends[i] - ends[i - 1];
      const shift = random.below(10) === 0 ? random.below(2 * MAX_SHIFT) - MAX_SHIFT : 0;
      const from = Math.max(0, Math.min(LENGTH - span, ends[i - 1] + shift));
      const [left, right] = random.below(10) === 0 && inversions ? [from + span, from] : [from, from + span];
      iedges.push([child, ends[i - 1], ends[i], parents[i % 2], left, right]);
    }
  }
  const sample = (i: number) => times.length - 1 - (i % genomes);
  return { times, iedges, pairs: Array.from({ length: NUM_PAIRS }, (_, i) => [sample(2 * i), sample(2 * i + 1)]) };
}

export function writeGraph(folder: string, shape: Shape): { file: string; size: string } {
  const graph = pedigree(shape);
  const file = path.join(folder, "graph.json");
  writeFileSync(file, JSON.stringify(graph));
  return { file, size: `${graph.times.length} nodes, ${graph.iedges.length} iedges` };
}
