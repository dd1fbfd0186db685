import type { Sink } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { compress, MAX_WHOLE_BYTES } from "../compress.ts";
import { checkBytes } from "../faults.ts";
import { checkOptions } from "../option-keys.ts";
import { crc32 } from "../workspace.ts";
import {
  DEFLATED,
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
const MAX_NAME_BYTES = 0xffff;
const [GZIP_HEADER_BYTES, GZIP_TRAILER_BYTES] = [10, 8];
const FLUSH_BYTES = 1 << 18;

// Records are spelled as lists of 16-bit words.
const words = (...values: number[]): Uint8Array => new Uint8Array(new Uint16Array(values).buffer);
const uint32 = (value: number): number[] => [value & 0xffff, value >>> 16];
const uint64 = (value: number): number[] => [...uint32(value), ...uint32(Math.floor(value / 2 ** 32))];
const narrowed = (value: number): number[] => uint32(Math.min(value, TOO_WIDE));

export interface ZipOptions {
  /** How hard to deflate each file, from 1 to 9, or 0 to store it as it is. It defaults to 6. */
  level?: number;
}

/**
 * Writes a zip archive of any size from pairs of a name and its contents, such as a `Map`. Files carry no time, so the
 * same files always give the same archive. One that does not shrink, or is over 256 MiB, is stored as it is. The sink
 * is left open.
 */
export async function writeZip(
  files: Iterable<readonly [string, Uint8Array]> | AsyncIterable<readonly [string, Uint8Array]>,
  sink: Sink,
  options: ZipOptions = {},
): Promise<void> {
  const { level = 6 } = checkOptions("writeZip", options);
  const zip = new ZipWriter(sink);
  for await (const [name, bytes] of files) {
    const member =
      level !== 0 && bytes.length <= MAX_WHOLE_BYTES ? await compress(bytes, "gzip", { level }) : undefined;
    await zip.add(name, checkBytes(bytes), member?.subarray(GZIP_HEADER_BYTES, -GZIP_TRAILER_BYTES));
  }
  await zip.finish();
}

/** Takes an archive's files one by one. Await each call before the next. */
export class ZipWriter {
  readonly #sink: Sink;
  readonly #pending = new ByteBuilder();
  readonly #directory = new ByteBuilder();
  #size = 0;
  #count = 0;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  async add(name: string, bytes: Uint8Array, deflated = bytes): Promise<void> {
    const [method, stored] = deflated.length < bytes.length ? [DEFLATED, deflated] : [STORED, bytes];
    if (bytes.length > MAX_ENTRY_BYTES) throw tooLarge(quote(name), MAX_ENTRY_BYTES, "bytes");
    if (this.#count === MAX_ENTRIES) throw tooLarge("the zip archive", MAX_ENTRIES, "entries");
    const encodedName = new TextEncoder().encode(name);
    if (encodedName.length > MAX_NAME_BYTES) throw tooLarge(`the name ${quote(name)}`, MAX_NAME_BYTES, "bytes");
    const offset = this.#size;
    const extra = offset >= TOO_WIDE ? [ZIP64_FIELD, 8, ...uint64(offset)] : [];
    const version = extra.length > 0 ? ZIP64_VERSION : PLAIN_VERSION;
    const flags = encodedName.length === name.length ? 0 : NAME_IS_UTF8;
    const sums = [crc32(bytes), stored.length, bytes.length].flatMap(uint32);
    const fields = [version, flags, method, 0, FIRST_OF_JANUARY_1980, ...sums, encodedName.length];
    const place = [2 * extra.length, 0, 0, 0, 0, 0, ...narrowed(offset)];
    for (const piece of [
      words(...uint32(DIRECTORY_ENTRY), version, ...fields, ...place),
      encodedName,
      words(...extra),
    ]) {
      this.#directory.bytes(piece);
    }
    this.#count++;
    for (const piece of [words(...uint32(LOCAL_HEADER), ...fields, 0), encodedName, stored]) await this.#write(piece);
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
