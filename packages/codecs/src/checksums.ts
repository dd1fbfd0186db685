import type { Heap } from "@haplokit/core/internal/kernel";
import { type Exports, instantiate } from "./generated/checksum.ts";

/** Checksums of bytes in one heap. */
export class Checksums {
  readonly #kernel: Exports;
  readonly #work: number;

  constructor(heap: Heap) {
    this.#kernel = instantiate(heap);
    this.#work = heap.allocate(this.#kernel.workBytes());
    this.#kernel.prepare(this.#work);
  }

  /** `bytes` must be a view of the heap. The result is signed, as {@link readInt32}'s is. */
  crc32(bytes: Uint8Array, before = 0): number {
    return this.#kernel.crc32(this.#work, before, bytes.byteOffset, bytes.byteOffset + bytes.length);
  }

  crc64(bytes: Uint8Array, before = 0n): bigint {
    return this.#kernel.crc64(this.#work, before, bytes.byteOffset, bytes.byteOffset + bytes.length);
  }

  xxh64(bytes: Uint8Array): number {
    return this.#kernel.xxh64(bytes.byteOffset, bytes.byteOffset + bytes.length);
  }
}

/** Little-endian and signed. */
export function readInt32(bytes: Uint8Array, at = 0): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

export function int32Bytes(value: number): Uint8Array {
  return Uint8Array.of(value, value >> 8, value >> 16, value >> 24);
}
