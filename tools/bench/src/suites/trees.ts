import { statSync } from "node:fs";
import { findPeer } from "../peers.ts";
import type { Suite } from "../suite.ts";
import { growthInputs, type Inputs, mainInputs } from "./trees/inputs.ts";
import { JOBS } from "./trees/jobs.ts";
import { ownStatus } from "./trees/peak-memory.ts";
import { compare, loadMemory, secondsOf } from "./trees/processes.ts";
import { topologyResults } from "./trees/topology-results.ts";

/** A larger input also falls out of the processor's caches, and tskit's growth shows what that alone costs. */
async function growthNote(key: string, [small, large]: Inputs[], runs: number, python?: string): Promise<string> {
  const [before, after] = [await secondsOf(key, small, runs, python), await secondsOf(key, large, runs, python)];
  const [ours, peer = "-"] = after.map((seconds, side) => `${(seconds / before[side]).toFixed(1)}x`);
  const edges = large.numEdges / small.numEdges;
  const allowed = (edges * Math.log(large.numEdges)) / Math.log(small.numEdges);
  return `${ours} the CPU time at ${edges.toFixed(1)}x the edges (n log n: ${allowed.toFixed(1)}x; tskit: ${peer})`;
}

function memoryNote({ file }: Inputs): string {
  const [aboveIdle, size] = [loadMemory(file), statSync(file).size / 1e6];
  return `${aboveIdle.toFixed(1)} MB above an idle Node, ${(aboveIdle / size).toFixed(2)}x the file`;
}

export const run: Suite = async function* (context) {
  const python = findPeer(context, {
    name: "tskit",
    variable: "TSKIT_PYTHON",
    program: "python3",
    versionArguments: ["-c", "import tskit; print(tskit.__version__)"],
  });
  const inputs = await mainInputs(context);
  const growth = await growthInputs(context);
  context.reportVersion("input", inputs.description);
  for (const [key, { target, skipGrowth }] of Object.entries(JOBS)) {
    if (!context.wants(key)) continue;
    const { firstSeconds, cpuRatio, ours, peer } = await compare(key, inputs, context.runs, python);
    const notes = [
      ...(cpuRatio ? [`${cpuRatio.toFixed(2)} by CPU time`] : []),
      `first run ${firstSeconds.toPrecision(2)} s`,
      ...(skipGrowth ? [] : [await growthNote(key, growth, context.runs, python)]),
      ...(key === "load" && ownStatus() ? [memoryNote(inputs)] : []),
    ];
    yield { key, ours, peer, target, note: notes.join("; ") };
  }
  yield* topologyResults(context, python);
};
