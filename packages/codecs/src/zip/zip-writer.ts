import type { Sink } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { crc32 } from "../workspace.ts";
import {
  DIRECTORY_ENTRY,
  END_RECORD,
  LOCAL_HEADER,
  MAX_ENTRIES,
  MAX_ENTRY_BYTES,
  STORED,
  TOO_WIDE,
  ZIP64_END_RECORD,
  ZIP64_FIELD,
  ZIP64_LOCATOR,
} from "./format.ts";

const [PLAIN_VERSION, ZIP64_VERSION] = [20, 45];
const NAME_IS_UTF8 = 1 << 11;
const FIRST_OF_JANUARY_1980 = 0x21;
const TOO_MANY = 0xffff;
const FLUSH_BYTES = 1 << 18;

// Records are spelled as lists of 16-bit words.
const words = (...values: number[]): Uint8Array => new Uint8Array(new Uint16Array(values).buffer);
const uint32 = (value: number): number[] => [value & 0xffff, value >>> 16];
const uint64 = (value: number): number[] => [...uint32(value), ...uint32(Math.floor(value / 2 ** 32))];
const narrowed = (value: number): number[] => uint32(Math.min(value, TOO_WIDE));

/** Writes a zip archive of any size whose entries are not compressed. Await each call before the next. */
export class ZipWriter {
  readonly #sink: Sink;
  readonly #pending = new ByteBuilder();
  readonly #directory = new ByteBuilder();
  #size = 0;
  #count = 0;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  async add(name: string, bytes: Uint8Array): Promise<void> {
    if (bytes.length > MAX_ENTRY_BYTES) throw tooLarge(quote(name), MAX_ENTRY_BYTES, "bytes");
    if (this.#count === MAX_ENTRIES) throw tooLarge("the zip archive", MAX_ENTRIES, "entries");
    const encodedName = new TextEncoder().encode(name);
    const offset = this.#size;
    const extra = offset >= TOO_WIDE ? [ZIP64_FIELD, 8, ...uint64(offset)] : [];
    const version = extra.length > 0 ? ZIP64_VERSION : PLAIN_VERSION;
    const flags = encodedName.length === name.length ? 0 : NAME_IS_UTF8;
    const sums = [crc32(bytes), bytes.length, bytes.length].flatMap(uint32);
    const fields = [version, flags, STORED, 0, FIRST_OF_JANUARY_1980, ...sums, encodedName.length];
    const place = [2 * extra.length, 0, 0, 0, 0, 0, ...narrowed(offset)];
    for (const piece of [
      words(...uint32(DIRECTORY_ENTRY), version, ...fields, ...place),
      encodedName,
      words(...extra),
    ]) {
      this.#directory.bytes(piece);
    }
    this.#count++;
    for (const piece of [words(...uint32(LOCAL_HEADER), ...fields, 0), encodedName, bytes]) await this.#write(piece);
  }

  /** Writes the directory. It does not close the sink. */
  async finish(): Promise<void> {
    const [start, size, count] = [this.#size, this.#directory.length, this.#count];
    await this.#write(this.#directory.view());
    if (count >= TOO_MANY || start + size >= TOO_WIDE) {
      const versions = [ZIP64_VERSION, ZIP64_VERSION];
      const extent = [0, count, count, size, start].flatMap(uint64);
      await this.#write(words(...uint32(ZIP64_END_RECORD), ...uint64(44), ...versions, ...extent));
      await this.#write(words(...uint32(ZIP64_LOCATOR), ...uint32(0), ...uint64(start + size), ...uint32(1)));
    }
    const shown = Math.min(count, TOO_MANY);
    await this.#write(words(...uint32(END_RECORD), 0, 0, shown, shown, ...narrowed(size), ...narrowed(start), 0));
    await this.#flush();
  }

  /** Gathers small pieces, of which a store has many thousands, into few writes. */
  async #write(bytes: Uint8Array): Promise<void> {
    this.#size += bytes.length;
    if (this.#pending.length + bytes.length > FLUSH_BYTES) await this.#flush();
    if (bytes.length > FLUSH_BYTES) await this.#sink.write(bytes);
    else this.#pending.bytes(bytes);
  }

  async #flush(): Promise<void> {
    await this.#sink.write(this.#pending.view());
    this.#pending.clear();
  }
}
