import { Heap } from "@haplokit/core/internal/kernel";
import { type AlignmentBatch, Flag, type Mapper, type NamedSequence } from "@haplokit/mapper";
import { type Chunk, parseChunk } from "@haplokit/reads/internal/chunks";
import type { Tech } from "../options.ts";
import { MIN_SCREEN_MATCH } from "../tuning.ts";
import { mapperFor } from "./remapper.ts";

/** All that a thread needs in order to map. */
export interface MappingJob {
  references: readonly NamedSequence[];
  tech: Tech;
  decontam?: readonly NamedSequence[];
}

export interface MappedChunk {
  batch: AlignmentBatch;
  /** Those that decontamination leaves. */
  rows?: number[];
}

export class ChunkMapper {
  readonly #heap = new Heap();
  readonly #bottom = this.#heap.allocate(0);
  readonly #mapper: Mapper;
  readonly #screen: Mapper | undefined;

  constructor({ references, tech, decontam }: MappingJob) {
    this.#mapper = mapperFor(references, tech);
    const isReference =
      decontam?.length === references.length &&
      decontam.every(({ sequence }, i) => sequence === references[i].sequence);
    this.#screen = isReference ? this.#mapper : decontam && mapperFor(decontam, tech);
  }

  map(chunk: Chunk, options?: { copy?: boolean }): MappedChunk {
    this.#heap.release(this.#bottom);
    const reads = parseChunk(this.#heap, chunk);
    const batch = options?.copy === false ? this.#mapper.mapWithoutCopy(reads) : this.#mapper.map(reads);
    if (!this.#screen) return { batch };
    return {
      batch,
      rows: matchingRows(this.#screen === this.#mapper ? batch : this.#screen.mapWithoutCopy(reads)),
    };
  }
}

/** A pair stays if either mate matches. */
function matchingRows({ count, flags, start, end, baseOffsets }: AlignmentBatch): number[] {
  const matches = (row: number) =>
    !(flags[row] & Flag.unmapped) &&
    end[row] - start[row] >= Math.min(MIN_SCREEN_MATCH, (baseOffsets[row + 1] - baseOffsets[row]) / 2);
  const rows = Array.from({ length: count }, (_, row) => row);
  return rows.filter((row) => matches(row) || (flags[row] & Flag.paired && matches(row ^ 1)));
}
