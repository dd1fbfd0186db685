import { expect, test } from "vitest";
import { guardFormulas, isTotalLabel, unguardFormulas } from "../src/internal/table.ts";

test("guarded text starts no formula, and comes back as it was", () => {
  const texts = ["=1+1", "'=2", "a;@b", " -x", "plain"];
  expect(texts.map(guardFormulas)).toEqual(["'=1+1", "''=2", "a;'@b", "' -x", "plain"]);
  expect(texts.map(guardFormulas).map(unguardFormulas)).toEqual(texts);
});

test("a total's label is told from a name that holds one", () => {
  const totals = [" TOTAL:", "Grand Total", "Mean (n=12)"];
  expect([...totals, "total_RNA", "sum1", ""].filter(isTotalLabel)).toEqual(totals);
});
