// Each job runs in a process of its own, which times the job alone and reports its peak memory.
import { fileURLToPath } from "node:url";
import { median } from "@haplokit/core/internal/collections";
import { inTurn, measureProcess } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { Measurement, Suite } from "../suite.ts";
import { type JobReport, makeInputs } from "./recmap/inputs.ts";

// A new matrix mostly times the system's page faults, which numpy can cut by asking Linux for huge pages.
const JOBS = [
  { key: "read", job: "read", repeats: 25, target: 1, note: "gzipped HapMap file to a map" },
  { key: "readFirstCall", job: "read", repeats: 1, note: "the same, the first time in a process" },
  { key: "positions", job: "positions", target: 1, note: "unsorted positions to Morgans" },
  { key: "matrix", job: "matrix", target: 1, note: "Haldane's function and a floor, into new memory; numpy in place" },
  { key: "matrixPlainNumpy", job: "matrixPlain", target: 1, note: "the same, beside numpy as one expression" },
  { key: "matrixFirstCall", job: "matrix", repeats: 1, note: "matrix, the first time in a process" },
  { key: "matrixReused", job: "matrixReused", target: 1, note: "the same, into memory given as out" },
  { key: "matrixRows", job: "matrixRows", target: 1, note: "the same, a row at a time" },
];
/** The median of these calls is the time of one run. */
const REPEATS = 7;

const beside = (file: string) => fileURLToPath(new URL(`recmap/${file}`, import.meta.url));

export const run: Suite = async function* (context) {
  const python = findPeer(context, {
    name: "tskit",
    variable: "TSKIT_PYTHON",
    program: "python3",
    versionArguments: ["-c", "import tskit, numpy; print(tskit.__version__, 'with numpy', numpy.__version__)"],
  });
  const inputs = await makeInputs(context);
  for (const { key, job, repeats = REPEATS, target, note } of JOBS.filter(({ key }) => context.wants(key))) {
    const answers: number[][] = [];
    const contender = (command: string[]) => async (): Promise<Measurement> => {
      const { stdout } = await measureProcess([...command, job, String(repeats), ...inputs]);
      const { seconds, peakMb, answer }: JobReport = JSON.parse(stdout);
      answers.push(answer);
      return { seconds: median(seconds), peakMb };
    };
    const ours = contender([process.execPath, ...process.execArgv, beside("ours.ts")]);
    const measured = await inTurn(context.runs, ours, python ? contender([python, beside("peer.py")]) : undefined);
    for (const answer of answers) checkAgreement(key, answers[0], answer);
    yield { key, target, note, ...measured };
  }
};

function checkAgreement(key: string, ours: number[], theirs: number[]): void {
  const wrong = ours.findIndex((value, i) => !(Math.abs(value - theirs[i]) <= 1e-12 + 1e-9 * Math.abs(value)));
  if (wrong >= 0) throw new Error(`${key}: haplokit gives ${ours[wrong]} where tskit gives ${theirs[wrong]}`);
  if (ours.length !== theirs.length) throw new Error(`${key}: haplokit and tskit give answers of different sizes`);
}
