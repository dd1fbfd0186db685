// The zip libraries skip the checksums, which are the only guard against damage that a zipped Zarr store has.
import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { viewOf } from "@haplokit/core/internal/bytes";
import { int32Bytes } from "../checksums.ts";
import { decompressPieces } from "../decompress.ts";
import { checkOptions } from "../option-keys.ts";
import { crc32 } from "../workspace.ts";
import { type Listing, readDirectory } from "./directory.ts";
import { DEFLATED, MAX_ENTRY_BYTES, STORED } from "./format.ts";
import { damaged, type RangeSource, rangesOf, readWithin, withSignal } from "./ranges.ts";

/** A file in a zip archive. */
export interface ZipEntry {
  /** Its count of bytes once decompressed. */
  readonly size: number;
  /** False if the archive holds it as it is. */
  readonly isCompressed: boolean;
  /** Reads the contents, and checks them against their CRC-32. They may share memory with an archive given as bytes. */
  read(options?: { signal?: AbortSignal }): Promise<Uint8Array>;
}

const LOCAL_HEADER_BYTES = 30;
/** A local header's extra fields are of unknown length. Reading this much more nearly always saves a second request. */
const USUAL_EXTRA_BYTES = 64;
const GZIP_HEADER = /* @__PURE__ */ Uint8Array.of(0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff);

const decoder = /* @__PURE__ */ new TextDecoder();

/**
 * Lists the files of a zip archive by name. Only the directory is read until a file is asked for. Of several files with
 * one name, the last counts. Names are as the archive has them, so check them before you use them as paths.
 */
export async function readZip(
  archive: RangeSource | Uint8Array | ArrayBuffer | Blob,
  options: { signal?: AbortSignal } = {},
): Promise<Map<string, ZipEntry>> {
  const { signal } = checkOptions("readZip", options);
  const source = rangesOf(archive);
  const entries = new Map<string, ZipEntry>();
  let total = 0;
  for (const listing of await readDirectory(withSignal(source, signal))) {
    const { name, size, method, storedSize } = listing;
    entries.set(name, {
      size,
      isCompressed: method !== STORED,
      read: (task = {}) => readEntry(withSignal(source, checkOptions("ZipEntry.read", task).signal), listing),
    });
    total += storedSize;
    if (total > source.size) throw damaged("its zip directory lists more bytes than it has");
  }
  return entries;
}

async function readEntry(source: RangeSource, listing: Listing): Promise<Uint8Array> {
  const { name, method, crc, size } = listing;
  if (method !== STORED && method !== DEFLATED) {
    const reason = `${quote(name)} is encrypted, or compressed by another method than deflate`;
    throw new HaplokitError("HAPLOKIT_COMPRESSION_UNSUPPORTED", reason, { hint: "Unzip the archive first." });
  }
  const mismatch = (cause?: unknown) => damaged(`${quote(name)} does not match its checksum`, cause);
  if (Math.max(size, listing.storedSize) > MAX_ENTRY_BYTES) throw tooLarge(quote(name), MAX_ENTRY_BYTES, "bytes");
  const stored = await readStored(source, listing);
  if (method === STORED) {
    if (stored.length !== size || crc32(stored) !== crc) throw mismatch();
    return stored;
  }
  // A gzip member is deflated data between a fixed header and the same checksum and size.
  const member = [GZIP_HEADER, stored, int32Bytes(crc), int32Bytes(size)];
  const plain = await decompressPieces(member, "gzip", { maxBytes: size }).catch((error) => {
    throw isHaplokitError(error) && error.code !== "HAPLOKIT_OUT_OF_MEMORY" ? mismatch(error) : error;
  });
  if (plain.length !== size) throw mismatch();
  return plain;
}

async function readStored(source: RangeSource, { name, offset, nameBytes, storedSize }: Listing): Promise<Uint8Array> {
  const nameEnd = LOCAL_HEADER_BYTES + nameBytes;
  const minEnd = offset + nameEnd + storedSize;
  const bytes = await readWithin(source, offset, Math.max(minEnd, Math.min(minEnd + USUAL_EXTRA_BYTES, source.size)));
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
