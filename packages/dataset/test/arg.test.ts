import { TableCollection } from "@haplokit/tables";
import { TreeSequence } from "@haplokit/trees";
import { expect, test } from "vitest";
import { errorCode } from "#testing";
import { mutationData, nodeData } from "../src/index.ts";

/** Sample 2 is a recombinant: under the root 4 left of position 5, and under node 3 from there on. */
function smallArg(metadata = { time_zero_date: "2020-03-01" }) {
  const tables = new TableCollection(10);
  tables.metadataSchema = { codec: "json" };
  tables.metadata = metadata;
  tables.nodes.metadataSchema = { codec: "json" };
  for (const [id, time] of [0, 0.9, 1, 2.5, 61].entries()) {
    const flags = (id < 3 ? 1 : 0) + (id === 2 ? 2 ** 23 : 0);
    tables.nodes.addRow({ flags, time, metadata: id < 3 ? { sample_id: `s${id}`, pango: "B", scorpio: "." } : {} });
  }
  for (const [left, right, parent, child] of [
    [0, 10, 3, 0],
    [0, 10, 3, 1],
    [5, 10, 3, 2],
    [0, 5, 4, 2],
    [0, 10, 4, 3],
  ]) {
    tables.edges.addRow({ left, right, parent, child });
  }
  for (const position of [2, 7]) tables.sites.addRow({ position, ancestralState: "A" });
  tables.mutations.addRow({ site: 0, node: 3, derivedState: "G" });
  tables.mutations.addRow({ site: 1, node: 3, derivedState: "T", time: 30 });
  tables.mutations.addRow({ site: 1, node: 2, derivedState: "A", time: 1, parent: 1 });
  return new TreeSequence(tables);
}

const plain = (columns) => Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, [...values]]));

test("nodes", () => {
  expect(plain(nodeData(smallArg(), { inheritanceStats: true }))).toEqual({
    nodeId: [0, 1, 2, 3, 4],
    sampleId: ["s0", "s1", "s2", "", ""],
    pango: ["B", "B", "B", "", ""],
    scorpio: [".", ".", ".", "", ""],
    isSample: [true, true, true, false, false],
    isRecombinant: [false, false, true, false, false],
    numMutations: [0, 0, 1, 2, 0],
    date: ["2020-03-01", "2020-03-01", "2020-02-29", "2020-02-28", "2019-12-31"],
    maxDescendantSamples: [1, 1, 1, 3, 3],
  });
  expect(nodeData(smallArg())).not.toHaveProperty("maxDescendantSamples");
});

test("mutations", () => {
  expect(plain(mutationData(smallArg(), { inheritanceStats: true, parsimonyStats: true }))).toEqual({
    mutationId: [0, 1, 2],
    siteId: [0, 1, 1],
    position: [2, 7, 7],
    parent: [-1, -1, 1],
    node: [3, 3, 2],
    inheritedState: ["A", "A", "T"],
    derivedState: ["G", "T", "A"],
    date: [null, "2020-01-31", "2020-02-29"],
    numDescendants: [2, 3, 1],
    numInheritors: [2, 2, 1],
    nodeParent: [4, 4, 3],
    parentInheritedState: ["N", "N", "A"],
    parentMutationNode: [-1, -1, 3],
    isImmediateReversion: [false, false, true],
  });
});

test("a tree sequence without a date for time zero is refused", async () => {
  expect(await errorCode(() => nodeData(smallArg({})))).toBe("HAPLOKIT_DATASET_NOT_AN_ARG");
});
