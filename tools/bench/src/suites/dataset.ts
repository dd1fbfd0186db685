// Each job runs in a process of its own, which times the job alone, from opening the store.
import { rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { BenchContext, JobResult, Measurement, Suite } from "../suite.ts";
import { type JobReport, storeToRead, writeGenomes } from "./dataset/inputs.ts";

const READS = [
  { key: "alignments", note: "every alignment, one at a time" },
  { key: "variants", note: "every variant, one at a time" },
];
const IMPORT_SIZES = [10_000, 20_000, 40_000];
const MAX_IMPORT_MB = 1000;

const beside = (file: string) => fileURLToPath(new URL(`dataset/${file}`, import.meta.url));

async function report(command: string[]): Promise<JobReport> {
  const { stdout, peakMb } = await measureProcess(command);
  return { ...JSON.parse(stdout), peakMb };
}

function checkAgreement(key: string, answers: unknown[]): void {
  if (new Set(answers.map(String)).size > 1) throw new Error(`${key}: haplokit and zarr give different genotypes`);
}

export const run: Suite = async function* (context) {
  const python = findPeer(context, {
    name: "zarr",
    variable: "ZARR_PYTHON",
    program: "python3",
    versionArguments: ["-c", "import zarr; assert zarr.__version__ < '3'; print(zarr.__version__)"],
  });
  const reads = READS.filter(({ key }) => context.wants(key));
  const store = reads.length > 0 ? await storeToRead(context) : "";
  for (const { key, note } of reads) {
    const answers: number[] = [];
    const contender = (command: string[]) => async (): Promise<Measurement> => {
      const { answer, ...measurement } = await report([...command, key, store]);
      answers.push(answer);
      return measurement;
    };
    const ours = contender([process.execPath, ...process.execArgv, beside("ours.ts")]);
    const measured = await inTurn(context.runs, ours, python ? contender([python, beside("peer.py")]) : undefined);
    checkAgreement(key, answers);
    yield { key, target: 1, note, ...measured };
  }
  for (const size of IMPORT_SIZES) {
    if (context.wants(`import${size}`)) yield await measureImport(context, size, python);
  }
};

/** The whole command, with metadata. zarr then reads the store back. */
async function measureImport(context: BenchContext, size: number, python?: string): Promise<JobResult> {
  const key = `import${size}`;
  const count = Math.ceil(size * context.scale);
  const { fasta, table, answer } = await writeGenomes(context.scratch, count);
  const store = path.join(context.scratch, "imported.vcz");
  const { ours } = await inTurn(context.runs, () => {
    rmSync(store, { recursive: true, force: true });
    return measureProcess([...HAPLOKIT, "dataset", "import", fasta, "--metadata", table, "-o", store]);
  });
  if (python) checkAgreement(key, [answer, (await report([python, beside("peer.py"), "alignments", store])).answer]);
  const memory = `${(ours.peakMb ?? 0) < MAX_IMPORT_MB ? "within" : "OVER"} ${MAX_IMPORT_MB} MB`;
  return { key, ours, note: `gzipped FASTA: ${((1000 * ours.seconds) / count).toFixed(2)} ms a genome, ${memory}` };
}
