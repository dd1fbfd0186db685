// Types are spelled as NumPy and Zarr 2 spell them: the byte order, the kind and the size, such as `<i4`.
import { viewOf } from "@haplokit/core/internal/bytes";
import { checkLimit, MAX_LIST_ITEMS } from "./limits.ts";

const NUMBER_TYPES = {
  i1: Int8Array,
  u1: Uint8Array,
  i2: Int16Array,
  u2: Uint16Array,
  i4: Int32Array,
  u4: Uint32Array,
  i8: BigInt64Array,
  u8: BigUint64Array,
  f4: Float32Array,
  f8: Float64Array,
};

/** The values of an array or a chunk, in row order. Numbers come in the typed array of their own type. */
export type ZarrValues =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array
  | boolean[]
  | string[];

/** Text whose items vary in length. */
export const TEXT = "|O";

export const numberTypeOf = (dtype: string) =>
  /^[<>|][iuf]\d$/.test(dtype) ? NUMBER_TYPES[dtype.slice(1) as keyof typeof NUMBER_TYPES] : undefined;

export function dtypeOf(values: ZarrValues): string {
  if (Array.isArray(values)) return typeof values[0] === "boolean" ? "|b1" : TEXT;
  const [code] = Object.entries(NUMBER_TYPES).find(([, type]) => values instanceof type) ?? [];
  return (values.BYTES_PER_ELEMENT === 1 ? "|" : "<") + code;
}

/** Undefined for {@link TEXT}, and for a type that cannot be read. */
export function itemBytesOf(dtype: string): number | undefined {
  const [, kind, size] = /^[<>|](b(?=1$)|S|U)([1-9]\d*)$/.exec(dtype) ?? [];
  return kind ? Number(size) * (kind === "U" ? 4 : 1) : numberTypeOf(dtype)?.BYTES_PER_ELEMENT;
}

export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

const checkListLength = (length: number) => checkLimit("a list of text or booleans", length, MAX_LIST_ITEMS, "items");

/** `length` copies of the fill value, as an array's description gives it. Without one they are zero, false or empty. */
export function filledValues(dtype: string, length: number, fill?: unknown): ZarrValues {
  const type = numberTypeOf(dtype);
  if (!type) {
    checkListLength(length);
    const text = typeof fill === "string" ? fill : "";
    return new Array(length).fill(dtype[1] === "b" ? Boolean(fill) : dtype[1] === "S" ? atob(text) : text);
  }
  const values = new type(length);
  if (!fill) return values;
  if (dtype[1] === "f") {
    // Zarr 3 may give a float's bits in hexadecimal. Other text is NaN or Infinity.
    const bits = /^0x/.test(String(fill)) && new type(BigUint64Array.of(BigInt(fill as string)).buffer);
    return (values as Float64Array).fill(Number(bits ? bits[0] : fill));
  }
  // JSON has rounded a larger integer, unless it is the smallest of 64 bits.
  if (!Number.isSafeInteger(fill) && fill !== -(2 ** 63)) throw new RangeError("the fill value is not exact");
  return values.fill((type.BYTES_PER_ELEMENT === 8 ? BigInt(fill as number) : fill) as never);
}

/** Turns big-endian values into this machine's order, or back, in place. */
export function swapBytes(bytes: Uint8Array, dtype: string): void {
  if (dtype[0] !== ">") return;
  const width = dtype[1] === "U" ? 4 : (numberTypeOf(dtype)?.BYTES_PER_ELEMENT ?? 1);
  for (let at = 0; at < bytes.length; at += width) bytes.subarray(at, at + width).reverse();
}

const decoder = /* @__PURE__ */ new TextDecoder();

/** `bytes` must start their buffer, which the result may keep. */
export function valuesOf(bytes: Uint8Array, dtype: string, length: number): ZarrValues {
  const width = itemBytesOf(dtype) as number;
  if (bytes.length !== length * width) throw new RangeError("the chunk is of another size than its shape");
  swapBytes(bytes, dtype);
  const type = numberTypeOf(dtype);
  if (type) return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset, length);
  checkListLength(length);
  if (dtype[1] === "b") return Array.from(bytes, Boolean);
  const view = viewOf(bytes);
  return Array.from({ length }, (_, i) => {
    const [start, end] = [i * width, (i + 1) * width];
    let text = dtype[1] === "S" ? decoder.decode(bytes.subarray(start, end)) : "";
    if (dtype[1] === "U")
      for (let at = start; at < end; at += 4) text += String.fromCodePoint(view.getUint32(at, true));
    return text.replaceAll("\0", "");
  });
}
