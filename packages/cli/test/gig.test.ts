import fs from "node:fs";
import path from "node:path";
import { GraphTables } from "@haplokit/gig";
import { expect, test } from "vitest";
import { haplokit, haplokitCapped, scratchFolder } from "#testing";

/** Node 0 has an inversion and a deletion, and node 1 a tandem duplication. */
function example() {
  const tables = new GraphTables();
  tables.nodes.setColumns({ time: [0, 0, 1], flags: [1, 1, 0] });
  tables.iedges.setColumns({
    child: [0, 0, 0, 1, 1],
    childLeft: [0, 6, 14, 0, 15],
    childRight: [6, 14, 17, 15, 30],
    parent: [2, 2, 2, 2, 2],
    parentLeft: [0, 14, 17, 0, 5],
    parentRight: [6, 6, 20, 15, 20],
  });
  return tables.toBytes();
}

const MODEL = ["-N", "10", "-n", "2", "--seed", "1"];

test("mrca and lift answer in tables", () => {
  const cwd = scratchFolder({ "at.txt": "# bases\r\n0:6\r\n\r\n15\r\n" });
  expect(haplokit(["gig", "mrca", "-", "0", "1"], { input: example() }).stdout).toContain(
    "2\t0\t6\t14\t0:14-6\t0:6-14,0:16-24\n",
  );
  expect(haplokit(["gig", "lift", "-", "1", "0", "7:1", "--positions", "at.txt"], { cwd, input: example() })).toEqual({
    status: 0,
    stdout:
      "chromosome\tposition\tto_chromosome\tto_position\tstrand\tmrca\n7\t1\t.\t.\t.\t.\n0\t6\t0\t13\t-\t2\n0\t15\t0\t5\t+\t2\n",
    stderr: "haplokit: warning: node 1 has no base at 1 of the positions\n",
  });
});

test("a simulated tree sequence goes to a graph and back", () => {
  const cwd = scratchFolder({ "map.txt": "chrom position rate\nchr1 0 100\nchr1 100000 0\n" });
  const run = (...argv) => haplokit(argv, { cwd });
  expect(run("simulate", ...MODEL, "--recmap", "map.txt", "-m", "1e-5", "-o", "a.tsz")).toMatchObject({ status: 0 });
  expect(run("gig", "convert", "a.tsz", "-o", "a.gig").stderr).toContain("mutations");
  run("gig", "convert", "a.gig", "-o", "b.trees");
  const [before, after] = ["a.tsz", "b.trees"].map((file) => JSON.parse(run("trees", "info", "--json", file).stdout));
  expect(before).toMatchObject({ numSamples: 4, sequenceLength: 100_000 });
  expect(before.numTrees).toBeGreaterThan(1);
  expect(after).toMatchObject({ numTrees: before.numTrees, numEdges: before.numEdges, numSites: 0 });
});

test("structural variants make a graph, which no tree sequence can hold", () => {
  const cwd = scratchFolder();
  const run = (...argv) => haplokit(argv, { cwd });
  const simulation = ["simulate", ...MODEL, "-L", "1e4", "--inversion-rate", "1e-5"];
  expect(run(...simulation, "-o", "a.trees").status).toBe(2);
  run(...simulation, "-o", "a.gig");
  expect(JSON.parse(run("gig", "info", "a.gig", "--json").stdout).numInverted).toBeGreaterThan(0);
  expect(run("gig", "convert", "a.gig", "-o", "a.trees")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("a.gig: the graph is not a tree sequence"),
  });
  expect(fs.readdirSync(cwd)).toEqual(["a.gig"]);
});

test("convert prunes, and lists iedges", () => {
  const cwd = scratchFolder({ "a.gig": example() });
  haplokit(["gig", "convert", "a.gig", "--samples", "1", "-o", "a.tsv"], { cwd });
  expect(fs.readFileSync(path.join(cwd, "a.tsv"), "utf8").split("\n")).toEqual([
    "id\tchild\tchild_chromosome\tchild_left\tchild_right\tparent\tparent_chromosome\tparent_left\tparent_right\tedge",
    "0\t0\t0\t5\t15\t1\t0\t5\t15\t0",
    "1\t0\t0\t15\t25\t1\t0\t5\t15\t0",
    "",
  ]);
});

test("draw keeps the file's ids when it shows only some nodes", () => {
  const { stdout } = haplokit(["gig", "draw", "-", "--samples", "1"], { input: example() });
  expect([...stdout.matchAll(/class="lab"[^>]*>([^<]*)/g)].map((match) => match[1])).toEqual([
    "1",
    "2 (t=1)",
    "copy",
    "duplication",
  ]);
  expect(stdout).toContain("of node 2 to 0:15-25 of node 1");
});

test("bad input is named", () => {
  const cwd = scratchFolder({ "a.gig": example(), "at.txt": "5\n1,500\n" });
  expect(haplokit(["gig", "info", "at.txt"], { cwd }).stderr).toContain("at.txt: this is not a .gig, .trees or .tsz");
  expect(haplokit(["gig", "lift", "a.gig", "0", "1", "--positions", "at.txt"], { cwd })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining('at.txt, line 2: "1,500" is not a position'),
  });
});

test("a request that cannot be met does not pass for an answer", () => {
  const cwd = scratchFolder({ "a.gig": example(), "none.txt": "" });
  const run = (...argv) => haplokit(argv, { cwd });
  expect(run("gig", "lift", "a.gig", "0", "9", "--positions", "none.txt").status).toBe(1);
  expect(run("gig", "mrca", "a.gig", "0", "1", "--v-chromosomes", "0,3").stderr).toContain("1 has no chromosome 3");
  expect(run("simulate", ...MODEL, "-L", "100", "-o", "a.vcf.gz").stderr).toContain("cannot be written as vcf");
});

test("45 duplications, one within another, are refused under a cap", () => {
  const tables = new GraphTables();
  const depth = 45;
  for (let time = 0; time <= depth; time++) tables.nodes.addRow({ time });
  const add = (child, parent, childLeft, span) =>
    tables.iedges.addRow({ child, childLeft, childRight: childLeft + span, parent, parentLeft: 0, parentRight: span });
  for (let child = depth - 1, half = 1; child >= 0; child--, half *= 2)
    for (const left of [0, half]) add(child, child + 1, left, half);
  expect(haplokitCapped(["gig", "lift", "-", "0", String(depth), "5"], { input: tables.toBytes() })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("the common ancestry is over the limit of 1,000,900 copies"),
  });
});

test("a tiny migration rate does not start an endless run", () => {
  const islands = ["-L", "100", "--populations", "2", "--migration-rate", "1e-9", "--format", "trees"];
  expect(haplokitCapped(["simulate", ...MODEL, ...islands])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/migration this rare.*--generations/),
  });
});
