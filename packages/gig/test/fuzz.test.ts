import { readFileSync } from "node:fs";
import { isHaplokitError } from "@haplokit/core";
import { expect, test } from "vitest";
import { fuzz } from "#testing";
import { drawGraph } from "../../draw/src/index.ts";
import { GraphTables } from "../src/index.ts";

/** Three generations, with an inversion, a duplication and a crossover unless it is `plain`. */
function family(plain) {
  const tables = new GraphTables();
  tables.nodes.setColumns({ time: [0, 0, 1, 1, 2], flags: [1, 1, 0, 0, 0] });
  tables.iedges.setColumns({
    child: [2, 2, 3, 0, 0, 1, 1],
    childLeft: [0, 8, 0, 0, 6, 0, 10],
    childRight: [8, 20, 20, 6, 20, 10, 20],
    parent: [4, 4, 4, 2, 3, 3, 2],
    parentLeft: plain ? [0, 8, 0, 0, 6, 0, 10] : [0, 4, 20, 0, 6, 0, 10],
    parentRight: plain ? [8, 20, 20, 6, 20, 10, 20] : [8, 16, 0, 6, 20, 10, 20],
  });
  return tables.toBytes();
}

const FILES = [readFileSync(new URL("fixtures/version-1.gig", import.meta.url)), family(false), family(true)];

const TABLE_USES = [
  (tables) => [tables.metadata, ...tables.nodes, ...tables.iedges, ...tables.individuals, ...tables.populations],
  (tables) => [...tables.provenances, tables.toBytes()],
  (tables) => tables.copy().decapitate(1.5),
  (tables) => tables.copy().removeUnusedNodes(),
  (tables) => tables.sort(),
];

const GRAPH_USES = [
  (graph) => graph.summary(),
  (graph) => graph.lift(0, 1, 7),
  (graph) => graph.toTreeSequence().toBytes(),
  (graph) => expect(drawGraph(graph)).not.toMatch(/NaN|Infinity/),
];

/** What an edit makes of a graph must be a graph. */
const EDITS = [(tables) => tables.sampleResolve(), (tables) => tables.simplify(undefined, { keepInputRoots: true })];

function succeeds(action) {
  try {
    action();
    return true;
  } catch (error) {
    if (isHaplokitError(error)) return false;
    throw error;
  }
}

async function readAndUse(bytes) {
  const tables = await GraphTables.load(bytes);
  for (const use of TABLE_USES) succeeds(() => use(tables));
  const graph = tables.graph();
  for (const use of GRAPH_USES) succeeds(() => use(graph));
  for (const edit of EDITS) {
    const edited = tables.copy();
    if (succeeds(() => edit(edited))) expect(() => edited.graph()).not.toThrow();
  }
}

test("a damaged file gives a graph or an error", () => fuzz(FILES, readAndUse));

test("so does damage to the numbers alone, which the container cannot notice", async () => {
  const numbersOf = ({ nodes, iedges }) =>
    [nodes.flags, nodes.time, ...Object.values(iedges.columns()).slice(0, 9)].map(
      ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
    );
  const original = await GraphTables.load(family(false));
  const repair = (damaged) => {
    const tables = original.copy();
    let at = 0;
    for (const column of numbersOf(tables)) {
      column.set(damaged.subarray(at, at + column.length));
      at += column.length;
    }
    return tables.toBytes();
  };
  await fuzz([Buffer.concat(numbersOf(original))], readAndUse, { repair });
});
