/**
 * What haplokit's packages run their WebAssembly kernels on. Applications do not need it.
 *
 * ```ts
 * import { Heap } from "@haplokit/core/kernel";
 *
 * const heap = new Heap();
 * const address = heap.store(new Uint8Array([1, 2, 3]));
 * heap.u8[address + 2]; // 3
 * ```
 *
 * @module
 */
export { decodeBase64, defineKernel } from "./define-kernel.ts";
export { Heap } from "./heap.ts";
