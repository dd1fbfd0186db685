import { isHaplokitError } from "@haplokit/core";
import { TABLE_NAMES, TableCollection } from "@haplokit/tables";
import { decodeKastore } from "@haplokit/tables/internal/kastore";
import { test } from "vitest";
import { fuzz, textOf } from "#testing";
import { randomTables } from "../../tables/test/random-tables.ts";
import { readNewick, TreeSequence } from "../src/index.ts";

/** One refusal must not hide what the next step would do. */
async function tryEach(...steps) {
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      if (!isHaplokitError(error)) throw error;
    }
  }
}

/** A sequence may be billions of bases long and still within the limits, so writing is stopped early. */
function written(ts, method, options = {}) {
  const stop = new AbortController();
  return ts[method]({ write: async () => stop.abort() }, { ...options, signal: stop.signal });
}

function useTrees(ts) {
  return tryEach(
    () => Array.from(ts.trees({ reversed: true }), (tree) => [tree.totalBranchLength, tree.sites(), tree.b1Index()]),
    () => [...ts.variants(), ...ts.haplotypes()],
    () => ts.simplify(ts.samples().subarray(1), { keepInputRoots: true }),
    () => written(ts, "writeNewick", { eachRoot: true }),
    () => written(ts, "writeNexus", { skipEmptyTrees: true }),
    () => written(ts, "writeVcf", { positionTransform: "legacy" }),
    () => written(ts, "writeFasta"),
  );
}

function useTables(tables) {
  const edits = [
    (copy) => copy.simplify(undefined, { reduceToSiteTopology: true }),
    (copy) => copy.canonicalise(),
    (copy) => copy.keepIntervals([[1, 3]]),
    (copy) => copy.decapitate(1),
    (copy) => copy.union(tables, Array(tables.nodes.numRows).fill(-1)),
    (copy) => [copy.computeMutationTimes(), copy.trim(), copy.ibdSegments()],
  ];
  return tryEach(
    () => useTrees(new TreeSequence(tables)),
    () => useTrees(TreeSequence.fromBytes(tables.toBytes())),
    ...edits.map((edit) => () => edit(tables.copy())),
  );
}

const example = randomTables(4);
example.buildIndex();

test("the values in a .trees file", () => {
  const file = example.toBytes();
  const start = Math.min(...Array.from(decodeKastore(file).values(), ({ byteOffset }) => byteOffset));
  return fuzz([file.subarray(start)], (bytes) => useTables(TableCollection.fromBytes(bytes)), {
    repair(values) {
      const whole = file.slice();
      whole.set(values.subarray(0, file.length - start), start);
      return whole;
    },
  });
});

test("text tables", () => {
  const text = TABLE_NAMES.map((name) => [...example.dumpText(name, { precision: 1 })].join("")).join("~");
  return fuzz(
    [text],
    async (bytes) => {
      const texts = textOf(bytes).split("~");
      await useTables(
        await TableCollection.loadText(Object.fromEntries(TABLE_NAMES.map((name, i) => [name, texts[i]]))),
      );
    },
    { words: ["1", "2", "3", "1e15", "inf"] },
  );
});

test("Newick and Nexus", () =>
  fuzz(
    [
      "[3]((a:1,'b c':1e0)[&x=1]:2,c:3)r;\n[2]((a:1,c:1)95:2,\"b c\":3);",
      "((n0,n1)n2,(,));",
      `#NEXUS\nbegin taxa; taxlabels a 'b c' C; end; begin data; matrix a AC; end;
      begin trees; translate 1 a, 2 b_c; tree t0^2 = [&R] ((1:1,2:1):1,3:2); tree * t2^5 = (1:2,(2:1,c:1):1); end;`,
    ],
    async (bytes) => useTrees(await readNewick(bytes)),
    { words: ["n1", "a", "end;", "tree", "translate", "begin", "''"] },
  ));
