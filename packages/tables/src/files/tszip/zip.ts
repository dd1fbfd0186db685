// Zip archives whose entries are stored, not compressed, which is all that tszip writes. The zip libraries skip the
// checksums, and those are the only guard against damage that a .tsz file has.
import { HaplokitError, quote } from "@haplokit/core";
import { ByteBuilder, type Sink } from "@haplokit/io";
import { decodeUtf8, encodeUtf8 } from "../../columns/utf8.ts";
import { damaged, MAX_FILE_BYTES, tooLarge, truncated, uint64At, viewOf } from "../kastore.ts";

const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const END_RECORD_BYTES = 22;
const LONGEST_COMMENT = 0xffff;
const IN_ZIP64_FIELD = 0xffffffff;
const ZIP64_FIELD = 1;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Views of the entries, by name. Of several with one name, the last counts. */
export function readZip(archive: Uint8Array): Map<string, Uint8Array> {
  try {
    return new Map(entriesOf(archive));
  } catch (error) {
    throw error instanceof RangeError ? damaged("its zip directory points outside it", error) : error;
  }
}

function findDirectory(view: DataView): { start: number; count: number } {
  const last = view.byteLength - END_RECORD_BYTES;
  for (let at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
    if (view.getUint32(at, true) !== END_RECORD) continue;
    if (at < 20 || view.getUint32(at - 20, true) !== ZIP64_LOCATOR) {
      return { start: view.getUint32(at + 16, true), count: view.getUint16(at + 10, true) };
    }
    const record = uint64At(view, at - 12);
    return { start: uint64At(view, record + 48), count: uint64At(view, record + 32) };
  }
  throw truncated();
}

function* entriesOf(archive: Uint8Array): Generator<[string, Uint8Array]> {
  const view = viewOf(archive);
  const uint16 = (at: number) => view.getUint16(at, true);
  const uint32 = (at: number) => view.getUint32(at, true);
  const directory = findDirectory(view);
  let total = 0;
  for (let i = 0, at = directory.start; i < directory.count; i++) {
    if (uint32(at) !== DIRECTORY_ENTRY) throw damaged("its zip directory is garbled");
    const extras = at + 46 + uint16(at + 28);
    const name = decodeUtf8(archive, at + 46, extras);
    if (uint16(at + 10) !== 0) throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this zip archive is not a .tsz file");
    const [, size, header] = [24, 20, 42].map(widening(view, at, extras));
    const start = header + 30 + uint16(header + 26) + uint16(header + 28);
    const bytes = archive.subarray(start, start + size);
    const hasItsName = decodeUtf8(archive, header + 30, header + 30 + uint16(header + 26)) === name;
    total += size;
    if (total > archive.length || !hasItsName || crc32(bytes) !== uint32(at + 16)) {
      throw damaged(`${quote(name)} does not match its checksum`);
    }
    yield [name, bytes];
    at = extras + uint16(at + 30) + uint16(at + 32);
  }
}

/** Reads an entry's fields in turn. Those too large for 32 bits stand, in the same order, in an extra field. */
function widening(view: DataView, entry: number, extras: number): (field: number) => number {
  let next: number | undefined;
  return (field) => {
    const narrow = view.getUint32(entry + field, true);
    if (narrow !== IN_ZIP64_FIELD) return narrow;
    for (let at = extras; next === undefined; at += 4 + view.getUint16(at + 2, true)) {
      if (view.getUint16(at, true) === ZIP64_FIELD) next = at + 4;
    }
    next += 8;
    return uint64At(view, next - 8);
  };
}

const words = (...values: number[]): Uint8Array => new Uint8Array(Uint16Array.from(values).buffer);
const halves = (value: number): number[] => [value & 0xffff, value >>> 16];
const ZIP_VERSION = 20;
const FIRST_OF_JANUARY_1980 = 0x21;

export class ZipWriter {
  readonly #sink: Sink;
  readonly #directory = new ByteBuilder();
  #size = 0;
  #count = 0;

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  async add(name: string, bytes: Uint8Array): Promise<void> {
    const encodedName = encodeUtf8(name);
    const sums = [crc32(bytes), bytes.length, bytes.length].flatMap(halves);
    const fields = [ZIP_VERSION, 0, 0, 0, FIRST_OF_JANUARY_1980, ...sums, encodedName.length, 0];
    this.#directory.bytes(
      words(...halves(DIRECTORY_ENTRY), ZIP_VERSION, ...fields, 0, 0, 0, 0, 0, ...halves(this.#size)),
    );
    this.#directory.bytes(encodedName);
    this.#count++;
    for (const piece of [words(...halves(LOCAL_HEADER), ...fields), encodedName, bytes]) {
      this.#size += piece.length;
      if (this.#size >= MAX_FILE_BYTES) throw tooLarge(this.#size, MAX_FILE_BYTES);
      await this.#sink.write(piece);
    }
  }

  finish(): Promise<void> {
    const extent = [this.#directory.length, this.#size].flatMap(halves);
    this.#directory.bytes(words(...halves(END_RECORD), 0, 0, this.#count, this.#count, ...extent, 0));
    return this.#sink.write(this.#directory.view());
  }
}
