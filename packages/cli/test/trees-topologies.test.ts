import { fromNewick } from "@haplokit/trees";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const ts = fromNewick("[30]((a:1,b:1):2,c:3); [10](a:3,(b:2,c:2):1);").edit(({ populations, nodes }) => {
  populations.metadataSchema = { codec: "json" };
  for (const name of ["ancestral", "A", "B", "C"]) populations.addRow({ metadata: { name } });
  nodes.population.set([1, 2, 3]);
});
const FILES = {
  "a.trees": ts.tables.toBytes(),
  "gap.trees": ts.edit(({ edges }) => edges.clear()).tables.toBytes(),
  "cut.trees": ts.edit((tables) => tables.deleteIntervals([{ left: 35, right: 40 }])).tables.toBytes(),
  "a.map":
    "Chromosome\tPosition(bp)\tRate(cM/Mb)\tMap(cM)\nchr1\t0\t3000000\t0\nchr1\t10\t1000000\t30\nchr1\t40\t0\t60\n",
};
const run = (line) => haplokit(["trees", "topologies", ...line.split(" ")], { cwd: scratchFolder(FILES) });

test.each([
  ["a.trees", ["left right shape label topology percent", "0 40 1 0 (A,(B,C)); 25", "0 40 1 2 ((A,B),C); 75"]],
  [
    "a.trees --set C=2 --set A=0 --windows 2 --recmap a.map",
    ["left right shape label topology percent", "0 10 0 0 (C,A); 100", "10 40 0 0 (C,A); 100"],
  ],
  [
    "a.trees --set x=0-1 --set y=node.name=c --counts",
    ["index left right shape label topology count", "0 0 30 0 0 (x,y); 2", "1 30 40 0 0 (x,y); 2"],
  ],
  [
    "a.trees --ranks --json",
    [
      '{"index":0,"left":0,"right":30,"leaves":3,"shape":"1","label":"2"}',
      '{"index":1,"left":30,"right":40,"leaves":3,"shape":"1","label":"0"}',
    ],
  ],
])("%s", (line, expected) => {
  const { stdout, stderr } = run(line);
  expect([stderr, stdout.replaceAll("\t", " ").trim().split("\n")]).toEqual(["", expected]);
});

test.each([
  ["a.trees --set x=0-1 --set y=1", 1, 'node 1 is in both sample set "x" and sample set "y"'],
  ["a.trees --set A=0 --set ancestral=population.name=ancestral", 1, 'sample set "ancestral" is empty'],
  ["a.trees --windows 0,30,20,40", 1, "20 follows 30"],
  ["cut.trees --ranks", 1, "cut.trees: tree 2 cannot be ranked: it has 3 roots"],
  ["- --recmap - --windows 2", 2, "only one input can be standard input"],
  ["a.trees --recmap a.map", 2, "needs a number of --windows"],
])("%s is refused before any output", (line, code, message) => {
  expect(run(line)).toEqual({ status: code, stdout: "", stderr: expect.stringContaining(message) });
});

test("counts with no rows say why", () => {
  expect(run("gap.trees --counts").stderr).toContain("no tree has a sample of every set under one root");
});
