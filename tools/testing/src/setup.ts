import fc from "fast-check";
import { afterAll, vi } from "vitest";

// Property tests repeat exactly. For a longer hunt: SEED=7 RUNS=10000 pnpm vitest run
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) });

// The next file runs in the same process.
afterAll(() => {
  vi.useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals();
});
