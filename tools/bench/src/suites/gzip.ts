// gzip beside Node's zlib. `--data DIR` takes the first FASTQ file there in place of made-up reads.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { openInput, readBytes } from "@haplokit/io";
import { createCompressor } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";
import { inTurn, measureCall } from "../measure.ts";
import type { BenchContext, JobResult } from "../suite.ts";
import { madeUpReads } from "./gzip/made-up-reads.ts";
import { recompressWithHaplokit, recompressWithZlib } from "./gzip/recompress.ts";

const BLOCK_BYTES = 1 << 19;

export async function* run(context: BenchContext): AsyncGenerator<JobResult> {
  context.reportVersion("zlib", process.versions.zlib);
  const reads = context.data ? await firstFastq(context.data) : madeUpReads(Math.ceil(100_000 * context.scale));
  for (const level of [1, 6]) {
    if (context.wants(`deflate-${level}`)) yield await deflate(context, reads, level);
    if (context.wants(`inflate-${level}`)) yield await inflate(context, reads, level);
  }
  if (context.wants("file-to-file")) yield await fileToFile(context, "file-to-file", reads);
  if (context.wants("ten-reads")) yield await fileToFile(context, "ten-reads", madeUpReads(10));
}

function firstFastq(folder: string): Promise<Uint8Array> {
  const name = readdirSync(folder).find((file) => /\.f(ast)?q(\.gz)?$/.test(file));
  if (!name) throw new Error(`${folder} holds no FASTQ file`);
  return readBytes(fileSource(path.join(folder, name)));
}

function expectSame(result: Uint8Array, reads: Uint8Array): void {
  if (Buffer.compare(result, reads) !== 0) throw new Error("haplokit and zlib disagree");
}

function speeds(reads: Uint8Array, { ours, peer }: Omit<JobResult, "key">): string {
  return `${[ours, peer].map((side) => side && (reads.length / side.seconds / 1e6).toFixed(0)).join(" against ")} MB/s`;
}

async function deflate({ runs }: BenchContext, reads: Uint8Array, level: number): Promise<JobResult> {
  const compress = await createCompressor("gzip", level);
  const blocks = Array.from({ length: Math.ceil(reads.length / BLOCK_BYTES) }, (_, i) =>
    reads.subarray(i * BLOCK_BYTES, (i + 1) * BLOCK_BYTES),
  );
  const members = [];
  for (const block of blocks) members.push((await compress(block)).slice());
  const stored = Buffer.concat(members);
  expectSame(gunzipSync(stored), reads);

  let peerBytes = 0;
  const times = await inTurn(
    runs,
    () =>
      measureCall(async () => {
        for (const block of blocks) await compress(block);
      }),
    () =>
      measureCall(() => {
        peerBytes = blocks.reduce((sum, block) => sum + gzipSync(block, { level, chunkSize: BLOCK_BYTES }).length, 0);
      }),
  );
  const note = `${speeds(reads, times)}, ${(stored.length / peerBytes).toFixed(2)} of zlib's size`;
  return { key: `deflate-${level}`, ...times, note };
}

async function inflate({ runs }: BenchContext, reads: Uint8Array, level: number): Promise<JobResult> {
  const stored = gzipSync(reads, { level });
  expectSame(await readBytes(stored), reads);
  const target = new Uint8Array(BLOCK_BYTES);
  const times = await inTurn(
    runs,
    () =>
      measureCall(async () => {
        for (const reader = await openInput(stored); (await reader.read(target)) > 0; );
      }),
    () => measureCall(() => gunzipSync(stored, { chunkSize: BLOCK_BYTES })),
  );
  return { key: `inflate-${level}`, ...times, note: speeds(reads, times) };
}

async function fileToFile({ runs, scratch }: BenchContext, key: string, reads: Uint8Array): Promise<JobResult> {
  const [input, ours, theirs] = ["in", "ours", "theirs"].map((name) => path.join(scratch, `${name}.gz`));
  writeFileSync(input, gzipSync(reads, { level: 1 }));
  const times = await inTurn(
    runs,
    () => recompressWithHaplokit(input, ours),
    () => recompressWithZlib(input, theirs),
  );
  expectSame(gunzipSync(readFileSync(ours)), reads);
  return { key, ...times, note: "a whole process, gzip to gzip at level 1" };
}
