// With --data, DIR holds Pango's alias_key.json and lineage_notes.txt.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import path from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { BenchContext, JobResult } from "../suite.ts";
import { type Inputs, prepareInputs, writeTable } from "./lineages/inputs.ts";

const beside = (file: string) => fileURLToPath(new URL(`lineages/${file}`, import.meta.url));
const OURS = [process.execPath, ...process.execArgv, beside("ours.ts")];
const PEER = beside("peer.py");
const TABLE_ROWS = 10_000_000;
const TABLE_LIMIT_MB = 200;

export async function* run(context: BenchContext): AsyncIterable<JobResult> {
  const python = (name: string) =>
    findPeer(context, {
      name,
      variable: "LINEAGE_PYTHON",
      program: "python3",
      versionArguments: [PEER, "version", name],
    });
  const [cladecombiner, aliasor] = [python("cladecombiner"), python("pango_aliasor")];
  const inputs = await prepareInputs(context);

  if (context.wants("aggregate")) {
    const note = `tree of ${inputs.lineages.length} lineages and ${inputs.targets.length} targets; cladecombiner: aggregation alone`;
    yield { ...(await compareCalls("aggregate", inputs, context, cladecombiner)), target: 20, note };
  }
  if (context.wants("names")) {
    const note = `${inputs.nameCount} names of ${inputs.lineages.length} lineages, expanded and compressed; pango_aliasor`;
    yield { ...(await compareCalls("names", inputs, context, aliasor)), target: 1, note };
  }
  if (context.wants("table")) yield await compareTables(inputs, context, aliasor);
}

/** Each side runs once in a new process, and times its own work, so neither start-up nor a warm JIT counts. */
async function compareCalls(key: string, inputs: Inputs, { runs }: BenchContext, python?: string): Promise<JobResult> {
  const digests = new Set<string>();
  const contender = (program: string[]) => async () => {
    const { stdout, peakMb } = await measureProcess([...program, key, inputs.jobFile]);
    const { seconds, digest } = JSON.parse(stdout);
    digests.add(digest);
    return { seconds, peakMb };
  };
  const result = await inTurn(runs, contender(OURS), python ? contender([python, PEER]) : undefined);
  if (digests.size !== 1) throw new Error(`haplokit and its peer disagree on ${key}`);
  return { key, ...result };
}

async function compareTables(
  inputs: Inputs,
  { scratch, runs, scale }: BenchContext,
  python?: string,
): Promise<JobResult> {
  const [table, ours, theirs] = ["table.csv", "ours.csv", "peer.csv"].map((name) => path.join(scratch, name));
  const rows = Math.ceil(TABLE_ROWS * scale);
  await writeTable(table, inputs.lineages, rows);
  const options = ["--targets", inputs.targets.join(","), "--alias-key", inputs.aliasKey, "-o", ours];
  const result = await inTurn(
    runs,
    () => measureProcess([...HAPLOKIT, "lineage", "aggregate", table, ...options]),
    python ? () => measureProcess([python, PEER, "table", inputs.jobFile, table, theirs]) : undefined,
  );
  if (python && (await digestOf(ours)) !== (await digestOf(theirs)))
    throw new Error("haplokit and Python disagree on the table");
  return {
    key: "table",
    ...result,
    note: `${rows} rows, to stay under ${TABLE_LIMIT_MB} MB; Python's csv with pango_aliasor`,
  };
}

async function digestOf(file: string): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(file), hash);
  return hash.digest("hex");
}
