import { checkWhole, quote, tooLarge } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { Sink } from "@haplokit/io";
import { type Compressor, createCompressor } from "@haplokit/io/internal/files";
import { checkOptions } from "../option-keys.ts";
import type { Contig } from "../reference.ts";
import { encodeHeader } from "./bam-encoder.ts";
import { BamIndex, BLOCK_BYTES, MAX_INDEXED_LENGTH } from "./bam-index.ts";
import { formatHeader, type HeaderOptions } from "./header.ts";
import { RecordSorter } from "./record-sorter.ts";
import type { AlignmentWriter } from "./sam-writer.ts";
import { memoryScratch, type Scratch } from "./scratch.ts";

export interface BamOptions extends HeaderOptions {
  /** Where to write the `.bai` index. */
  index?: Sink;
  /** @internal How many bytes of records are sorted at a time, 32 MiB by default. */
  sortBytes?: number;
  /** @internal Where sorted parts wait. By default they stay in memory, compressed. */
  scratch?: Scratch;
  /** Of compression, from 0 to 9. It is 1 by default. */
  level?: number;
  signal?: AbortSignal;
}

/** Writes BAM sorted by coordinate, and so nothing before `finish`. The sink must not compress. */
export function bamWriter(sink: Sink, contigs: readonly Contig[], options: BamOptions = {}): AlignmentWriter {
  const { sortBytes = 1 << 25, scratch = memoryScratch, level = 1 } = checkOptions("bamWriter", options);
  checkWhole("the compression level", level, 0, 9);
  checkWhole("the size of a sort", sortBytes, 1, 2 ** 30);
  const tooLong = options.index && contigs.find(({ length }) => length > MAX_INDEXED_LENGTH);
  if (tooLong) throw tooLarge(`for a .bai index, ${quote(tooLong.name)}`, MAX_INDEXED_LENGTH, "bases");
  const header = encodeHeader(formatHeader(contigs, "coordinate", options), contigs);
  const sorter = new RecordSorter({ ...options, sortBytes, scratch });
  return {
    write: (batch, rows) => sorter.add(batch, rows),
    async finish() {
      const blocks = new BlockWriter(sink, await createCompressor("bgzf", level));
      const index = options.index && new BamIndex(contigs.length);
      await blocks.write(header);
      for await (const records of sorter.sorted()) {
        index?.add(records, blocks.offset);
        await blocks.write(records);
      }
      await blocks.finish();
      if (index) await options.index?.write(index.encode(blocks.starts));
    },
  };
}

/** Cuts data into equal BGZF blocks, and notes where each starts in the file. */
class BlockWriter {
  readonly starts: number[] = [];
  /** How much data has been given. */
  offset = 0;
  readonly #sink: Sink;
  readonly #compress: Compressor;
  readonly #block = new ByteBuilder(BLOCK_BYTES);
  readonly #compressed = new ByteBuilder();
  #fileBytes = 0;

  constructor(sink: Sink, compress: Compressor) {
    this.#sink = sink;
    this.#compress = compress;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.offset += bytes.length;
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = Math.min(bytes.length, start + BLOCK_BYTES - this.#block.length);
      this.#block.bytes(bytes, start, end);
      if (this.#block.length === BLOCK_BYTES) await this.#endBlock();
    }
    await this.#flush();
  }

  async finish(): Promise<void> {
    if (this.#block.length > 0) await this.#endBlock();
    // An empty block marks the end.
    await this.#endBlock();
    await this.#flush();
  }

  async #endBlock(): Promise<void> {
    const member = await this.#compress(this.#block.view());
    this.#block.clear();
    this.starts.push(this.#fileBytes);
    this.#fileBytes += member.length;
    this.#compressed.bytes(member);
  }

  async #flush(): Promise<void> {
    if (this.#compressed.length > 0) await this.#sink.write(this.#compressed.view());
    this.#compressed.clear();
  }
}
