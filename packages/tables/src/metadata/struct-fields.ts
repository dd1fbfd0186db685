// The single values of the struct codec. Their formats are those of Python's `struct` module, little-endian.

import { quote, tooLarge } from "@haplokit/core/internal";
import { type ByteBuilder, viewOf } from "@haplokit/core/internal/bytes";
import { badSchema, cannotDecode, cannotEncode } from "./errors.ts";
import { type JsonObject, narrowInteger, shown } from "./json.ts";
import { stringEncoding } from "./string-encodings.ts";

const MAX_STRUCT_BYTES = 1 << 28;
const MAX_VALUES = 1 << 24;
/** Nulls and empty objects take no bytes, so the bytes alone put no bound on how many a schema makes of them. */
const [FREE_VALUES, VALUES_A_BYTE] = [1 << 10, 64];

export class StructReader {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  #numValues = 0;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
  }

  get remaining(): number {
    return this.bytes.length - this.#at;
  }

  /** Called before values are made. */
  count(more: number): void {
    const limit = Math.min(FREE_VALUES + VALUES_A_BYTE * this.bytes.length, MAX_VALUES);
    this.#numValues += more;
    if (this.#numValues > limit) throw tooLarge(`a struct of ${this.bytes.length} bytes`, limit, "values");
  }

  /** Passes over `size` bytes, and returns where they start. */
  skip(size: number): number {
    if (size > this.remaining) throw cannotDecode("the bytes end early");
    this.#at += size;
    return this.#at - size;
  }
}

export interface Field {
  read(reader: StructReader): unknown;
  write(output: ByteBuilder, value: unknown): void;
}

const INTEGER_BYTES: Record<string, number> = { b: 1, h: 2, i: 4, l: 4, q: 8 };
const scratch = /* @__PURE__ */ new DataView(new ArrayBuffer(8));
const scratchBytes = /* @__PURE__ */ new Uint8Array(scratch.buffer);

/** A schema's defaults are written without having been validated. */
export const doesNotFit = (value: unknown, format: string): Error =>
  cannotEncode(`${shown(value)} does not fit ${format}`);

function zerosFor(output: ByteBuilder, size: number): Uint8Array {
  if (output.length + size > MAX_STRUCT_BYTES) throw tooLarge("a struct", MAX_STRUCT_BYTES, "bytes");
  return new Uint8Array(size);
}

export function integerField(format: string): Field {
  const size = INTEGER_BYTES[format.toLowerCase()];
  const signed = format === format.toLowerCase();
  const wrap = signed ? BigInt.asIntN : BigInt.asUintN;
  return {
    read(reader) {
      const { view } = reader;
      const at = reader.skip(size);
      if (size === 1) return signed ? view.getInt8(at) : view.getUint8(at);
      if (size === 2) return signed ? view.getInt16(at, true) : view.getUint16(at, true);
      if (size === 4) return signed ? view.getInt32(at, true) : view.getUint32(at, true);
      return narrowInteger(signed ? view.getBigInt64(at, true) : view.getBigUint64(at, true));
    },
    write(output, value) {
      const isWhole = Number.isInteger(value) || typeof value === "bigint" || typeof value === "boolean";
      const whole = isWhole ? BigInt(value as number) : undefined;
      if (whole === undefined || wrap(8 * size, whole) !== whole) {
        throw doesNotFit(value, `the format ${format}`);
      }
      scratch.setBigInt64(0, whole, true);
      output.bytes(scratchBytes, 0, size);
    },
  };
}

function floatField(size: 4 | 8): Field {
  return {
    read: (reader) => reader.view[size === 4 ? "getFloat32" : "getFloat64"](reader.skip(size), true),
    write(output, value) {
      if (typeof value === "object" || typeof value === "string") throw doesNotFit(value, "a number");
      const number = Number(value);
      if (size === 4 && Number.isFinite(number) && !Number.isFinite(Math.fround(number))) {
        throw doesNotFit(value, "the format f");
      }
      scratch[size === 4 ? "setFloat32" : "setFloat64"](0, number, true);
      output.bytes(scratchBytes, 0, size);
    },
  };
}

const booleanField: Field = {
  read: (reader) => reader.bytes[reader.skip(1)] !== 0,
  write: (output, value) => output.byte(value ? 1 : 0),
};

function paddingField(size: number): Field {
  return {
    read(reader) {
      reader.skip(size);
      return null;
    },
    write: (output) => output.bytes(zerosFor(output, size)),
  };
}

/** `c` is one byte, `s` is padded or cut to size, and `p` is the same after a byte that holds its length. */
function stringField(letter: string, size: number, schema: JsonObject): Field {
  const encoding = stringEncoding(String(schema.stringEncoding ?? "utf-8"));
  const counted = letter === "p" && size > 0;
  return {
    read(reader) {
      const at = reader.skip(size);
      const stored = reader.bytes.subarray(at, at + size);
      const text = encoding.decode(counted ? stored.subarray(1, 1 + stored[0]) : stored);
      return schema.nullTerminated ? text.split("\0", 1)[0] : text;
    },
    write(output, value) {
      if (typeof value !== "string") throw doesNotFit(value, "a string");
      const encoded = encoding.encode(value);
      if (letter === "c" && encoded.length !== 1) throw cannotEncode(`${quote(value)} is not one byte`);
      const stored = zerosFor(output, size);
      stored.set(encoded.subarray(0, size - Number(counted)), Number(counted));
      if (counted) stored[0] = Math.min(encoded.length, size - 1, 255);
      output.bytes(stored);
    },
  };
}

export function scalarField(name: string, schema: JsonObject): Field {
  const { type, binaryFormat: format = type === "null" ? "0x" : undefined } = schema;
  if (format === undefined) throw badSchema(`${quote(name)} has no binaryFormat`);
  if (typeof format !== "string" || !/^([cbB?hHiIlLqQfd]|\d*[spx])$/.test(format)) {
    throw badSchema(`${quote(name)} has the unknown binaryFormat ${shown(format)}`);
  }
  const letter = format[format.length - 1];
  const size = format.length > 1 ? Number.parseInt(format, 10) : 1;
  if (size > MAX_STRUCT_BYTES) throw tooLarge(`the field ${quote(name)}`, MAX_STRUCT_BYTES, "bytes");
  if ((type === "null") !== (letter === "x") || (type === "string") !== "csp".includes(letter)) {
    throw badSchema(`${quote(name)} is of type ${type}, which the binaryFormat ${format} cannot hold`);
  }
  if (type === "null") return paddingField(size);
  if (type === "string") return stringField(letter, size, schema);
  if (letter === "?") return booleanField;
  return letter === "f" || letter === "d" ? floatField(letter === "f" ? 4 : 8) : integerField(letter);
}
