import path from "node:path";
import { HaplokitError } from "@haplokit/core";
import { expect, test, vi } from "vitest";
import { findSamples, runPlate } from "../src/node/index.ts";
import { plateFolder, reference, scheme } from "./plate.ts";

vi.mock("@haplokit/io/node", async (original) => {
  const open = (file) => Promise.reject(new HaplokitError("HAPLOKIT_DISK_FULL", "the disk is full", { file }));
  return { ...(await original()), writeFiles: (_, write) => write({ open }) };
});

test("a full disk is reported at the results' own paths", async () => {
  const folder = plateFolder();
  const outdir = path.join(folder, "out");
  const onSample = vi.fn();
  const samples = await findSamples(`${folder}/sheet.csv`, { only: ["N1"] });
  const running = runPlate(samples, { outdir, consensus: { reference, schemes: [scheme] }, threads: 1, onSample });
  await expect(running).rejects.toMatchObject({ file: path.join(outdir, "consensus.fa") });
  expect(onSample.mock.calls[0][0].error).toBe(`${path.join(outdir, "samples/N1/qc.json")}: the disk is full`);
});
