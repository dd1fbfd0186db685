import { Heap } from "@haplokit/core/internal/kernel";

/** The last statistic's memory, until the garbage collector wants it. Fresh pages can cost more than a statistic. */
let spare: WeakRef<Heap> | undefined;

/** An empty heap, which nothing else uses until it is left. */
export function takeHeap(): Heap {
  const heap = spare?.deref() ?? new Heap();
  spare = undefined;
  return heap;
}

/** Frees everything from `bottom`, the heap's first address, and offers it to the next statistic. */
export function leaveHeap(heap: Heap, bottom: number): void {
  heap.release(bottom);
  spare = new WeakRef(heap);
}
