import { execFileSync, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { median } from "@haplokit/core/internal/collections";
import { inTurn } from "../../measure.ts";
import type { Measurement } from "../../suite.ts";
import type { Inputs } from "./inputs.ts";
import { peakMbIn, STATUS_FILE } from "./peak-memory.ts";

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
const OUR_RUNNER = [process.execPath, ...process.execArgv, beside("runner.ts")];

/** A process that holds one job and times it from the inside. */
function start([program, ...args]: string[], key: string, { file, shuffled }: Inputs) {
  const child = spawn(program, [...args, key, file, shuffled], { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const cpuSeconds: number[] = [];
  const ask = async (request: "run" | "answer"): Promise<Measurement & { cpuSeconds: number; answer?: unknown }> => {
    child.stdin.write(`${request}\n`);
    const { value, done } = await lines.next();
    if (done) throw new Error(`${program} failed on ${key}`);
    const { status, ...report } = JSON.parse(value);
    if (request === "run") cpuSeconds.push(report.cpuSeconds);
    return { ...report, peakMb: status && peakMbIn(status) };
  };
  return { ask, cpuSeconds, stop: () => child.stdin.end() };
}

/** V8 takes a few runs of a short job to settle on its compiled code. */
const WARM_UP_RUNS = 4;
const SHORT_JOB_SECONDS = 1;

/** A first run of each gives the answers and the peak memory. Neither it nor the warm-up counts in the medians. */
export async function compare(key: string, inputs: Inputs, runs: number, python?: string) {
  const ours = start(OUR_RUNNER, key, inputs);
  const peer = python === undefined ? undefined : start([python, beside("peer.py")], key, inputs);
  try {
    const [first, peerFirst] = [await ours.ask(peer ? "answer" : "run"), await peer?.ask("answer")];
    if (peerFirst && peerFirst.answer !== first.answer) {
      throw new Error(`${key}: haplokit answers ${first.answer}, but tskit ${peerFirst.answer}`);
    }
    for (const [side, report] of [
      [ours, first],
      [peer, peerFirst],
    ] as const) {
      for (let run = 0; run < WARM_UP_RUNS && Number(report?.seconds) < SHORT_JOB_SECONDS; run++)
        await side?.ask("run");
    }
    const times = await inTurn(runs, () => ours.ask("run"), peer && (() => peer.ask("run")));
    return {
      ours: { ...times.ours, peakMb: first.peakMb },
      peer: times.peer && { ...times.peer, peakMb: peerFirst?.peakMb },
      firstSeconds: first.seconds,
      leastCpuSeconds: [ours, peer].flatMap((side) => (side ? Math.min(...side.cpuSeconds) : [])),
      cpuRatio: peer && median(peer.cpuSeconds.slice(-runs)) / median(ours.cpuSeconds.slice(-runs)),
    };
  } finally {
    ours.stop();
    peer?.stop();
  }
}

/** Our least CPU time of a run, which other work on the machine disturbs least, and then the peer's. */
export async function secondsOf(key: string, inputs: Inputs, runs: number, python?: string): Promise<number[]> {
  return (await compare(key, inputs, runs, python)).leastCpuSeconds;
}

/** The megabytes by which a plain Node that loads `file` peaks above one that does nothing. */
export function loadMemory(file: string): number {
  const peakOf = (script: string) => {
    const report = `${script}; console.log(process.getBuiltinModule("fs").readFileSync("${STATUS_FILE}", "utf8"))`;
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", report, file], { cwd: beside(".") });
    return peakMbIn(String(output));
  };
  return peakOf('await (await import("@haplokit/trees/node")).load(process.argv[1])') - peakOf("");
}
