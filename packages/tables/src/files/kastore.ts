// kastore: a header, a descriptor for each array in the order of their keys, the keys, and the arrays, 8-byte aligned.

import { damaged } from "@haplokit/codecs/internal";
import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { uint64At, viewOf } from "@haplokit/core/internal/bytes";
import type { Sink } from "@haplokit/io";
import { bytesOf } from "../columns/column.ts";
import { decodeUtf8, encodeUtf8 } from "../columns/utf8.ts";
import { byCodePoint } from "../metadata/json.ts";

/** Each type's code in a file is its index here. */
export const ARRAY_TYPES = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  BigInt64Array,
  BigUint64Array,
  Float32Array,
  Float64Array,
] as const;

export type KastoreArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;
export type Kastore = Map<string, KastoreArray>;

export const MAX_FILE_BYTES = 2 ** 32 - 1;
export const HEADER_BYTES = 64;
const DESCRIPTOR_BYTES = 64;
const MAX_ARRAYS = 1 << 16;
const MAX_KEY_BYTES = 1 << 10;
const MAGIC = [0x89, 0x4b, 0x41, 0x53, 0x0d, 0x0a, 0x1a, 0x0a];
const HDF5_MAGIC = [0x89, 0x48, 0x44, 0x46];
const MAJOR_VERSION = 1;
const [VERSION_AT, COUNT_AT, SIZE_AT] = [8, 12, 16];

export const startsWith = (bytes: Uint8Array, magic: number[]): boolean => magic.every((byte, i) => bytes[i] === byte);
const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

export function truncated(size?: number, claimed?: number): HaplokitError {
  const detail = claimed === undefined ? "" : `, after ${size} of the ${claimed} bytes that its header claims`;
  return new HaplokitError("HAPLOKIT_FILE_TRUNCATED", `the file ends early${detail}`, {
    hint: "Copy or download it again.",
  });
}

export function checkSize(size: number, limit = MAX_FILE_BYTES): void {
  if (size > limit) throw tooLarge("the size of the tables", limit, "bytes");
}

/** Checks the header, and gives the size that it claims for the file. */
export function kastoreSize(head: Uint8Array): number {
  if (head.length === 0) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file is empty");
  if (startsWith(head, HDF5_MAGIC)) {
    throw new HaplokitError(
      "HAPLOKIT_FILE_VERSION_TOO_OLD",
      "this is an HDF5 file, a format that tskit gave up in 2018",
      {
        hint: "Convert it with `tskit upgrade` from tskit 0.6.1 or earlier.",
      },
    );
  }
  if (!startsWith(head, MAGIC.slice(0, head.length))) {
    throw new HaplokitError("HAPLOKIT_FILE_FORMAT", "this is not a kastore file, as a .trees file is");
  }
  if (head.length < HEADER_BYTES) throw truncated();
  const view = viewOf(head);
  checkVersion("kastore", view.getUint16(VERSION_AT, true), MAJOR_VERSION);
  const count = view.getUint32(COUNT_AT, true);
  const size = uint64At(view, SIZE_AT);
  if (HEADER_BYTES + count * DESCRIPTOR_BYTES > size) {
    throw damaged(`its header claims ${count} arrays in ${size} bytes`);
  }
  if (count > MAX_ARRAYS) throw tooLarge("the file", MAX_ARRAYS, "arrays");
  return size;
}

export function checkVersion(format: string, found: number, known: number): void {
  if (found === known) return;
  const age = found < known ? "old" : "new";
  throw new HaplokitError(
    found < known ? "HAPLOKIT_FILE_VERSION_TOO_OLD" : "HAPLOKIT_FILE_VERSION_TOO_NEW",
    `version ${found} of the ${format} format is too ${age}: haplokit reads version ${known}`,
  );
}

/** The arrays are views of `stored`, unless it does not start at a multiple of 8 in its buffer. */
export function decodeKastore(stored: Uint8Array): Kastore {
  const size = kastoreSize(stored);
  if (size > stored.length) throw truncated(stored.length, size);
  const bytes = stored.byteOffset % 8 === 0 ? stored : new Uint8Array(stored);
  const view = viewOf(bytes);
  const count = view.getUint32(COUNT_AT, true);
  const store: Kastore = new Map();
  let earlierEnd = HEADER_BYTES + count * DESCRIPTOR_BYTES;
  for (let i = 0; i < count; i++) {
    const at = HEADER_BYTES + i * DESCRIPTOR_BYTES;
    const [keyStart, keyLength, start, length] = [8, 16, 24, 32].map((field) => uint64At(view, at + field));
    if (keyLength > MAX_KEY_BYTES || keyStart + keyLength > size)
      throw damaged(`the key of array ${i} lies outside it`);
    const key = decodeUtf8(bytes, keyStart, keyStart + keyLength);
    const type = ARRAY_TYPES[bytes[at]];
    if (!type) throw damaged(`the array ${quote(key)} has an unknown type`);
    const end = start + length * type.BYTES_PER_ELEMENT;
    if (start % 8 !== 0 || start < earlierEnd || end > size || store.has(key)) {
      throw damaged(`the array ${quote(key)} is not where it should be`);
    }
    earlierEnd = end;
    store.set(key, new type(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, length));
  }
  return store;
}

/** The file in pieces, most of them views of the arrays. */
function piecesOf(store: Kastore): { pieces: Uint8Array[]; size: number } {
  const items = [...store]
    .sort(([a], [b]) => byCodePoint(a, b))
    .map(([key, array]) => ({ key: encodeUtf8(key), array }));
  let keyStart = HEADER_BYTES + items.length * DESCRIPTOR_BYTES;
  const head = new Uint8Array(items.reduce((total, { key }) => total + key.length, keyStart));
  const view = viewOf(head);
  const pieces: Uint8Array[] = [head];
  let size = head.length;
  for (const [i, { key, array }] of items.entries()) {
    const at = HEADER_BYTES + i * DESCRIPTOR_BYTES;
    const start = aligned(size);
    head[at] = ARRAY_TYPES.findIndex((type) => array instanceof type);
    for (const [field, value] of [keyStart, key.length, start, array.length].entries()) {
      view.setBigUint64(at + 8 + 8 * field, BigInt(value), true);
    }
    head.set(key, keyStart);
    keyStart += key.length;
    pieces.push(new Uint8Array(start - size), bytesOf(array));
    size = start + array.byteLength;
  }
  checkSize(size);
  head.set(MAGIC);
  view.setUint16(VERSION_AT, MAJOR_VERSION, true);
  view.setUint32(COUNT_AT, items.length, true);
  view.setBigUint64(SIZE_AT, BigInt(size), true);
  return { pieces: pieces.filter((piece) => piece.length > 0), size };
}

export function encodeKastore(store: Kastore): Uint8Array<ArrayBuffer> {
  const { pieces, size } = piecesOf(store);
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** Writes straight from the arrays, without a copy of the whole. */
export async function writeKastore(sink: Sink, store: Kastore): Promise<void> {
  for (const piece of piecesOf(store).pieces) await sink.write(piece);
}
