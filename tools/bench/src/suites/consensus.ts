import path from "node:path";
import { alignToReference } from "@haplokit/consensus";
import { loadSchemes } from "@haplokit/consensus/node";
import { inTurn } from "../measure.ts";
import { findPeer } from "../peers.ts";
import type { BenchContext, JobResult, Suite } from "../suite.ts";
import { type Contender, haplokit, ivar, runAll, viridian } from "./consensus/contenders.ts";
import { realSamples, type SampleSet, simulatedSamples } from "./consensus/samples.ts";

/** Viridian 1.5.1 on the four real samples. It needs racon and MUMmer, so it is seldom at hand. */
const VIRIDIAN_RECORDED_SECONDS = 81;
const MEMORY_PAIRS = 2_000_000;

export const run: Suite = async function* (context) {
  if (context.wants("viridian") || context.wants("ivar")) yield* againstPeers(context);
  for (const [key, fragmented] of Object.entries({ memory: false, "memory-fragmented": true })) {
    if (context.wants(key)) yield await memory(key, fragmented, context);
  }
};

async function* againstPeers(context: BenchContext): AsyncIterable<JobResult> {
  const set =
    realSamples(context) ??
    simulatedSamples(path.join(context.scratch, "simulated"), [
      { tech: "illumina", scheme: "short", count: 33_000 * context.scale, fragmented: true, readLength: 150 },
      { tech: "illumina", scheme: "short", count: 21_000 * context.scale },
      { tech: "ont", scheme: "short", count: 4800 * context.scale },
      { tech: "ont", scheme: "long", count: 3700 * context.scale },
    ]);
  const shared = await loadSchemes({ schemeDir: set.schemeDir });
  const inputs = `CPU seconds, four ${set.truth ? "simulated" : "real"} samples`;
  const race = async (key: string, target: number, peer: Contender | undefined): Promise<JobResult> => {
    const [ours, theirs]: string[][] = [[], []];
    const times = await inTurn(
      context.runs,
      timer(haplokit(set.schemeDir), set, context, ours),
      peer && timer(peer, set, context, theirs),
    );
    return {
      key,
      target,
      ...times,
      note: peer ? `${inputs}; ${agreement(ours, theirs, shared.reference.sequence)}` : inputs,
    };
  };
  const find = (name: string, ...versionArguments: string[]) =>
    findPeer(context, { name, variable: name.toUpperCase(), program: name, versionArguments });

  if (context.wants("viridian")) {
    // Viridian has its own copies of the real schemes, and none of the made-up ones.
    const program = set.truth ? undefined : find("viridian", "--version");
    const result = await race("viridian", 10, program ? viridian(program) : undefined);
    const recorded = {
      peer: { seconds: VIRIDIAN_RECORDED_SECONDS },
      note: `${inputs}; Viridian was NOT run: its time is a recorded one`,
    };
    yield program || set.truth ? result : { ...result, ...recorded };
  }
  if (context.wants("ivar")) {
    const programs = [find("minimap2", "--version"), find("samtools", "--version"), find("ivar", "version")].filter(
      (program) => program !== undefined,
    );
    yield await race("ivar", 2.5, programs.length === 3 ? ivar(programs, shared) : undefined);
  }
}

const timer =
  (contender: Contender, { samples }: SampleSet, { scratch }: BenchContext, results: string[]) =>
  () =>
    runAll(contender, samples, path.join(scratch, "run"), results);

async function memory(key: string, fragmented: boolean, context: BenchContext): Promise<JobResult> {
  const count = Math.round(MEMORY_PAIRS * context.scale);
  const recipe = { tech: "illumina", scheme: "short", count, fragmented, readLength: fragmented ? 150 : 250 } as const;
  const set = simulatedSamples(path.join(context.scratch, key), [recipe]);
  const results: string[] = [];
  const ours = await timer(haplokit(set.schemeDir), set, context, results)();
  if (!set.truth?.includes(results[0].replace(/^N+|N+$/g, "")))
    throw new Error(`${key}: the consensus is not the genome`);
  return { key, ours, note: `${count} simulated pairs, to stay under 500 MB; the consensus is the genome` };
}

/** A peer that votes with Nanopore's errors gets a few bases wrong, so a few may differ. */
const MAX_DIFFERENCE = 2e-4;

/** Throws unless the two call nearly the same positions, and the same bases there. */
function agreement(ours: string[], theirs: string[], reference: string): string {
  let [same, different, onlyTheirs] = [0, 0, 0];
  ours.forEach((consensus, index) => {
    const [a, b] = [consensus, theirs[index]].map((sequence) => calledBases(sequence, reference));
    for (const [position, base] of b) {
      if (!a.has(position)) onlyTheirs++;
      else if (a.get(position) === base) same++;
      else different++;
    }
  });
  const summary = `${same} bases agree, ${different} differ, ${onlyTheirs} only the peer calls`;
  if (different > MAX_DIFFERENCE * same || onlyTheirs > 0.02 * same)
    throw new Error(`the consensuses disagree: ${summary}`);
  return summary;
}

function calledBases(consensus: string, reference: string): Map<number, string> {
  const { sequence, offsets, left, right } = alignToReference(consensus, reference);
  const called = new Map<number, string>();
  for (let position = left; position < right; position++) {
    const base = sequence[offsets[position]];
    if (offsets[position + 1] > offsets[position] && "ACGT".includes(base)) called.set(position, base);
  }
  return called;
}
