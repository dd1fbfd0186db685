import { expect, test } from "vitest";
import { fromNewick } from "../src/index.ts";
import { populationNames, resolveSampleSets } from "../src/internal.ts";

const ts = fromNewick("((A:1,B:1):2,C:3);");

test("every population has a name of its own", () => {
  const named = ts.edit(({ populations }) => {
    populations.metadataSchema = { codec: "json" };
    for (const name of ["YRI", "CEU", "CEU", "", null, 7]) populations.addRow({ metadata: { name } });
  });
  expect(populationNames(named)).toEqual(["YRI", "CEU#1", "CEU#2", "3", "4", "7"]);
});

test.each([
  ["a Set of ids", { sampleSets: new Set([0, 1]) }],
  ["a list of Sets", { sampleSets: [new Set([0, 1])] }],
  ["a list in place of the options", [[0, 1]]],
  ["ids in place of the options", Int32Array.of(0, 1)],
  ["a Map in place of the options", new Map([["A", [0]]])],
])("%s is refused, and not read as all the samples", (_, options) => {
  expect(() => resolveSampleSets(ts, options)).toThrow(expect.objectContaining({ code: "HAPLOKIT_INVALID_OPTION" }));
});
