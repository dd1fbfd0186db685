import { encodeAlleles, HaplokitError, IUPAC_ALLELES, MISSING_DATA, type TaskOptions } from "@haplokit/core";
import { option, quote, throwIfAborted, wording } from "@haplokit/core/internal";
import type { ZarrArray } from "@haplokit/zarr";
import type { ZarrWriter } from "@haplokit/zarr/internal";
import { checkLimit, MAX_HELD_BYTES } from "../limits.ts";
import { checkSampleCount, encodeGenotypes, genotypeKey, type Layout } from "./layout.ts";

export interface NewAlignment {
  readonly id: string;
  /** IUPAC letters of either case, `-` and `N`, or their codes. It must be as long as the reference. */
  readonly sequence: string | Int8Array;
  /** What error messages call its source. */
  readonly file?: string;
}

const NO_CODE = -2;
const LETTERS = `${IUPAC_ALLELES}N`;
const CODE_OF_CHAR = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, char) => {
  const letter = String.fromCharCode(char).toUpperCase();
  return LETTERS.includes(letter) ? encodeAlleles(letter)[0] : NO_CODE;
});

/** Returns the index of the first item that is no allele, or -1. */
function encodeInto(row: Int8Array, sequence: string | Int8Array): number {
  if (typeof sequence !== "string") {
    row.set(sequence);
    return sequence.findIndex((code) => !(code >= MISSING_DATA && code < IUPAC_ALLELES.length));
  }
  for (let i = 0; i < row.length; i++) {
    const code = CODE_OF_CHAR[sequence.charCodeAt(i)] ?? NO_CODE;
    if (code === NO_CODE) return i;
    row[i] = code;
  }
  return -1;
}

/** Checks alignments and adds them after those that are stored. It holds no more than one chunk's worth of samples. */
export class AlignmentWriter {
  /** Every sample's index by its id, the stored ones included. */
  readonly indexes: Map<string, number>;
  readonly #zarr: ZarrWriter;
  readonly #layout: Layout;
  readonly #stored?: ZarrArray;
  readonly #numStored: number;
  readonly #task: TaskOptions;
  /** Reused from one chunk of samples to the next. */
  readonly #rows: Int8Array[] = [];
  #numHeld = 0;

  constructor(
    zarr: ZarrWriter,
    layout: Layout,
    indexes: Map<string, number>,
    stored: ZarrArray | undefined,
    task: TaskOptions,
  ) {
    this.indexes = indexes;
    this.#zarr = zarr;
    this.#layout = layout;
    this.#stored = stored;
    this.#numStored = indexes.size;
    this.#task = task;
  }

  async add(alignment: NewAlignment): Promise<void> {
    throwIfAborted(this.#task.signal);
    this.#checkId(alignment);
    const { id, sequence, file } = alignment;
    const { numSites, contigId, samplesChunkSize } = this.#layout;
    if (sequence.length !== numSites) {
      const reason = `sample ${quote(id)} is ${sequence.length} long, but the reference ${quote(contigId)} is ${numSites}`;
      const hint = "Align it to that reference, without insertions.";
      throw new HaplokitError("HAPLOKIT_DATASET_WRONG_LENGTH", reason, { file, hint });
    }
    checkSampleCount(this.#layout, this.indexes.size + 1);
    const held = (this.#numHeld + 1) * numSites;
    checkLimit(
      "a chunk's worth of genomes",
      held,
      MAX_HELD_BYTES,
      "bytes",
      wording`Lower ${option("samplesChunkSize")}.`,
    );
    this.#rows[this.#numHeld] ??= new Int8Array(numSites);
    const bad = encodeInto(this.#rows[this.#numHeld], sequence);
    if (bad >= 0) {
      const reason = `sample ${quote(id)} has ${quote(String(sequence[bad]))} at position ${bad + 1}, which is no allele`;
      throw new HaplokitError("HAPLOKIT_BAD_ALLELE", reason, { file, hint: `The alleles are ${LETTERS}.` });
    }
    this.#numHeld++;
    this.indexes.set(id, this.indexes.size);
    if (this.indexes.size % samplesChunkSize === 0) await this.flush();
  }

  #checkId({ id, file }: NewAlignment): void {
    if (typeof id !== "string" || id.trim() === "" || /[\p{Cc}\p{Cs}]/u.test(id)) {
      const reason = `${quote(String(id))} cannot be an id, which must be text on one line`;
      throw new HaplokitError("HAPLOKIT_DATASET_BAD_ID", reason, { file });
    }
    const earlier = this.indexes.get(id);
    if (earlier === undefined) return;
    const reason = `sample ${quote(id)} ${earlier < this.#numStored ? "is in the dataset already" : "comes twice"}`;
    throw new HaplokitError("HAPLOKIT_DATASET_REPEATED_ID", reason, { file });
  }

  /** Writes the chunks of the samples that are held. Call it once more after the last `add`. */
  async flush(): Promise<void> {
    if (this.#numHeld === 0) return;
    const { numSites, samplesChunkSize: width, variantsChunkSize: height } = this.#layout;
    const firstSample = this.indexes.size - this.#numHeld;
    const firstColumn = firstSample % width;
    const rows = this.#rows.slice(0, this.#numHeld);
    const chunk = new Int8Array(height * width);
    for (let left = 0; left < numSites; left += height) {
      throwIfAborted(this.#task.signal);
      this.#task.onProgress?.({ done: left, total: numSites, unit: "sites" });
      const coordinates = [left / height, Math.floor(firstSample / width), 0];
      const earlier = firstColumn > 0 ? await this.#stored?.packedChunk(coordinates) : undefined;
      if (earlier) await earlier.unpack(height, width, (codes) => chunk.set(codes));
      else chunk.fill(0);
      transpose(rows, left, Math.min(left + height, numSites), chunk.subarray(firstColumn), width);
      const key = this.#stored?.chunkKey(coordinates) ?? genotypeKey(coordinates);
      await this.#zarr.put(key, await encodeGenotypes(chunk));
    }
    this.#numHeld = 0;
  }
}

function transpose(rows: Int8Array[], left: number, right: number, chunk: Int8Array, width: number): void {
  for (let column = 0; column < rows.length; column++) {
    const row = rows[column];
    for (let site = left, to = column; site < right; site++, to += width) chunk[to] = row[site];
  }
}
