import { Heap } from "@haplokit/core/internal";
import { type AlignmentBatch, Flag, Mapper, type NamedSequence } from "@haplokit/mapper";
import { type Chunk, parseChunk } from "@haplokit/reads/internal";
import type { Tech } from "../options.ts";

/** All that a thread needs in order to map. */
export interface MappingJob {
  reference: NamedSequence;
  tech: Tech;
  decontam?: readonly NamedSequence[];
}

export interface MappedChunk {
  batch: AlignmentBatch;
  /** Those that decontamination leaves. */
  rows?: number[];
}

/** A read matches if this many of its bases align, or half of them. */
const LEAST_MATCH = 50;

export class ChunkMapper {
  readonly #heap = new Heap();
  readonly #bottom = this.#heap.allocate(0);
  readonly #mapper: Mapper;
  readonly #screen: Mapper | undefined;

  constructor({ reference, tech, decontam }: MappingJob) {
    const preset = tech === "ont" ? "long" : "short";
    this.#mapper = new Mapper([reference], { preset });
    const isReference = decontam?.length === 1 && decontam[0].sequence === reference.sequence;
    this.#screen = isReference ? this.#mapper : decontam && new Mapper(decontam, { preset });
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
    end[row] - start[row] >= Math.min(LEAST_MATCH, (baseOffsets[row + 1] - baseOffsets[row]) / 2);
  const rows = Array.from({ length: count }, (_, row) => row);
  return rows.filter((row) => matches(row) || (flags[row] & Flag.paired && matches(row ^ 1)));
}
