import { HaplokitError } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { uint64At, viewOf } from "@haplokit/core/internal/bytes";
import {
  DIRECTORY_ENTRY,
  END_RECORD,
  LOCAL_HEADER,
  MAX_ENTRIES,
  TOO_WIDE,
  ZIP64_FIELD,
  ZIP64_LOCATOR,
} from "./format.ts";
import { damaged, endsEarly, type RangeSource, readWithin } from "./ranges.ts";

export interface Listing {
  name: string;
  /** Undefined for an encrypted entry. */
  method?: number;
  crc: number;
  size: number;
  storedSize: number;
  offset: number;
  nameBytes: number;
}

const ENTRY_BYTES = 46;
const END_RECORD_BYTES = 22;
const LOCATOR_BYTES = 20;
const ZIP64_END_RECORD_BYTES = 56;
const MAX_COMMENT_LENGTH = 0xffff;
const ENCRYPTED = 1;
const MAX_DIRECTORY_BYTES = 1 << 29;

const decoder = /* @__PURE__ */ new TextDecoder();
const garbled = () => damaged("its zip directory is garbled");

export async function readDirectory(source: RangeSource): Promise<Iterable<Listing>> {
  const { start, size, count } = await findDirectory(source);
  if (count * ENTRY_BYTES > size || size > source.size) throw garbled();
  if (count > MAX_ENTRIES) throw tooLarge("the zip archive", MAX_ENTRIES, "entries");
  if (size > MAX_DIRECTORY_BYTES) throw tooLarge("the zip directory", MAX_DIRECTORY_BYTES, "bytes");
  return listings(await readWithin(source, start, start + size), count);
}

async function findDirectory(source: RangeSource): Promise<{ start: number; size: number; count: number }> {
  for (const comment of [0, MAX_COMMENT_LENGTH]) {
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
  if (source.size < 4 || viewOf(await readWithin(source, 0, 4)).getUint32(0, true) !== LOCAL_HEADER) {
    throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this is not a zip archive");
  }
  throw endsEarly();
}

function* listings(directory: Uint8Array, count: number): Generator<Listing> {
  const view = viewOf(directory);
  const uint16 = (at: number) => view.getUint16(at, true);
  let at = 0;
  for (let i = 0; i < count; i++) {
    if (at + ENTRY_BYTES > directory.length || view.getUint32(at, true) !== DIRECTORY_ENTRY) throw garbled();
    const nameBytes = uint16(at + 28);
    const extras = at + ENTRY_BYTES + nameBytes;
    const extrasEnd = extras + uint16(at + 30);
    if (extrasEnd > directory.length) throw garbled();
    const name = decoder.decode(directory.subarray(at + ENTRY_BYTES, extras));
    const [size, storedSize, offset] = [24, 20, 42].map(widening(view, at, extras, extrasEnd));
    const method = uint16(at + 8) & ENCRYPTED ? undefined : uint16(at + 10);
    yield { name, method, crc: view.getInt32(at + 16, true), size, storedSize, offset, nameBytes };
    at = extrasEnd + uint16(at + 32);
  }
  // Nothing else guards the count, and entries that it left out would pass for files that were never there.
  if (at + ENTRY_BYTES <= directory.length && view.getUint32(at, true) === DIRECTORY_ENTRY) throw garbled();
}

/** Reads an entry's fields in turn. Those too large for 32 bits stand, in the same order, in an extra field. */
function widening(view: DataView, entry: number, extras: number, extrasEnd: number): (field: number) => number {
  let next: number | undefined;
  return (field) => {
    const narrow = view.getUint32(entry + field, true);
    if (narrow !== TOO_WIDE) return narrow;
    for (let at = extras; next === undefined; at += 4 + view.getUint16(at + 2, true)) {
      if (at + 4 > extrasEnd) throw garbled();
      if (view.getUint16(at, true) === ZIP64_FIELD) next = at + 4;
    }
    next += 8;
    if (next > extrasEnd) throw garbled();
    return uint64At(view, next - 8);
  };
}
