import { TableCollection } from "@haplokit/tables";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { GraphTables } from "../src/index.ts";
import { tablesOf } from "./random-graphs.ts";

/** Node 0 has an inversion, and node 1 a tandem duplication. */
const example = () =>
  tablesOf(
    [0, 0, 1],
    [
      [0, 0, 6, 2, 0, 6],
      [0, 6, 14, 2, 14, 6],
      [0, 14, 20, 2, 14, 20],
      [1, 0, 15, 2, 0, 15],
      [1, 15, 30, 2, 5, 20],
    ],
  );

describe("a graph", () => {
  test("is indexed by child and by parent", () => {
    const graph = example().graph();
    expect([...graph.iedgesForChild(1)]).toEqual([3, 4]);
    expect([...graph.iedgesForParent(2, 0)]).toEqual([0, 1, 2, 3, 4]);
    expect([...graph.iedgesForParent(2, 1)]).toEqual([]);
    expect([[...graph.parents(0)], [...graph.children(2)]]).toEqual([[2], [0, 1]]);
    expect([0, 1, 2].map((node) => graph.sequenceLength(node))).toEqual([20, 30, 20]);
    expect(graph.iedge(1)).toMatchObject({ span: 8, parentSpan: -8, isInversion: true, isSimpleInversion: true });
    expect(graph.summary()).toMatchObject({ numEdges: 2, numInverted: 1, numMoved: 1, maxPosition: 30, maxTime: 1 });
  });

  test("fills the edge column around the ids that are given", () => {
    const tables = example();
    expect([...tables.graph().iedges.edge]).toEqual([0, 0, 0, 1, 1]);
    tables.iedges.setRow(4, { edge: 0 });
    expect([...tables.graph().iedges.edge]).toEqual([1, 1, 1, 0, 0]);
    expect([...tables.iedges.edge]).toEqual([-1, -1, -1, -1, 0]);
  });

  test("cannot be changed, even through the tables that it came from", async () => {
    const tables = example();
    const graph = tables.graph();
    tables.iedges.childLeft[0] = 3;
    graph.iedgesForParent(2).fill(0);
    expect([graph.iedges.childLeft[0], graph.iedgesForParent(2)[4]]).toEqual([0, 4]);
    for (const change of [() => graph.nodes.addRow({}), () => graph.tables.sort(), () => graph.tables.decapitate(1)]) {
      expect(await errorCode(change)).toBe("HAPLOKIT_READ_ONLY");
    }
  });

  test.each([
    [0, { parent: 3 }, "NODE_OUT_OF_RANGE"],
    [0, { child: -1 }, "NODE_OUT_OF_RANGE"],
    [0, { parent: 1 }, "PARENT_NOT_OLDER"],
    [0, { parentChromosome: -1 }, "BAD_CHROMOSOME"],
    [0, { childLeft: 0.5 }, "BAD_POSITION"],
    [0, { parentLeft: Number.NaN }, "BAD_POSITION"],
    [4, { childRight: 2 ** 53 }, "BAD_POSITION"],
    [0, { childLeft: 6 }, "BAD_INTERVAL"],
    [0, { parentRight: 7 }, "SPANS_DIFFER"],
    [0, { childRight: 7, parentRight: 7 }, "IEDGES_OVERLAP"],
    [0, { childChromosome: 1 }, "IEDGES_UNSORTED"],
    [0, { child: 1 }, "IEDGES_UNSORTED"],
    [0, { edge: -2 }, "BAD_EDGE_ID"],
  ])("is refused if iedge %i has %o", async (row, values, code) => {
    const tables = example();
    tables.iedges.setRow(row, values);
    expect(await errorCode(() => tables.graph())).toBe(`HAPLOKIT_${code}`);
  });

  test("is refused for one edge id on two pairs, or a missing individual", () => {
    const tables = example();
    tables.iedges.edge.fill(7);
    expect(() => tables.graph()).toThrow("iedges 2 and 3 share the edge id 7");
    tables.nodes.setRow(1, { individual: 0 });
    expect(() => tables.graph()).toThrow("node 1 has the individual 0");
  });

  test("refuses questions about what is not there", async () => {
    const graph = example().graph();
    expect(await errorCode(() => graph.iedge(1).parentPosition(14))).toBe("HAPLOKIT_OUTSIDE_IEDGE");
    expect(await errorCode(() => graph.iedge(1).transformInterval([5, 9], "down"))).toBe("HAPLOKIT_OUTSIDE_IEDGE");
    expect(await errorCode(() => graph.iedge(1).transformPosition(7, "left"))).toBe("HAPLOKIT_INVALID_OPTION");
    expect(await errorCode(() => graph.lift(0, 1, 1.5))).toBe("HAPLOKIT_INVALID_OPTION");
    expect(await errorCode(() => graph.findMrcaRegions(0, 0))).toBe("HAPLOKIT_SAME_NODE");
    expect(await errorCode(() => graph.findMrcaRegions(0, 3))).toBe("HAPLOKIT_ID_OUT_OF_RANGE");
  });

  test("lifts through an inversion into both copies of a duplication", () => {
    const graph = example().graph();
    expect(graph.lift(0, 1, 6)).toEqual(
      [13, 23].map((position) => ({ chromosome: 0, position, isInverted: true, mrca: 2 })),
    );
    expect(graph.lift(1, 0, 23).map(({ position }) => position)).toEqual([6]);
    expect(graph.lift(1, 0, 23, { timeCutoff: 0.5 })).toEqual([]);
    expect(graph.findMrcaRegions(0, 1, { uChromosomes: [1] })).toEqual([]);
  });

  test("follows a chain far deeper than the call stack", () => {
    const depth = 30_000;
    const times = [0, ...Array(depth + 1).keys()];
    const chain = times.slice(2).map((_, i) => [i + 1, 0, 9, i + 2, 9, 0]);
    const tables = tablesOf(times, [[0, 0, 9, depth + 1, 0, 9], ...chain]);
    tables.sort();
    expect(tables.graph().lift(0, 1, 2)).toMatchObject([{ position: 2, mrca: depth + 1 }]);
    expect(tables.graph().simplify().numIedges).toBe(2);
  });
});

