import { isHaplokitError } from "@haplokit/core";
import { Heap } from "@haplokit/core/internal/kernel";
import type { ReadFormat } from "@haplokit/reads";
import { type Chunk, parseChunk } from "@haplokit/reads/internal/chunks";
import type { Batch, Modifier } from "./batch.ts";
import { type Filter, filtersFor } from "./filters.ts";
import { totalLength } from "./modifiers/edit-reads.ts";
import { modifiersFor } from "./modifiers/modifiers-for.ts";
import { emptyStatistics, type Statistics } from "./report/statistics.ts";
import { Matches, NO_MATCH, noMatches } from "./search/matches.ts";
import type { Settings } from "./settings.ts";
import { matchFilesFor } from "./sinks/match-files.ts";
import { createEncoder, type Encoder, type OutputChunk, packOutput } from "./sinks/output-chunk.ts";
import { NOWHERE, type OutputPlan } from "./sinks/output-plan.ts";
import { formatReads, type Segment } from "./sinks/read-files.ts";

/** All that a thread needs to build its pipeline. */
export interface Job {
  settings: Settings;
  plan: OutputPlan;
  paired: boolean;
  format: ReadFormat;
}

export const PASSED = -1;

/** Takes chunks through the modifiers, then the filters, then the sinks. Each thread has its own. */
export class Pipeline {
  readonly statistics: Statistics;
  readonly #plan: OutputPlan;
  readonly #heap = new Heap();
  readonly #matches = new Matches();
  readonly #modifiers: Modifier[];
  readonly #filters: Filter[];
  readonly #matchFiles: ((batch: Batch) => Segment)[];
  readonly #encode: Encoder;
  /** What lies below here in the heap lasts from batch to batch. */
  readonly #batchStart: number;

  constructor({ settings, plan, paired, format }: Job) {
    this.#plan = plan;
    this.#modifiers = modifiersFor(this.#heap, settings, paired, format === "fastq");
    this.#filters = filtersFor(settings, plan, paired, format === "fastq");
    this.#matchFiles = matchFilesFor(settings, plan);
    this.#encode = createEncoder(plan.files);
    this.#batchStart = this.#heap.allocate(0);
    this.statistics = emptyStatistics(
      settings,
      this.#filters.map(({ name }) => name),
    );
  }

  /** Trims a batch, and packs what it adds to the outputs into `buffer`. */
  async process(batch: Batch, buffer: Uint8Array<ArrayBuffer>): Promise<OutputChunk> {
    const outcomes = this.trim(batch);
    const descriptions = this.#matchFiles.map((describe) => describe(batch));
    const reads = formatReads(batch, this.#route(batch, outcomes), this.#plan);
    return packOutput([...reads, ...descriptions], this.#encode, buffer);
  }

  /** Gives each read's outcome: the filter that took it, or {@link PASSED}. */
  trim(batch: Batch): Int8Array {
    try {
      for (const modify of this.#modifiers) modify(batch);
      return this.#filter(batch);
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file: batch.files }) : error;
    }
  }

  /** Copies a chunk, whose bytes are then free to be used again. The batch is valid until the next call. */
  load(chunk: Chunk): Batch {
    const { statistics } = this;
    this.#heap.release(this.#batchStart);
    this.#matches.clear();
    const mates = parseChunk(this.#heap, chunk).map((reads, i) => ({
      reads,
      original: reads.copy(),
      lastMatch: noMatches(reads.count),
      statistics: statistics.mates[i],
    }));
    const { count } = mates[0].reads;
    statistics.input += count;
    for (const mate of mates) mate.statistics.inputBases += totalLength(mate.reads);
    const files = chunk.parts.map(({ file }) => file).join(" and ");
    return { count, files, mates, matches: this.#matches, turned: new Uint8Array(count), statistics };
  }

  #filter(batch: Batch): Int8Array {
    const { count, statistics } = batch;
    const outcomes = new Int8Array(count).fill(PASSED);
    let passed = count;
    for (const [outcome, { name, takes }] of this.#filters.entries()) {
      const before = passed;
      for (let read = 0; read < count; read++) {
        if (outcomes[read] !== PASSED || !takes(batch.mates, read)) continue;
        outcomes[read] = outcome;
        passed--;
      }
      statistics.filtered[name] = (statistics.filtered[name] ?? 0) + before - passed;
    }

    statistics.output += passed;
    for (const mate of batch.mates) {
      const { length } = mate.reads.columns;
      let bases = 0;
      for (let read = 0; read < count; read++) if (outcomes[read] === PASSED) bases += length[read];
      mate.statistics.outputBases += bases;
    }
    return outcomes;
  }

  #route({ count, mates, matches }: Batch, outcomes: Int8Array): Int32Array {
    const { main, filtered, demultiplex } = this.#plan;
    const routeOfFilter = this.#filters.map(({ name }) => filtered[name] ?? NOWHERE);
    const place = (mate: number, read: number) => {
      const match = mates[mate].lastMatch[read];
      return match === NO_MATCH ? 0 : matches.adapter(match) + 1;
    };
    const routes = new Int32Array(count);
    for (let read = 0; read < count; read++) {
      if (outcomes[read] !== PASSED) routes[read] = routeOfFilter[outcomes[read]];
      else if (!demultiplex) routes[read] = main;
      else
        routes[read] =
          demultiplex.routes[place(0, read) * demultiplex.width + (demultiplex.byBothMates ? place(1, read) : 0)];
    }
    return routes;
  }
}
