// Each job has a twin of the same name in peer.py.
import { createHash } from "node:crypto";
import type { TableCollection } from "@haplokit/tables";
import { rowIds } from "@haplokit/tables/internal/rows";
import { readTablesFile } from "@haplokit/tables/node";
import type { TreeSequence } from "@haplokit/trees";
import { load } from "@haplokit/trees/node";
import type { Inputs } from "./inputs.ts";
import { STATS_JOBS } from "./stats-jobs.ts";

export interface Job<Input = never, Result = never> {
  target: number;
  /** Leaves out the runs on two more inputs that show how its time grows. */
  skipGrowth?: boolean;
  /** Before each run, and not timed. */
  prepare(inputs: Pick<Inputs, "file" | "shuffled">): Promise<Input> | Input;
  run(input: Input): Promise<Result> | Result;
  /** What the peer must agree on. Not timed. */
  answer(result: Result): string | number;
}

const job = <Input, Result>(definition: Job<Input, Result>) => definition as Job<unknown, unknown>;
const loaded = ({ file }: { file: string }): Promise<TreeSequence> => load(file);

function digest(...parts: (string | NodeJS.ArrayBufferView)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex");
}

function tablesDigest({ nodes, edges, mutations }: TableCollection): string {
  return digest(nodes.time, edges.left, edges.right, edges.parent, edges.child, mutations.site, mutations.node);
}

export const JOBS = {
  load: job({
    target: 1,
    prepare: ({ file }) => file,
    run: (file) => load(file),
    answer: (ts) => digest(ts.breakpoints, tablesDigest(ts.tables)),
  }),
  iterateTrees: job({
    target: 1,
    prepare: loaded,
    run(ts) {
      for (const _ of ts.trees());
      return ts;
    },
    answer(ts) {
      let total = 0;
      for (const tree of ts.trees()) total += tree.numSamples(tree.parent(tree.index % ts.numSamples));
      return total;
    },
  }),
  decodeVariants: job({
    target: 2,
    prepare: loaded,
    run(ts) {
      for (const _ of ts.variants({ copy: false }));
      return ts;
    },
    answer(ts) {
      const hash = createHash("sha256");
      for (const { site, genotypes } of ts.variants({ copy: false }))
        if (site % 50 === 0) hash.update(new Int8Array(genotypes));
      return hash.digest("hex");
    },
  }),
  simplify1000: job({
    target: 1,
    prepare: loaded,
    run: (ts) => ts.simplify(ts.samples().subarray(0, 1000)),
    answer: (ts) => tablesDigest(ts.tables),
  }),
  sortShuffledEdges: job({
    target: 1,
    prepare: ({ shuffled }) => readTablesFile(shuffled),
    run(tables) {
      tables.sort();
      return tables;
    },
    answer: tablesDigest,
  }),
  vcf1000: job({
    target: 10,
    prepare: loaded,
    async run(ts) {
      const parts: Uint8Array[] = [];
      const sink = { write: async (bytes: Uint8Array) => void parts.push(bytes.slice()), close: async () => {} };
      await ts.writeVcf(sink, { individuals: rowIds(500), allowPositionZero: true });
      return parts;
    },
    answer: ([first, ...rest]) => digest(first.subarray(Buffer.from(first).indexOf("##FILTER")), ...rest),
  }),
  newickFirstTree: job({
    target: 1,
    prepare: loaded,
    run: (ts) => ts.first().asNewick(),
    answer: (text) => digest(text),
  }),
  ...STATS_JOBS,
};
