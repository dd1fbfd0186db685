// The modifier that finds adapters and acts on them.
import type { Heap } from "@haplokit/core/internal/kernel";
import type { ReadBatch } from "@haplokit/reads";
import type { Batch, Modifier } from "../batch.ts";
import { countMatches } from "../report/count-matches.ts";
import { searchersFor } from "../search/barcode-index.ts";
import { BestMatch, type Matches, NO_MATCH, noMatches } from "../search/matches.ts";
import { adapterSearcher, type Searcher } from "../search/searchers.ts";
import { Windows } from "../search/windows.ts";
import type { Settings } from "../settings.ts";
import { applyAction, upperCase } from "./actions.ts";
import { detach, exchange, otherStrand } from "./edit-reads.ts";

export function cutAdapters(heap: Heap, settings: Settings): Modifier {
  const { pairAdapters, revcomp, mates } = settings;
  const find = pairAdapters ? findAdapterPairs(heap, settings) : findBestAdapters(heap, settings);
  const action = pairAdapters && settings.action === "crop" ? "trim" : settings.action;

  return (batch) => {
    if (action === "lowercase") {
      for (const [i, { reads }] of batch.mates.entries()) {
        detach(reads, "sequenceStart");
        // Lower case will mark the adapters, so all that is searched must be upper case.
        if (!pairAdapters && (revcomp || mates[i].adapters.length > 0)) upperCase(reads);
      }
    }
    find(batch);
    for (const mate of batch.mates) {
      countMatches(mate, batch);
      applyAction(action, mate, batch.matches);
    }
  };
}

/** Gives the last match of each read. */
type Finder = (reads: ReadBatch, matches: Matches) => Int32Array;

/** Takes the best match, and then up to `times` - 1 more from what is left. */
function repeatedly(searchers: Searcher[], times: number): Finder {
  return (reads, matches) => {
    const last = noMatches(reads.count);
    let windows = Windows.of(reads);
    for (let round = 1; round <= times && windows.count > 0; round++) {
      const best = new BestMatch(matches, last);
      for (const search of searchers) search(windows, best);
      const rests = new Windows(round < times ? windows.count : 0);
      for (let read = 0; read < reads.count; read++) {
        const match = best.match[read];
        if (match === NO_MATCH) continue;
        last[read] = match;
        if (round < times) rests.add(read, matches.keptStart(match), matches.keptLength(match));
      }
      windows = rests;
    }
    return last;
  };
}

function findBestAdapters(heap: Heap, { mates, index, times, revcomp }: Settings): Modifier {
  const finders = mates.map(({ adapters }) => repeatedly(searchersFor(heap, adapters, index), times));
  return (batch) => {
    for (const [i, mate] of batch.mates.entries()) mate.lastMatch = finders[i](mate.reads, batch.matches);
    if (revcomp) turnWhereBetter(batch, finders);
  };
}

/** Tries each read's other strand, or each pair with its mates swapped, and keeps that where it scores higher. */
function turnWhereBetter({ mates, matches, turned, count, statistics }: Batch, finders: Finder[]): void {
  const [first, second] = mates;
  const others = second ? [second.reads, first.reads] : [otherStrand(first.reads)];
  const found = others.map((reads, i) => finders[i](reads, matches));
  for (let read = 0; read < count; read++) {
    let gain = 0;
    for (let i = 0; i < mates.length; i++)
      gain += matches.totalScore(found[i][read]) - matches.totalScore(mates[i].lastMatch[read]);
    if (gain <= 0) continue;
    for (let i = 0; i < mates.length; i++) mates[i].lastMatch[read] = found[i][read];
    turned[read] = 1;
    statistics.turned++;
  }
  exchange(first.reads, others[0], turned);
}

/** Takes the best pair of adapters of which both are found. */
function findAdapterPairs(heap: Heap, { mates }: Settings): Modifier {
  const [firsts, seconds] = mates.map(({ adapters }) =>
    adapters.map((adapter, id) => adapterSearcher(heap, adapter, id)),
  );
  return ({ mates: [first, second], matches, count }) => {
    const none = noMatches(count);
    const best = new BestMatch(matches, none);
    const firstWindows = Windows.of(first.reads);
    for (let id = 0; id < firsts.length; id++) {
      const [one, two] = [new BestMatch(matches, none), new BestMatch(matches, none)];
      firsts[id](firstWindows, one);
      const secondWindows = Windows.of(second.reads, (read) => one.match[read] !== NO_MATCH);
      seconds[id](secondWindows, two);
      for (const read of secondWindows.read.subarray(0, secondWindows.count)) {
        if (two.match[read] === NO_MATCH) continue;
        if (!best.offer(read, one.score[read] + two.score[read], one.errors[read] + two.errors[read])) continue;
        best.match[read] = one.match[read];
        second.lastMatch[read] = two.match[read];
      }
    }
    first.lastMatch = best.match;
  };
}
