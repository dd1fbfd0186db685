import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { median } from "@haplokit/core/internal/collections";
import type { Measurement } from "./suite.ts";

export const HAPLOKIT = [
  process.execPath,
  fileURLToPath(new URL("../../../packages/haplokit/bin/haplokit.js", import.meta.url)),
];

/** Where real inputs are looked for, unless `--data` names a folder. */
export const CORPUS =
  process.env.HAPLOKIT_CORPUS || fileURLToPath(new URL("../../../../shared/corpus", import.meta.url));

/** Goes before a command, to pin it to one core where the system can. */
export const ONE_CORE = spawnSync("taskset", ["-c", "0", "true"]).status === 0 ? ["taskset", "-c", "0"] : [];

const POLL_MS = 25;

/** Times a whole process. Its peak memory is the sum of its own and its children's, read from Linux's /proc. */
export async function measureProcess(
  [program, ...args]: string[],
  cwd?: string,
): Promise<Measurement & { stdout: string }> {
  const started = performance.now();
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text: string) => {
      output[stream] += text;
    });
  }
  const peaksKb = new Map<number, number>();
  const poll = setInterval(() => child.pid && recordPeaks(child.pid, peaksKb), POLL_MS);
  const [status] = await once(child, "close").finally(() => clearInterval(poll));
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${output.stderr}`);
  const peakMb = peaksKb.size > 0 ? ([...peaksKb.values()].reduce((a, b) => a + b) * 1024) / 1e6 : undefined;
  return { seconds, peakMb, stdout: output.stdout };
}

function recordPeaks(pid: number, peaksKb: Map<number, number>): void {
  try {
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"));
    if (peak) peaksKb.set(pid, Number(peak[1]));
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
    for (const child of children) recordPeaks(Number(child), peaksKb);
  } catch {
    // The process has just ended, or this system has no /proc.
  }
}

/** Times work inside this process. */
export async function measureCall(work: () => unknown): Promise<Measurement> {
  const started = performance.now();
  await work();
  return { seconds: (performance.now() - started) / 1000 };
}

/** The median time and the highest peak. */
export function summarise(runs: Measurement[]): Measurement {
  const peaks = runs.flatMap(({ peakMb }) => peakMb ?? []);
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    peakMb: peaks.length > 0 ? Math.max(...peaks) : undefined,
  };
}

type Contender = () => Promise<Measurement>;

/** Runs the two in turn, so that a drift in the machine's speed falls on both. */
export async function inTurn(
  runs: number,
  ours: Contender,
  peer?: Contender,
): Promise<{ ours: Measurement; peer?: Measurement }> {
  const [ourRuns, peerRuns]: Measurement[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    ourRuns.push(await ours());
    if (peer) peerRuns.push(await peer());
  }
  return { ours: summarise(ourRuns), peer: peer && summarise(peerRuns) };
}
