import { expect, test } from "vitest";
import { median } from "../src/internal/collections.ts";

test("the median is the middle value, or the mean of the middle two", () => {
  expect([[10, 9, 100], [10, 9, 100, 1], [4], []].map(median)).toEqual([10, 9.5, 4, Number.NaN]);
});
