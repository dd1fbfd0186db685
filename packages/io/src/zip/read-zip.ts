// The zip libraries skip the checksums, which are the only guard against damage that a zipped Zarr store has.
import { HaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";
import { int32Bytes } from "../compression/checksums.ts";
import { crc32 } from "../compression/workspace.ts";
import { readBytes } from "../open-input.ts";
import {
  DEFLATED,
  DIRECTORY_ENTRY,
  END_RECORD,
  LOCAL_HEADER,
  STORED,
  TOO_WIDE,
  ZIP64_FIELD,
  ZIP64_LOCATOR,
} from "./format.ts";

/** Bytes that can be read in any order, such as a file, or a URL whose server takes range requests. */
export interface RangeSource {
  readonly size: number;
  /** The bytes from `start` up to `end`, which is no more than `size`. */
  read(start: number, end: number, signal?: AbortSignal): Promise<Uint8Array>;
}

export interface ZipEntry {
  /** Its count of bytes once decompressed. */
  readonly size: number;
  readonly isCompressed: boolean;
  /** The contents, checked against their CRC-32. */
  read(signal?: AbortSignal): Promise<Uint8Array>;
}

const LOCAL_HEADER_BYTES = 30;
const END_RECORD_BYTES = 22;
const LOCATOR_BYTES = 20;
const ZIP64_END_RECORD_BYTES = 56;
const LONGEST_COMMENT = 0xffff;
/** A local header's extra fields are of unknown length. Reading this much more nearly always saves a second request. */
const USUAL_EXTRA_BYTES = 64;
const ENCRYPTED = 1;
const GZIP_HEADER = /* @__PURE__ */ Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);

const decoder = /* @__PURE__ */ new TextDecoder();
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const uint64At = (view: DataView, at: number) => Number(view.getBigUint64(at, true));

function damaged(reason: string, cause?: unknown): HaplokitError {
  return new HaplokitError("HAPLOKIT_FILE_DAMAGED", `the file is damaged: ${reason}`, { cause });
}

/**
 * The entries of a zip archive by name, of which only the directory has been read. Of several with one name, the last
 * counts.
 */
export async function openZip(
  archive: RangeSource | Uint8Array | Blob,
  signal?: AbortSignal,
): Promise<Map<string, ZipEntry>> {
  const source = rangesOf(archive);
  try {
    const { start, size, count } = await findDirectory(withSignal(source, signal));
    return parseDirectory(source, await readWithin(withSignal(source, signal), start, start + size), count);
  } catch (error) {
    throw error instanceof RangeError ? damaged("its zip directory is garbled", error) : error;
  }
}

function rangesOf(archive: RangeSource | Uint8Array | Blob): RangeSource {
  if (ArrayBuffer.isView(archive)) {
    return { size: archive.length, read: async (start, end) => archive.subarray(start, end) };
  }
  if (!(archive instanceof Blob)) return archive;
  return {
    size: archive.size,
    read: async (start, end) => new Uint8Array(await archive.slice(start, end).arrayBuffer()),
  };
}

const withSignal = (source: RangeSource, signal?: AbortSignal): RangeSource => ({
  size: source.size,
  read: (start, end) => source.read(start, end, signal),
});

async function readWithin(source: RangeSource, start: number, end: number): Promise<Uint8Array> {
  if (end > source.size) throw damaged("its zip directory points outside it");
  return start === end ? new Uint8Array(0) : source.read(start, end);
}

async function findDirectory(source: RangeSource): Promise<{ start: number; size: number; count: number }> {
  for (const comment of [0, LONGEST_COMMENT]) {
    const tailStart = Math.max(0, source.size - comment - END_RECORD_BYTES - LOCATOR_BYTES);
    const tail = viewOf(await readWithin(source, tailStart, source.size));
    const last = tail.byteLength - END_RECORD_BYTES;
    for (let at = last; at >= Math.max(0, last - comment); at--) {
      if (tail.getUint32(at, true) !== END_RECORD) continue;
      if (at < LOCATOR_BYTES || tail.getUint32(at - LOCATOR_BYTES, true) !== ZIP64_LOCATOR) {
        const count = tail.getUint16(at + 10, true);
        return { start: tail.getUint32(at + 16, true), size: tail.getUint32(at + 12, true), count };
      }
      const offset = uint64At(tail, at - 12);
      const record = viewOf(await readWithin(source, offset, offset + ZIP64_END_RECORD_BYTES));
      return { start: uint64At(record, 48), size: uint64At(record, 40), count: uint64At(record, 32) };
    }
  }
  if (source.size < 4 || viewOf(await source.read(0, 4)).getUint32(0, true) !== LOCAL_HEADER) {
    throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this is not a zip archive");
  }
  throw new HaplokitError("HAPLOKIT_FILE_TRUNCATED", "the file ends early", { hint: "Copy or download it again." });
}

