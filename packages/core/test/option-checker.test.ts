import { expect, test } from "vitest";
import { keyChecker, mistakenKey } from "../src/option-checker.ts";

const own = "by height left minCount mode name order seed spanNormalise windows";

test.each([
  ["span_normalise", "spanNormalise"],
  ["SPAN-NORMALISE", "spanNormalise"],
  ["spanNormalize", "spanNormalise"],
  ["span_normalized", "spanNormalise"],
  ["window", "windows"],
  ["widnows", "windows"],
  ["hieght", "height"],
  ["minCont", "minCount"],
  ["mdoe", "mode"],
  ["modes", "mode"],
  ["sed", "seed"],
  ["By", "by"],
])("%s is a slip for %s", (key, right) => {
  expect(mistakenKey(key, { own })).toBe(right);
});

test("other words are harmless, however near", () => {
  const words = "node model code lift same game speed weight border maxCount my _name $order constructor".split(" ");
  expect(words.filter((key) => mistakenKey(key, { own }) !== undefined)).toEqual([]);
});

test("a sibling's option passes, and a peer's argument is refused in any case", () => {
  const keys = { own: "samples threads", siblings: "sample", peers: { num_cores: "threads", map_nodes: "" } };
  const check = keyChecker(keys);
  check({ sample: "A", num_cores: undefined });
  expect(() => check({ numCores: 2 })).toThrow('there is no option "numCores". Use the option `threads`.');
  expect(() => check({ map_nodes: true })).toThrow("haplokit has nothing in its place");
});

test("a key is refused every time, even beside the right one or from a prototype", () => {
  const check = keyChecker({ own });
  for (const options of [{ window: 1 }, { window: 1, windows: 2 }, Object.create({ window: 1 })]) {
    expect(() => check(options)).toThrow(
      expect.objectContaining({ code: "HAPLOKIT_INVALID_OPTION", option: "windows" }),
    );
  }
});

test("nested options are checked, also in lists, and named by their path", () => {
  const check = keyChecker({ own: "adapters", nested: { adapters: { own: "sequence" } } });
  for (const adapters of ["ACGT", null, new Uint8Array(2), ["ACGT", { sequence: "A" }]]) check({ adapters });
  expect(() => check({ adapters: ["ACGT", { sequnce: "A" }] })).toThrow("Use the option `adapters.sequence`.");
});
