// Each job on a graph runs in a process of its own, which times the job alone and reports its peak memory.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { median } from "@haplokit/core/internal/collections";
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { BenchContext, JobResult, Measurement, Suite } from "../suite.ts";
import { type JobReport, type Shape, writeGraph } from "./gig/inputs.ts";

/** 2,000 nodes and about 7,600 iedges. */
const [GENOMES, GENERATIONS] = [40, 50];
const TARGET = 20;
const REPEATS = 15;
const PEER_REPEATS = 3;

// giglib's regions are wrong at inversions, so the two are compared on a graph without any.
const JOBS = [
  { key: "sampleResolve", job: "sampleResolve", inversions: true, note: "a graph to a new graph" },
  { key: "mrcaRegions", job: "mrca", inversions: false, note: "a pair, as the mean of ten" },
];
const SIMULATIONS = {
  simulateTrees: ["-m", "1e-8"],
  simulateGraph: ["--inversion-rate", "1e-10", "--duplication-rate", "1e-10", "--deletion-rate", "1e-10"],
};

const beside = (file: string) => fileURLToPath(new URL(`gig/${file}`, import.meta.url));

export const run: Suite = async function* (context) {
  const python = findPeer(context, {
    name: "giglib",
    variable: "GIGLIB_PYTHON",
    program: "python3",
    versionArguments: ["-c", "import giglib, tskit; print(giglib.__version__, 'with tskit', tskit.__version__)"],
  });
  for (const job of JOBS.filter(({ key }) => context.wants(key))) yield* onGraphs(context, job, python);
  for (const [key, flags] of Object.entries(SIMULATIONS))
    if (context.wants(key)) yield* simulations(context, key, flags);
};

async function* onGraphs(
  context: BenchContext,
  { key, job, inversions, note }: (typeof JOBS)[number],
  python: string | undefined,
): AsyncGenerator<JobResult> {
  const measure = async (shape: Shape, repeats: number, peer?: string) => {
    const { file, size } = writeGraph(context.scratch, shape);
    const answers = new Set<string>();
    const contender = (command: string[], count: number) => async (): Promise<Measurement> => {
      const { stdout } = await measureProcess([...command, job, String(count), file]);
      const { seconds, peakMb, answer }: JobReport = JSON.parse(stdout);
      answers.add(answer.join());
      return { seconds: median(seconds), peakMb };
    };
    const measured = await inTurn(
      context.runs,
      contender([process.execPath, ...process.execArgv, beside("ours.ts")], repeats),
      peer ? contender([peer, beside("peer.py")], Math.min(repeats, PEER_REPEATS)) : undefined,
    );
    if (answers.size > 1) throw new Error(`${key}: haplokit and giglib disagree:\n${[...answers].join("\n")}`);
    return { ...measured, note: size };
  };

  const shape = { genomes: Math.ceil(GENOMES * context.scale), generations: GENERATIONS, inversions };
  const base = await measure(shape, REPEATS, python);
  yield { ...base, key, target: TARGET, note: `${note}; ${base.note}` };
  yield { ...(await measure(shape, 1, python)), key: `${key}FirstCall`, note: "the same, the first time in a process" };
  for (const [name, larger] of Object.entries({
    Wider: { ...shape, genomes: 10 * shape.genomes },
    Deeper: { ...shape, generations: 10 * GENERATIONS },
  })) {
    const { ours, note: size } = await measure(larger, REPEATS);
    yield { key: key + name, ours, note: `${(ours.seconds / base.ours.seconds).toFixed(1)} times as long; ${size}` };
  }
}

/** Whole processes. The shorter run is long enough for the genealogy, and Node's heap, to reach a steady size. */
async function* simulations(context: BenchContext, key: string, flags: string[]): AsyncGenerator<JobResult> {
  const size = Math.ceil(100 * context.scale);
  const command = [...HAPLOKIT, "simulate", "-N", String(size), "-L", "1e7", "-r", "1e-8", "--seed", "1", ...flags];
  for (const [suffix, generations] of Object.entries({ "": 100 * size, Longer: 400 * size })) {
    const output = ["-g", String(generations), "-o", path.join(context.scratch, key)];
    const { ours } = await inTurn(context.runs, () => measureProcess([...command, ...output]));
    yield { key: key + suffix, ours, note: `${size} diploids, 10 cM, ${generations} generations` };
  }
}
