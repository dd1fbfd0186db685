import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";
import { COMMANDS } from "../src/command-table.ts";
import { describeProgress } from "../src/progress-bar.ts";

test.each(COMMANDS.map(({ name }) => name))("%s is listed, and its help has an example", (name) => {
  expect(haplokit(["--help"]).stdout).toContain(`  ${name} `);
  expect(haplokit([name, "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/Examples?:\n +haplokit /),
  });
});

test("an unknown command or option exits 2 with one line", () => {
  for (const argv of [["frobnicate"], ["qc", "--frobnicate", "x"]]) {
    expect(haplokit(argv)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(/^haplokit: unknown .*frobnicate.*\n$/),
    });
  }
});

test("the demo runs all four families, and can run again", () => {
  const cwd = scratchFolder();
  const first = haplokit(["demo", "my demo"], { cwd });
  expect(first).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/^haplokit:(?!.*mixture)/m) });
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
}, 180_000);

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
