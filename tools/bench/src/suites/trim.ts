import { createHash } from "node:crypto";
import { appendFileSync, createReadStream, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { createGunzip } from "node:zlib";
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { BenchContext, JobResult, Measurement, Suite } from "../suite.ts";
import { writePairs } from "./trim/inputs.ts";
import { jobs, PAIRED_FLAGS, pairedInputs } from "./trim/jobs.ts";

export const run: Suite = async function* (context) {
  const cutadapt = findPeer(context, {
    name: "cutadapt",
    variable: "CUTADAPT",
    program: "cutadapt",
    versionArguments: ["--version"],
  });
  const fastp = findPeer(context, {
    name: "fastp",
    variable: "FASTP",
    program: "fastp",
    versionArguments: ["--version"],
  });
  const [ourFolder, peerFolder] = ["ours", "peer"].map((name) => path.join(context.scratch, name));

  for (const { key, target, prepare } of jobs(context)) {
    const wantsFastp = fastp && context.wants(`fastp-${key}`);
    if (!context.wants(key) && !wantsFastp) continue;
    const args = await prepare();
    const ours = inEmptyFolder([...HAPLOKIT, "trim", ...args.trim], ourFolder);
    if (context.wants(key)) {
      const times = await inTurn(
        context.runs,
        ours,
        cutadapt ? inEmptyFolder([cutadapt, ...args.trim], peerFolder) : undefined,
      );
      yield { key, target, ...times, note: cutadapt && (await compareOutputs(key, ourFolder, peerFolder)) };
    }
    if (wantsFastp && args.fastp) {
      const times = await inTurn(context.runs, ours, inEmptyFolder([fastp, ...args.fastp], peerFolder));
      yield { key: `fastp-${key}`, ...times, note: "fastp trims by other rules, so the outputs are not compared" };
    }
  }
  if (context.wants("memory")) yield* memoryAtTwoSizes(context);
  if (context.wants("ten-reads")) yield await startUp(context, ourFolder);
};

function inEmptyFolder(command: string[], folder: string): () => Promise<Measurement> {
  return () => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    return measureProcess(command, folder);
  };
}

/** Throws unless the two folders hold the same files, once decompressed. */
async function compareOutputs(key: string, ours: string, theirs: string): Promise<string> {
  const [a, b] = await Promise.all([ours, theirs].map(describeFolder));
  if (a.digest !== b.digest) throw new Error(`${key}: our output differs from cutadapt's`);
  return a.bytes === b.bytes ? "same output" : `same reads, in ${(a.bytes / b.bytes).toFixed(3)} times the bytes`;
}

async function describeFolder(folder: string): Promise<{ digest: string; bytes: number }> {
  const hash = createHash("sha1");
  let bytes = 0;
  for (const name of readdirSync(folder).sort()) {
    const stored = createReadStream(path.join(folder, name), { highWaterMark: 1 << 20 });
    hash.update(name);
    for await (const chunk of name.endsWith(".gz") ? stored.pipe(createGunzip({ chunkSize: 1 << 20 })) : stored)
      hash.update(chunk);
    bytes += statSync(path.join(folder, name)).size;
  }
  return { digest: hash.digest("hex"), bytes };
}

/** The gzip job at -j 2, on its input and on ten copies of it. */
async function* memoryAtTwoSizes(context: BenchContext): AsyncIterable<JobResult> {
  const once = await pairedInputs(context, ".gz");
  const tenfold = once.map((file, mate) => {
    const [larger, bytes] = [path.join(context.scratch, `tenfold_${mate}.fastq.gz`), readFileSync(file)];
    for (let copy = 0; copy < 10; copy++) appendFileSync(larger, bytes);
    return larger;
  });
  for (const [key, inputs] of Object.entries({ "memory-1x": once, "memory-10x": tenfold })) {
    const command = [
      ...HAPLOKIT,
      "trim",
      "-j",
      "2",
      ...PAIRED_FLAGS,
      "-o",
      "1.fastq.gz",
      "-p",
      "2.fastq.gz",
      ...inputs,
    ];
    yield {
      key,
      ours: await inEmptyFolder(command, path.join(context.scratch, "memory"))(),
      note: "to stay under 250 MB",
    };
  }
}

async function startUp(context: BenchContext, folder: string): Promise<JobResult> {
  const inputs = [1, 2].map((mate) => path.join(context.scratch, `ten_${mate}.fastq`));
  writePairs(inputs, 10);
  const trim = inEmptyFolder(
    [...HAPLOKIT, "trim", ...PAIRED_FLAGS, "-o", "1.fastq", "-p", "2.fastq", ...inputs],
    folder,
  );
  const { ours, peer } = await inTurn(5 * context.runs, trim, () => measureProcess([process.execPath, "-e", "0"]));
  const extra = 1000 * (ours.seconds - (peer?.seconds ?? 0));
  return { key: "ten-reads", ours: { seconds: ours.seconds }, note: `${extra.toFixed(0)} ms more than node -e 0` };
}
