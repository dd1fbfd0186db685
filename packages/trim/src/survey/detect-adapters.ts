import { invalidOption, option, wording } from "@haplokit/core/internal";
import { Heap } from "@haplokit/core/internal/kernel";
import type { ReadsInput, ReadsOptions } from "@haplokit/reads";
import { isPaired, readBatchesInto } from "@haplokit/reads/internal/chunks";
import { checkOptions } from "../option-keys.ts";
import { BestMatch, Matches, NO_MATCH, noMatches } from "../search/matches.ts";
import { adapterSearcher } from "../search/searchers.ts";
import { Windows } from "../search/windows.ts";
import { KIT_ADAPTERS, MIN_MATCH_LENGTH } from "./kits.ts";
import { probe } from "./probe.ts";
import { ReadThrough } from "./read-through.ts";

export interface DetectOptions extends ReadsOptions {
  /** How many first reads or pairs to look at, 200,000 by default. */
  maxReads?: number;
}

/** It can be given to a trimmer as it is. */
export interface DetectedAdapter {
  type: "back" | "front";
  sequence: string;
  /** Null for one that is known only from mates that overlap. */
  kit: string | null;
  /** How many of the reads looked at showed it. */
  reads: number;
}

export interface AdapterDetection {
  /** How many reads or pairs were looked at. */
  reads: number;
  /** The commonest first. */
  read1: DetectedAdapter[];
  /** Null for single reads, like `readThroughPairs`. */
  read2: DetectedAdapter[] | null;
  /** The pairs whose insert is shorter than their reads. */
  readThroughPairs: number | null;
}

/** A kit's two adapters start alike. Counting with ties going either way shows the reads that tell them apart. */
interface Tally {
  expectedFirst: number;
  expectedLast: number;
}

const ERROR_RATE = 0.1;
const MIN_READS = 3;
const MIN_SHARE = 1e-4;
/** Sequencing errors give a look-alike of the true adapter a few of its reads. */
const MIN_SHARE_OF_LEADER = 0.05;

/** Finds which adapters the reads have: those of known kits, and in pairs any that the mates read through into. */
export async function detectAdapters(input: ReadsInput, options: DetectOptions = {}): Promise<AdapterDetection> {
  const { maxReads = 200_000 } = checkOptions("detectAdapters", options);
  if (!(maxReads >= 1 && Math.floor(maxReads) === maxReads))
    throw invalidOption(wording`${option("maxReads")} must be a whole number from 1, not ${maxReads}`);
  const heap = new Heap();
  const searchers = KIT_ADAPTERS.map(({ type, sequence }, id) =>
    adapterSearcher(heap, { name: "", parts: [probe(type, sequence, ERROR_RATE)] }, id),
  );
  const counts = [0, 1].map(() => KIT_ADAPTERS.map((): Tally => ({ expectedFirst: 0, expectedLast: 0 })));
  const readThrough = new ReadThrough();
  const matches = new Matches();
  let reads = 0;

  for await (const mates of readBatchesInto(heap, input, options)) {
    const count = Math.min(mates[0].count, maxReads - reads);
    for (const [mate, batch] of mates.entries()) {
      const windows = Windows.of(batch, (read) => read < count);
      const tally = (candidates: number[], key: keyof Tally) => {
        matches.clear();
        const best = new BestMatch(matches, noMatches(batch.count));
        for (const id of candidates) searchers[id](windows, best);
        for (const match of best.match) if (match !== NO_MATCH) counts[mate][matches.adapter(match)][key]++;
      };
      for (const candidates of adaptersByEnd(mate)) {
        tally(candidates, "expectedFirst");
        tally(candidates.toReversed(), "expectedLast");
      }
    }
    if (mates.length === 2) readThrough.add(mates[0], mates[1], count);
    reads += count;
    if (reads >= maxReads) break;
  }

  const [read1, read2] = counts.map((ofMate, mate) => withReadThrough(wellSupported(ofMate, reads), readThrough, mate));
  return isPaired(input)
    ? { reads, read1, read2, readThroughPairs: readThrough.pairs }
    : { reads, read1, read2: null, readThroughPairs: null };
}

/** The adapters of each end, with those expected in this mate first. */
function adaptersByEnd(mate: number): number[][] {
  const isOtherMates = (id: number) => Number(KIT_ADAPTERS[id].mate === 1 - mate);
  const ids = [...KIT_ADAPTERS.keys()].sort((a, b) => isOtherMates(a) - isOtherMates(b));
  return ["back", "front"].map((type) => ids.filter((id) => KIT_ADAPTERS[id].type === type));
}

function wellSupported(tallies: Tally[], reads: number): DetectedAdapter[] {
  const decisive = tallies.map(({ expectedFirst, expectedLast }) => Math.min(expectedFirst, expectedLast));
  const evidence = Math.max(...decisive) >= MIN_READS ? decisive : tallies.map(({ expectedFirst }) => expectedFirst);
  const found = KIT_ADAPTERS.flatMap(({ type, sequence, kit }, id) => {
    const leader = Math.max(...evidence.filter((_, other) => KIT_ADAPTERS[other].type === type));
    const isEnough = evidence[id] >= Math.max(MIN_READS, MIN_SHARE * reads, MIN_SHARE_OF_LEADER * leader);
    return isEnough
      ? { type, sequence, kit, reads: Math.max(tallies[id].expectedFirst, tallies[id].expectedLast) }
      : [];
  });
  return found.sort((a, b) => b.reads - a.reads);
}

function withReadThrough(known: DetectedAdapter[], readThrough: ReadThrough, mate: number): DetectedAdapter[] {
  const sequence = readThrough.consensus(mate);
  if (!sequence || known.some((adapter) => adapter.sequence.startsWith(sequence.slice(0, MIN_MATCH_LENGTH))))
    return known;
  return [{ type: "back", sequence, kit: null, reads: readThrough.pairs }, ...known];
}
