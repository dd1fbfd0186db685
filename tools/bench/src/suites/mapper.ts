// haplokit map beside minimap2, as whole processes from gzipped FASTQ. `--data DIR` takes the corpus's real runs.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import path from "node:path";
import { fileSource } from "@haplokit/io/node";
import { Flag, openAlignments } from "@haplokit/mapper";
import { HAPLOKIT, inTurn, measureProcess } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { Suite } from "../suite.ts";
import { madeUpSamples, realSamples } from "./mapper/samples.ts";

const MIN_AGREEMENT = 0.99;
const TOLERANCE_BASES = 5;

export const run: Suite = async function* (context) {
  const [minimap2, samtools] = ["minimap2", "samtools"].map((name) =>
    findPeer(context, { name, variable: name.toUpperCase(), program: name, versionArguments: ["--version"] }),
  );
  const [ourSam, peerSam, ourBam, peerBam] = ["ours.sam", "peer.sam", "ours.bam", "peer.bam"].map((name) =>
    path.join(context.scratch, name),
  );

  for (const { key, isLong, prepare } of context.data ? realSamples(context.data) : madeUpSamples(context)) {
    if (!context.wants(key) && !context.wants(`${key}-bam`)) continue;
    const { reference, reads } = prepare();
    const ours = (output: string) => () =>
      measureProcess([...HAPLOKIT, "map", "-x", isLong ? "long" : "short", reference, ...reads, "-o", output]);
    const peerArguments = ["-t1", "-ax", isLong ? "map-ont" : "sr", reference, ...reads];
    if (context.wants(key)) {
      const peer = minimap2 ? () => measureProcess([minimap2, "-o", peerSam, ...peerArguments]) : undefined;
      const times = await inTurn(context.runs, ours(ourSam), peer);
      yield { key, ...times, note: peer && (await agreement(key, ourSam, peerSam)) };
    }
    if (context.wants(`${key}-bam`)) {
      const script =
        'mapper=$1 samtools=$2 bam=$3; shift 3; "$mapper" "$@" | "$samtools" sort -l 1 -o "$bam" && "$samtools" index "$bam"';
      const peer =
        minimap2 && samtools
          ? () => measureProcess(["sh", "-c", script, "sh", minimap2, samtools, peerBam, ...peerArguments])
          : undefined;
      const times = await inTurn(context.runs, ours(ourBam), peer);
      yield { key: `${key}-bam`, ...times, note: samtools && checkIndex(samtools, ourBam, peerBam) };
    }
  }
};

/** Where each read's primary alignment starts, in the input's order, or NaN if it is unmapped. */
async function places(sam: string): Promise<number[]> {
  const found = [];
  for await (const { flags, contig, start } of await openAlignments(fileSource(sam))) {
    for (const [row, bits] of flags.entries()) {
      if (bits & (Flag.secondary | Flag.supplementary)) continue;
      found.push(
        bits & Flag.unmapped ? Number.NaN : (2 * contig[row] + (bits & Flag.reverse ? 1 : 0)) * 2 ** 32 + start[row],
      );
    }
  }
  return found;
}

async function agreement(key: string, ourSam: string, peerSam: string): Promise<string> {
  const [ours, theirs] = await Promise.all([ourSam, peerSam].map(places));
  const mapped = theirs.filter(Number.isFinite).length;
  const share = theirs.filter((place, read) => Math.abs(place - ours[read]) <= TOLERANCE_BASES).length / mapped;
  const note = `${(100 * share).toFixed(2)}% of minimap2's ${mapped} reads within ${TOLERANCE_BASES} bases`;
  if (!(share >= MIN_AGREEMENT)) throw new Error(`${key}: only ${note}`);
  return note;
}

/** Throws unless samtools indexes a copy of our BAM, and gets the same answers from that index as from ours. */
function checkIndex(samtools: string, bam: string, copy: string): string {
  const ask = (...args: string[]) => execFileSync(samtools, args, { encoding: "utf8" });
  copyFileSync(bam, copy);
  rmSync(`${copy}.bai`, { force: true });
  ask("quickcheck", bam);
  ask("index", copy);
  const [contig] = ask("idxstats", bam).split("\t");
  const regions = ["1-500", "16380-16390", "20000-29000"].map((range) => `${contig}:${range}`);
  const answers = (file: string) =>
    ask("idxstats", file) + regions.map((region) => ask("view", "-c", file, region)).join("");
  if (answers(bam) !== answers(copy)) throw new Error("samtools gets other answers from our index than from its own");
  return "sorted and indexed; samtools agrees";
}
