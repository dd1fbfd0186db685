import { HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { readFully } from "@haplokit/core/internal/bytes";
import type { ByteReader } from "@haplokit/io";
import { MAX_CONTIGS, MAX_HEADER_BYTES, MAX_RECORD_BYTES } from "./limits.ts";

const BLOCK_BYTES = 1 << 18;
const MAGIC_BYTES = 4;
const FIXED_FIELD_BYTES = 32;

const decoder = /* @__PURE__ */ new TextDecoder();

/** The unread part of decompressed BAM that is in memory. */
export class BamWindow {
  bytes = new Uint8Array(BLOCK_BYTES);
  view = new DataView(this.bytes.buffer);
  at = 0;
  end = 0;

  constructor(
    readonly reader: ByteReader,
    readonly file: string,
  ) {}

  /** Takes the header, which must come next, and gives its contigs. */
  async takeHeader(): Promise<{ name: string; length: number }[]> {
    await this.#require(MAGIC_BYTES);
    this.at += MAGIC_BYTES;
    let bytes = 0;
    const takeText = async () => {
      const length = await this.#takeCount();
      bytes += length;
      if (bytes > MAX_HEADER_BYTES) throw tooLarge("the header", MAX_HEADER_BYTES, "bytes", { file: this.file });
      return this.#takeText(length);
    };
    await takeText();
    const count = await this.#takeCount();
    if (count > MAX_CONTIGS) throw tooLarge("the header", MAX_CONTIGS, "contigs", { file: this.file });
    const contigs = [];
    while (contigs.length < count) contigs.push({ name: await takeText(), length: await this.#takeCount() });
    return contigs;
  }

  /** The bytes of the record at `at`, counting the four that give its size, or 0 if it is not all in memory. */
  recordBytes(at: number = this.at): number {
    if (this.end - at < 4) return 0;
    const size = this.view.getUint32(at, true);
    return size >= FIXED_FIELD_BYTES && size <= this.end - at - 4 ? 4 + size : 0;
  }

  /** Loads the next record, whose number is for errors. Returns false at the end of the data. */
  async loadRecord(record: number): Promise<boolean> {
    if (!(await this.#load(1))) return false;
    await this.#require(4);
    const size = this.view.getUint32(this.at, true);
    if (size < FIXED_FIELD_BYTES) throw this.damaged(`record ${record}`);
    if (size > MAX_RECORD_BYTES) throw tooLarge(`record ${record}`, MAX_RECORD_BYTES, "bytes", { file: this.file });
    await this.#require(4 + size);
    return true;
  }

  damaged(part: string): HaplokitError {
    return new HaplokitError("HAPLOKIT_BAM_DAMAGED", `${part} is damaged`, { file: this.file });
  }

  #has(count: number): boolean {
    return this.end - this.at >= count;
  }

  /** Returns whether there were `count` more bytes. */
  async #load(count: number): Promise<boolean> {
    if (this.#has(count)) return true;
    const unread = this.bytes.subarray(this.at, this.end);
    if (count > this.bytes.length) {
      this.bytes = new Uint8Array(count);
      this.view = new DataView(this.bytes.buffer);
    }
    this.bytes.set(unread);
    this.at = 0;
    this.end = unread.length + (await readFully(this.reader, this.bytes.subarray(unread.length)));
    return this.#has(count);
  }

  async #require(count: number): Promise<void> {
    if (await this.#load(count)) return;
    throw new HaplokitError("HAPLOKIT_BAM_TRUNCATED", "the BAM data ends early", { file: this.file });
  }

  async #takeCount(): Promise<number> {
    await this.#require(4);
    this.at += 4;
    return this.view.getUint32(this.at - 4, true);
  }

  async #takeText(length: number): Promise<string> {
    await this.#require(length);
    this.at += length;
    return decoder.decode(this.bytes.subarray(this.at - length, this.at)).split("\0", 1)[0];
  }
}
