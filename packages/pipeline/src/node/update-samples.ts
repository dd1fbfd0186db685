import { statSync } from "node:fs";
import { throwIfAborted } from "@haplokit/core/internal";
import { WorkerPool } from "@haplokit/io/internal/node";
import type { PlateSample } from "../plate-sample.ts";
import { failedSample, type RunSetup, type UpdatedSample, updateSample } from "./update-sample.ts";

const bytesOf = ({ lanes }: PlateSample): number => lanes.flat().reduce((sum, file) => sum + statSync(file).size, 0);

/** Updates `atOnce` samples at a time, and gives them in their own order. One that fails does not stop the rest. */
export async function updateSamples(
  samples: readonly PlateSample[],
  setup: RunSetup,
  { atOnce, signal, onUpdated }: { atOnce: number; signal?: AbortSignal; onUpdated(sample: UpdatedSample): void },
): Promise<UpdatedSample[]> {
  const sizes = samples.map(bytesOf);
  // The largest go first, so that no thread is left with one at the end.
  const queue = [...samples.keys()].sort((a, b) => sizes[b] - sizes[a]).values();
  const updated: UpdatedSample[] = [];

  async function takeTurns(): Promise<void> {
    const start = () =>
      new WorkerPool<PlateSample, UpdatedSample>(new URL("sample-worker.js", import.meta.url), 1, setup);
    let thread = atOnce > 1 ? start() : undefined;
    const stop = () => thread?.close();
    signal?.addEventListener("abort", stop);
    try {
      for (const index of queue) {
        throwIfAborted(signal);
        const sample = samples[index];
        updated[index] = await (thread?.run(sample) ?? updateSample(sample, setup, signal)).catch(async (error) => {
          throwIfAborted(signal);
          // The thread may be what failed.
          await stop();
          thread &&= start();
          return failedSample(sample, setup, error);
        });
        onUpdated(updated[index]);
      }
    } finally {
      signal?.removeEventListener("abort", stop);
      await stop();
    }
  }

  // All must have ended before the scratch folder goes.
  for (const turn of await Promise.allSettled(Array.from({ length: atOnce }, takeTurns))) {
    if (turn.status === "rejected") throw turn.reason;
  }
  return updated;
}