interface Listing {
  name: string;
  /** Undefined for an encrypted entry. */
  method?: number;
  crc: number;
  size: number;
  storedSize: number;
  offset: number;
  nameBytes: number;
}

function parseDirectory(source: RangeSource, directory: Uint8Array, count: number): Map<string, ZipEntry> {
  const view = viewOf(directory);
  const uint16 = (at: number) => view.getUint16(at, true);
  const entries = new Map<string, ZipEntry>();
  let total = 0;
  for (let i = 0, at = 0; i < count; i++) {
    if (view.getUint32(at, true) !== DIRECTORY_ENTRY) throw damaged("its zip directory is garbled");
    const nameBytes = uint16(at + 28);
    const extras = at + 46 + nameBytes;
    const name = decoder.decode(directory.subarray(at + 46, extras));
    const [size, storedSize, offset] = [24, 20, 42].map(widening(view, at, extras));
    const method = uint16(at + 8) & ENCRYPTED ? undefined : uint16(at + 10);
    const listing = { name, method, crc: view.getInt32(at + 16, true), size, storedSize, offset, nameBytes };
    entries.set(name, {
      size,
      isCompressed: method !== STORED,
      read: (signal) => readEntry(withSignal(source, signal), listing),
    });
    total += storedSize;
    if (total > source.size) throw damaged("its zip directory lists more bytes than it has");
    at = extras + uint16(at + 30) + uint16(at + 32);
  }
  return entries;
}

/** Reads an entry's fields in turn. Those too large for 32 bits stand, in the same order, in an extra field. */
function widening(view: DataView, entry: number, extras: number): (field: number) => number {
  let next: number | undefined;
  return (field) => {
    const narrow = view.getUint32(entry + field, true);
    if (narrow !== TOO_WIDE) return narrow;
    for (let at = extras; next === undefined; at += 4 + view.getUint16(at + 2, true)) {
      if (view.getUint16(at, true) === ZIP64_FIELD) next = at + 4;
    }
    next += 8;
    return uint64At(view, next - 8);
  };
}

async function readEntry(source: RangeSource, listing: Listing): Promise<Uint8Array> {
  const { name, method, crc, size } = listing;
  if (method !== STORED && method !== DEFLATED) {
    const reason = `${quote(name)} is encrypted, or compressed by another method than deflate`;
    throw new HaplokitError("HAPLOKIT_COMPRESSION_UNSUPPORTED", reason, { hint: "Unzip the archive first." });
  }
  const mismatch = (cause?: unknown) => damaged(`${quote(name)} does not match its checksum`, cause);
  const stored = await readStored(source, listing);
  if (method === STORED) {
    if (stored.length !== size || crc32(stored) !== crc) throw mismatch();
    return stored;
  }
  // A gzip member is deflated data between a fixed header and the same checksum and size.
  const member = new Blob([GZIP_HEADER, stored, int32Bytes(crc), int32Bytes(size)] as BlobPart[]);
  return readBytes(member, { maxBytes: size }).catch((error) => Promise.reject(mismatch(error)));
}

async function readStored(source: RangeSource, { name, offset, nameBytes, storedSize }: Listing): Promise<Uint8Array> {
  const nameEnd = LOCAL_HEADER_BYTES + nameBytes;
  const leastEnd = offset + nameEnd + storedSize;
  const bytes = await readWithin(
    source,
    offset,
    Math.max(leastEnd, Math.min(leastEnd + USUAL_EXTRA_BYTES, source.size)),
  );
  const header = viewOf(bytes);
  if (
    header.getUint16(26, true) !== nameBytes ||
    decoder.decode(bytes.subarray(LOCAL_HEADER_BYTES, nameEnd)) !== name
  ) {
    throw damaged(`${quote(name)} is not where its zip directory says`);
  }
  const start = nameEnd + header.getUint16(28, true);
  const end = start + storedSize;
  return end <= bytes.length ? bytes.subarray(start, end) : readWithin(source, offset + start, offset + end);
}