test("decapitating and removing unused nodes renumber in order, and keep samples and metadata", () => {
  const tables = tablesOf(
    [5, 0, 1, 0, 2],
    [
      [4, 0, 9, 0, 0, 9],
      [3, 0, 9, 4, 9, 0],
    ],
  );
  tables.iedges.setRow(1, { metadata: Uint8Array.of(7), childChromosome: 3 });
  expect([...tables.decapitate(5)]).toEqual([-1, 0, 1, 2, 3]);
  expect([...tables.removeUnusedNodes()]).toEqual([0, -1, 1, 2]);
  tables.sampleResolve();
  expect([...tables.iedges]).toMatchObject([{ child: 1, parent: 2, childChromosome: 3, metadata: Uint8Array.of(7) }]);
  expect([...tables.provenances].map(({ record }) => JSON.parse(record).parameters)).toEqual([
    { command: "decapitate", time: 5 },
    { command: "remove_unused_nodes" },
    { command: "sample_resolve" },
  ]);
});

describe("a tree sequence", () => {
  function treeSequence() {
    const tables = new TableCollection(10);
    tables.timeUnits = "years";
    tables.metadataSchema = { codec: "json" };
    tables.metadata = { study: "trios" };
    const [population, individual] = [tables.populations.addRow({}), tables.individuals.addRow({ location: [1, 2] })];
    for (const time of [0, 0, 1, 2]) tables.nodes.addRow({ time, flags: Number(time === 0), population, individual });
    tables.edges.setColumns({ left: [0, 0, 4, 0], right: [10, 4, 10, 10], parent: [2, 2, 3, 3], child: [0, 1, 1, 2] });
    tables.edges.setRow(1, { metadata: Uint8Array.of(1, 2) });
    return tables;
  }

  test("comes back whole", () => {
    const graph = GraphTables.fromTreeSequence({ tables: treeSequence() }, { chromosome: 4 }).graph();
    expect(graph.chromosomes(3)).toEqual([4]);
    expect(graph.toTreeSequence().equals(treeSequence())).toBe(true);
  });

  test("loses its sites with a warning, and is refused with fractional positions", async () => {
    const tables = treeSequence();
    tables.sites.addRow({ position: 1, ancestralState: "A" });
    const warnings = [];
    GraphTables.fromTreeSequence(tables, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining("sites (1)")]);
    tables.edges.setRow(1, { right: 3.5 });
    expect(await errorCode(() => GraphTables.fromTreeSequence(tables))).toBe("HAPLOKIT_BAD_POSITION");
  });

  test("cannot hold moves, two chromosomes or iedges past its end", () => {
    expect(() => example().graph().toTreeSequence()).toThrow("iedge 1 moves 14-6 of its parent to 6-14");
    const tables = GraphTables.fromTreeSequence(treeSequence());
    expect(() => tables.graph().toTreeSequence({ sequenceLength: 9 })).toThrow("past the sequence length");
    tables.iedges.setRow(2, { parentChromosome: 1 });
    expect(() => tables.graph().toTreeSequence()).toThrow("more than one chromosome");
  });
});

test("more touching stretches than one bundle holds all keep their places", () => {
  const bases = [...Array(100).keys()];
  const turned = bases.map((base) => [0, base, base + 1, 2, base + 1, base]);
  const graph = tablesOf([0, 0, 1, 2], [[2, 0, 100, 3, 100, 0], ...turned, [1, 0, 100, 3, 0, 100]]).graph();
  expect(bases.flatMap((base) => graph.lift(0, 1, base))).toEqual(
    bases.map((base) => ({ chromosome: 0, position: 99 - base, isInverted: false, mrca: 3 })),
  );
});
