// For haplokit's own packages only: what WebAssembly kernels run on.
export { decodeBase64, defineKernel } from "../kernel/define-kernel.ts";
export { Heap } from "../kernel/heap.ts";
