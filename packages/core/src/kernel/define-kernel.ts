import type { Heap } from "./heap.ts";

/** Returns a function that gives a kernel's exports on a heap. The kernel is compiled on first use. */
export function defineKernel<Exports>(base64: string): (heap: Heap) => Exports {
  let module: WebAssembly.Module | undefined;
  const instances = new WeakMap<Heap, Exports>();
  return (heap) => {
    module ??= new WebAssembly.Module(decodeBase64(base64));
    let exports = instances.get(heap);
    if (!exports) {
      exports = new WebAssembly.Instance(module, { env: { memory: heap.memory } }).exports as Exports;
      instances.set(heap, exports);
    }
    return exports;
  };
}

export function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
