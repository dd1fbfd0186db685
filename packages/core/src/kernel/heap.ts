import { HaplokitError } from "../errors.ts";

const PAGE_BYTES = 1 << 16;
const ALIGNMENT = 16;
/** Vector loads and stores may run this far past either end of the heap's blocks without a trap. */
const MARGIN = 64;
/** Addresses stay positive as 32-bit integers. */
const MAX_BYTES = 2 ** 31 - PAGE_BYTES;

/**
 * A WebAssembly memory, handed out like a stack and freed by the garbage collector. Several kernels may share one.
 *
 * Growing replaces the views, so allocate first and read `u8` or `i32` afterwards.
 */
export class Heap {
  readonly memory = new WebAssembly.Memory({ initial: 1 });
  u8 = new Uint8Array(this.memory.buffer);
  i32 = new Int32Array(this.memory.buffer);
  #top = MARGIN;

  /** The address of `bytes` bytes, aligned to 16. They hold whatever was released there before. */
  allocate(bytes: number): number {
    const address = this.#top;
    const top = address + Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;
    if (top + MARGIN > this.u8.length) this.#grow(top + MARGIN);
    this.#top = top;
    return address;
  }

  /** Allocates a copy of `data`, which must not be a view of this heap. */
  store(data: ArrayBufferView): number {
    const address = this.allocate(data.byteLength);
    this.u8.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), address);
    return address;
  }

  /** Frees the block at `address` and all that were allocated after it. */
  release(address: number): void {
    this.#top = address;
  }

  #grow(needed: number): void {
    const refusal = (cause?: unknown) =>
      new HaplokitError("HAPLOKIT_OUT_OF_MEMORY", `cannot get ${needed} bytes of working memory`, { cause });
    if (needed > MAX_BYTES) throw refusal();
    const size = Math.min(MAX_BYTES, Math.max(needed, 2 * this.u8.length));
    try {
      this.memory.grow(Math.ceil((size - this.u8.length) / PAGE_BYTES));
    } catch (cause) {
      throw refusal(cause);
    }
    this.u8 = new Uint8Array(this.memory.buffer);
    this.i32 = new Int32Array(this.memory.buffer);
  }
}
