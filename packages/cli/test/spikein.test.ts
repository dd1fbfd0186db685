import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";
import { simulatePanel, simulateSample } from "../../../tools/bench/src/suites/spikein/simulate.ts";

const kit = simulatePanel(3, 3);
const reads = [...simulateSample(kit, { seed: 1, pairs: 200, load: 600, IS: 300, CC: 300 })]
  .map(([first]) => first)
  .join("");
const KEYS = ["rg=kit.fasta", "bc=amplicon-basechange.txt", "norm=norm.txt", "output=out", "CC=300"];

test("keys and flags give the same row, and a file's name is no formula", () => {
  const cwd = scratchFolder({
    "kit.fasta": kit.fasta,
    "norm.txt": kit.normalization,
    "=A1.fq": reads,
    "a=b.fq": reads,
  });
  haplokit(["spikein", "-b", "kit.fasta"], { cwd });
  haplokit(["spikein", "input==A1.fq", "IS=100", "mapq=-1", "outputSAM=0", "VERSION=v1", ...KEYS], { cwd });
  const { stdout } = haplokit(["spikein", "--input", "a=b.fq", "--IS", "100", "--json", "--outputSAM", ...KEYS], {
    cwd,
  });
  const [first, second] = JSON.parse(readFileSync(`${cwd}/out/snaq.json`, "utf8")).samples;
  expect(first).toMatchObject({ FASTQ_File_Name: "=A1.fq", Viral_Load: second.Viral_Load });
  expect(JSON.parse(stdout)).toMatchObject([{ row: second, reads: 200 }]);
  expect(readFileSync(`${cwd}/out/snaq.csv`, "utf8")).toContain("\n'=A1.fq,");
  expect(readdirSync(`${cwd}/out`).filter((name) => name.endsWith(".sam"))).toHaveLength(3);
});

test.each([
  ["offspringCutoff=2", "offspringCutoff"],
  ["gbc=0", "gbc"],
  ["--gbc=0", "--gbc"],
  ["--offspring-cutoff=2", "--offspring-cutoff"],
])("a value out of range is named as it was typed: %s", (argument, named) => {
  const { status, stderr } = haplokit(["spikein", "input=a.fq", "IS=1", argument, ...KEYS]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`haplokit: ${named} must be`)]);
});

test.each([
  ["colour=red", "colour"],
  ["outputIS=2", "outputIS"],
  ["RC=2", "--is"],
])("%s is a usage error", (argument, named) => {
  const { status, stderr } = haplokit(["spikein", "input=a.fq", argument, ...KEYS]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(named)]);
});
