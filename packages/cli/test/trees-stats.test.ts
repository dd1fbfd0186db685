import { readdirSync } from "node:fs";
import { TableCollection } from "@haplokit/tables";
import { fromNewick } from "@haplokit/trees";
import { expect, test } from "vitest";
import { haplokit, haplokitCapped, scratchFolder } from "#testing";
import { jsonPieces } from "../src/commands/trees/stats/output.ts";

const ts = fromNewick("[40](((a:1,b:1):1,c:2):1,d:3); [60]((a:2,d:2):1,(b:2,c:2):1);").edit((tables) => {
  tables.populations.metadataSchema = { codec: "json" };
  for (const name of ["YRI", "two\twords"]) tables.populations.addRow({ metadata: { name } });
  tables.nodes.population.set([0, 0, 1, 1]);
  for (const position of [10, 70])
    tables.mutations.addRow({
      site: tables.sites.addRow({ position, ancestralState: "A" }),
      node: 0,
      derivedState: "T",
    });
});

const MAP = "chr\tpos\trate\tcM\nchr1\t0\t30000\t0\nchr1\t25\t10000\t0.75\nchr1\t100\t0\t1.5\n";

function run(line) {
  const cwd = scratchFolder({ "a.trees": ts.tables.toBytes(), "map.txt": MAP });
  return { ...haplokit(["trees", "stats", "a.trees", ...line.split(" ")], { cwd }), files: readdirSync(cwd) };
}

test.each([
  ["--by-population --no-span-normalise", 'set diversity segregating_sites tajimas_d|YRI 2 2 NaN|"two words" 0 0 NaN'],
  [
    "-s pi -m branch --window-size 60 --where population.name=YRI --no-span-normalise",
    "left right set diversity|0 60 all 200|60 100 all 240",
  ],
  [
    "-s dxy --set A=0 --set B=node.name=d --recmap map.txt -w 2",
    "left right set1 set2 divergence|0 25 A B 0.04|25 100 A B 0.013333333333333334",
  ],
  ["-s y3 --set A=0 --set B=1 --set C=2-3", "set1 set2 set3 y3|A B C 0.02|B A C 0|C A B 0"],
  ["-s afs --polarised --set A=0-1", "count afs|0 0|1 0.02|2 0"],
  [
    "-s pair-coalescence --time-windows 0,2.5,inf --no-span-normalise",
    "set1 set2 time_start time_end pair_coalescence|all all 0 2.5 240|all all 2.5 Infinity 360",
  ],
  ["-s ld --sites 1", "set site1 site2 ld|all 1 1 1"],
])("%s", (line, table) => {
  expect(run(line).stdout.replaceAll("\t", " ").trimEnd().split("\n")).toEqual(table.split("|"));
});

test("JSON holds statistics of different shapes", () => {
  const { tajimas_d, divergence_matrix } = JSON.parse(run("-s Tajimas_D,divergence-matrix -w 0,5,100 --json").stdout);
  expect(tajimas_d.values).toEqual([[null], [expect.closeTo(-0.7099, 4)]]);
  expect(divergence_matrix).toMatchObject({ shape: [2, 4, 4], axes: [{ breakpoints: [0, 5, 100] }, {}, {}] });
  expect(divergence_matrix.values[1][0]).toEqual([0, 2 / 95, 2 / 95, 2 / 95]);
});

test.each([
  ["-s fst", 2, "compares 2 sample sets, but there is 1"],
  ["-s fst,diversity --by-population", 2, "different rows"],
  ["-s gnn --windows 2", 2, "--windows does not apply to gnn"],
  ["--recmap map.txt", 2, "needs a number of --windows"],
  ["-w 0,50", 1, "end at the sequence length, 100"],
  ["-s gnn --set A=0-1 --set B=1-2", 1, 'node 1 is in both sample set "A" and sample set "B"'],
  ["--set A=node.name=z", 1, 'sample set "A" is empty'],
])("%s is refused", (line, status, message) => {
  const expected = { status, stderr: expect.stringContaining(message), files: ["a.trees", "map.txt"] };
  expect(run(`${line} -o out.tsv`)).toMatchObject(expected);
});

/** Samples that are each their own set by `node.name`, in 1,000 trees. */
function crowd(size) {
  const tables = new TableCollection(1000);
  tables.nodes.metadataSchema = { codec: "json" };
  for (let name = 0; name < size; name++) tables.nodes.addRow({ flags: 1, metadata: { name } });
  const parent = tables.nodes.addRow({ time: 1, metadata: {} });
  for (let left = 0; left < 1000; left++) tables.edges.addRow({ left, right: left + 1, parent, child: 0 });
  return tables.toBytes();
}

test.each([
  ["-s f4 --by node.name", "f4 of 40000 sets is over the limit of 50,000 comparisons"],
  ["-s afs --by node.name", "a result of 2 x 2 x 2 x 2 x 2 x 2 x … is over the limit"],
  ["-s ld -m branch", "20,000,000 positions times samples"],
  ["--window-size 1e-5", "10,000,000 windows"],
])("%s is refused under a cap", { tags: "slow" }, (line, message) => {
  expect(haplokitCapped(["trees", "stats", "-", ...line.split(" ")], { input: crowd(40_000) })).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("populations may have the names of an object's members", () => {
  const input = ts
    .edit(({ populations }) => {
      populations.clear();
      populations.metadataSchema = { codec: "json" };
      for (const name of ["__proto__", "constructor"]) populations.addRow({ metadata: { name } });
    })
    .tables.toBytes();
  const json = (...argv) => JSON.parse(haplokit(["trees", ...argv, "-", "--json"], { input }).stdout);
  const { fst, afs } = json("stats", "-s", "fst,afs", "--by", "population.name", "--compare", "constructor,__proto__");
  expect(fst.axes[0].labels).toEqual([["constructor", "__proto__"]]);
  expect(afs.axes.map(({ set }) => set)).toEqual(["__proto__", "constructor"]);
  expect(json("topologies").topology).toMatch(/^\('?__proto__'?,constructor\);$/);
});

test.each([
  [[], [7], "7"],
  [[3], [1, Number.NaN, -Infinity], "[1,null,null]"],
  [[2, 1, 2], [1, 2, 3, 4], "[[[1,2]],[[3,4]]]"],
  [[2, 0, 3], [], "[[],[]]"],
  [[2000, 1], Array(2000).fill(0.5), JSON.stringify(Array(2000).fill([0.5]))],
])("JSON nests the values of the shape %j", (shape, values, text) => {
  const pieces = jsonPieces(new Map([["x", { shape, axes: [], values: Float64Array.from(values) }]]));
  expect([...pieces].join("")).toBe(`{"x":{"shape":[${shape}],"axes":[],"values":${text}}}\n`);
});

test("time windows go only to the statistic that takes them", () => {
  const { stdout, stderr } = run("-s afs,pair-coalescence --time-windows 0,2.5,inf --json");
  expect(stderr).toBe("");
  expect(Object.keys(JSON.parse(stdout))).toEqual(["afs", "pair_coalescence"]);
});
