import { readdirSync, readFileSync } from "node:fs";
import { fromNewick } from "@haplokit/trees";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const ts = fromNewick("[4](('a a':1,b:1):2,c:3); [2]('a a':3,(b:2,c:2):1);").edit((tables) => {
  tables.populations.metadataSchema = { codec: "json" };
  for (const name of ["YRI", "7"]) tables.populations.addRow({ metadata: { name } });
  tables.nodes.population.set([0, 1, 0]);
  tables.mutations.addRow({
    site: tables.sites.addRow({ position: 0, ancestralState: "A" }),
    node: 2,
    derivedState: "T",
  });
});

function inFolder(files = {}) {
  const cwd = scratchFolder({ "a.trees": ts.tables.toBytes(), ...files });
  const run = (line, ...more) => haplokit(["trees", ...line.split(" "), ...more], { cwd });
  return { cwd, run };
}

test("info counts, from standard input", () => {
  const { stdout } = haplokit(["trees", "info", "-", "--json"], { input: ts.tables.toBytes() });
  expect(JSON.parse(stdout)).toMatchObject({ numSamples: 3, numTrees: 2, numSites: 1, sequenceLength: 6 });
});

test.each([
  ["newick a.trees --position 5 --labels name", "('a a':3,(b:2,c:2):1);\n"],
  ["populations a.trees --decode", 'id\tmetadata\n0\t{"name":"YRI"}\n1\t{"name":"7"}\n'],
  ["trees a.trees", "1\t4\t6\t1\t4\t0\t3\n"],
  ["vcf a.trees --positions plus-one --labels name", "a a\tb\tc\n1\t1\t0\tA\tT\t.\tPASS\t.\tGT\t0\t0\t1\n"],
  ["fasta a.trees --reference ref.fa", ">n2\nTCCGGG\n"],
  ["nexus a.trees --no-alignments -p 1", "TREE t4.0^6.0 = [&R] (n0:3.0,(n1:2.0,n2:2.0):1.0);\nEND;\n"],
  ["validate a.trees --metadata", "a.trees is valid\n"],
  ["samples a.trees --json --where population.name=7", "[1]\n"],
  ["samples a.trees --json --where population.name!=7", "[0,2]\n"],
  ["samples a.trees --json --where population.name=YRI --where node.name!='c'", "[0]\n"],
])("%s", (line, ending) => {
  const { stdout } = inFolder({ "ref.fa": ">chr\r\nCCC\r\nGGG" }).run(line);
  expect(stdout.slice(-ending.length)).toBe(ending);
});

test("validate passes a struct schema that has no metadata yet", () => {
  const tables = ts.dumpTables();
  tables.metadataSchema = { codec: "struct", type: "object", properties: { a: { type: "number", binaryFormat: "d" } } };
  const { run } = inFolder({ "b.trees": tables.toBytes() });
  expect(run("validate b.trees --metadata")).toMatchObject({ status: 0, stdout: "b.trees is valid\n" });
});

test("convert names the file and the flag that helps", () => {
  const { run } = inFolder({
    "minus.nwk": "(a:1,b:-1);",
    "roots.trees": ts.edit((t) => t.edges.truncate(1)).tables.toBytes(),
  });
  expect(run("convert minus.nwk -o out.trees").stderr).toMatch(/minus.nwk: .*--min-branch-length/s);
  expect(run("convert roots.trees -o out.nwk").stderr).toMatch(/roots.trees: .*haplokit trees newick/s);
});

test("simplify and convert carry names through .tsz to Newick and back", () => {
  const { cwd, run } = inFolder();
  run("simplify a.trees --where population.name=YRI -o b.tsz --node-map map.tsv");
  expect(readFileSync(`${cwd}/map.tsv`, "utf8")).toMatch(/^old\tnew\n0\t0\n1\t-1\n2\t1\n/);
  run("convert b.tsz -o b.nwk");
  expect(run("convert b.nwk --to newick --index 0").stdout).toBe("('a a':3,c:3);\n");
});

test.each([
  ["info cut.trees -o out", 1, "cut.trees: the file ends early"],
  ["vcf a.trees -o out", 1, "--positions plus-one"],
  ["convert a.trees -o out", 2, "does not say its format"],
  ["samples a.trees --where name=YRI -o out", 2, "population.name=YRI"],
  ["stats a.trees --set A=population.nmae=7 -o out", 1, 'The fields are "population.name"'],
  ["stats a.trees --set A=node.name=c --where node.name=b -o out", 1, 'sample set "A" is empty'],
  ["simplify a.trees --samples 99 -o out", 1, "a.trees: 99 is not an id"],
  ["simplify a.trees -o a.trees", 1, "also an input"],
])("%s fails clearly and leaves no file", (line, status, message) => {
  const { cwd, run } = inFolder({ "cut.trees": ts.tables.toBytes().subarray(0, 500) });
  expect(run(line)).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
  expect(readdirSync(cwd)).toEqual(["a.trees", "cut.trees"]);
});
