// Each job but unrank50 has a twin of the same name in topology_peer.py.
import { createHash } from "node:crypto";
import { countTopologies, unrank } from "@haplokit/topology";
import type { Tree, TreeSequence } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Job } from "./jobs.ts";

const counting: Job<TreeSequence, string[][]> = {
  target: 20,
  prepare: ({ file }) => load(file),
  // Ranks are worked out on request, so all are asked for, as tskit gives them all.
  run: (ts) =>
    Array.from(countTopologies(ts), (counts) =>
      counts
        .combinations()
        .flatMap((sets) => counts.of(sets).map(({ rank, count }) => `${sets} ${rank.shape} ${rank.label} ${count}`)),
    ),
  answer: (trees) =>
    createHash("sha256")
      .update(trees.map((lines) => lines.sort().join(";")).join("\n"))
      .digest("hex"),
};

const unranking = (numLeaves: number, shape: bigint, label: bigint): Job<undefined, Tree> => ({
  target: 1,
  prepare: () => undefined,
  run: () => unrank(numLeaves, { shape, label }),
  answer: (tree) => tree.parentArray.subarray(0, tree.virtualRoot).join(),
});

export const TOPOLOGY_JOBS = {
  countTopologies: counting,
  unrank20: unranking(20, 10n ** 8n, 10n ** 10n),
  unrank50: unranking(50, 10n ** 24n, 10n ** 40n),
} as Record<string, Job<unknown, unknown>>;
