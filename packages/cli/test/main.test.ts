import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";
import { COMMANDS } from "../src/command-table.ts";
import { idsArgument } from "../src/program.ts";
import { describeProgress } from "../src/progress-bar.ts";
import { allCommands, runHere } from "./in-process.ts";

const commands = await allCommands();

test("the overview lists every command", () => {
  const { status, stdout } = haplokit(["--help"]);
  expect([status, COMMANDS.filter(({ name }) => !stdout.includes(`\n  ${name} `))]).toEqual([0, []]);
});

test.each(commands)("the help of $name has its usage and an example of it", ({ name, help }) => {
  expect(help).toMatch(new RegExp(`^Usage: haplokit ${name}\\b`));
  expect(help).toMatch(new RegExp(`\\nExamples?:\\n(  .*\\n)*  haplokit ${name}\\b`));
});

test.each(commands)("$name takes an unknown option for a usage error, and points to its help", async ({ name }) => {
  await expect(runHere([...name.split(" "), "--frobnicate"])).rejects.toMatchObject({
    code: "HAPLOKIT_INVALID_OPTION",
    hint: expect.stringContaining(`See haplokit ${name} --help.`),
  });
});

test("an unknown command or option exits 2 with one line", () => {
  for (const argv of [["frobnicate"], ["trees", "frobnicate"], ["qc", "--frobnicate", "x"]]) {
    expect(haplokit(argv)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^haplokit: unknown .*frobnicate.*\n$/),
    });
  }
});

test("a list of ids is refused by its whole length, before it is made", () => {
  expect(idsArgument("0-2, 7", [9])).toEqual([9, 0, 1, 2, 7]);
  expect(() => idsArgument("0-30000000,".repeat(1000))).toThrow("at most 33,554,432 ids");
});

test("the demo runs all four families, and can run again", { tags: "slow" }, () => {
  const cwd = scratchFolder();
  const first = haplokit(["demo", "my demo"], { cwd });
  expect(first.status).toBe(0);
  // Each of the mixed sample's two genomes has a deletion of its own.
  expect(first.stderr.match(/^haplokit:.*/gm)).toEqual([
    expect.stringContaining("sample9: likely a mixture"),
    expect.stringContaining("sample9: the reads leave the genome's length in doubt at 2 places"),
  ]);
  for (const command of [
    "trim",
    "simulate",
    "gig draw",
    "trees info 'my demo/",
    "trees newick",
    "lineage aggregate",
    "recmap interp",
  ]) {
    expect(first.stdout).toContain(`$ haplokit ${command}`);
  }
  expect(first.stdout).toContain("B.1.2.3.4.5.6.1\nB.1.2.3.4.5\n");
  const report = JSON.parse(fs.readFileSync(path.join(cwd, "my demo/results/trimming.json"), "utf8"));
  expect(report.read_counts.read1_with_adapter).toBeGreaterThan(500);
  expect(first.stdout).toContain("11 pass, 1 warn, 1 fail");
  expect(fs.readdirSync(path.join(cwd, "my demo/results"))).toEqual(
    expect.arrayContaining(["trees.svg", "lineages.svg", "map.svg"]),
  );
  expect(haplokit(["demo", "my demo"], { cwd })).toMatchObject({ status: 0, stdout: first.stdout });
});

test("the demo leaves a folder of the user's alone", () => {
  const cwd = scratchFolder({ "results/trimming.json": "mine" });
  expect(haplokit(["demo", "."], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("did not make it"),
  });
  expect(fs.readdirSync(cwd)).toEqual(["results"]);
});

test("progress shows a bar only where the total is known", () => {
  expect(describeProgress({ done: 5e5, total: 1e6, unit: "bytes" })).toMatch(/^\[#{15} {15}\] 50% {2}0\.5 MB$/);
  expect(describeProgress({ done: 1200, unit: "trees" })).toBe("1,200 trees");
});
