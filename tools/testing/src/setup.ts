import fc from "fast-check";

// Property tests repeat exactly. For a longer hunt: SEED=7 RUNS=10000 pnpm vitest run
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) });
