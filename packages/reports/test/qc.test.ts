import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { qcReportSchema } from "../src/zod4.ts";

const stored = JSON.parse(readFileSync(new URL("fixtures/qc-1.0.json", import.meta.url), "utf8"));

test("a quality report of version 1.0 opens whole", () => {
  expect(qcReportSchema.parse(stored)).toEqual(stored);
});

test("a later minor version keeps its new keys, and a later major one is refused", () => {
  expect(qcReportSchema.parse({ ...stored, schemaVersion: [1, 4], added: 1 }).added).toBe(1);
  expect(qcReportSchema.safeParse({ ...stored, schemaVersion: [2, 0] }).success).toBe(false);
});
