import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { simulateCladeDataset } from "@haplokit/clades/internal/simulate";
import { reverseComplement } from "@haplokit/core";
import { expect, onTestFinished, test } from "vitest";
import { HAPLOKIT_BIN, haplokit, scratchFolder, zipOf } from "#testing";

const [a, b] = ["virus A", "virus B"].map((name, seed) => simulateCladeDataset(seed + 1, { name }));
const fastaOf = (nodes, prefix = "s") => nodes.map(({ sequence }, i) => `>${prefix}${i}\n${sequence}\n`).join("");
const column = (table, name) => {
  const [header, ...rows] = table
    .slice(0, -1)
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map((cells) => cells[header.indexOf(name)]);
};

function workspace(files = {}) {
  const folder = Object.fromEntries(Object.entries(a.files).map(([name, text]) => [`a/${name}`, text]));
  const cwd = scratchFolder({ ...folder, "b.zip": zipOf(b.files), "a.fa": fastaOf(a.nodes), ...files });
  return {
    cwd,
    run: (line, input) => haplokit(line.split(" "), { cwd, input }),
    read: (name) => readFileSync(path.join(cwd, name), "utf8"),
  };
}

test("all outputs are written, and go on into lineage and dataset import", () => {
  const { cwd, run, read } = workspace({ "key.json": '{"A":"","B":""}' });
  expect(run("clades run -D a -O out/new a.fa")).toMatchObject({
    status: 0,
    stderr: "30 sequences: 30 good, 0 mediocre, 0 bad, 0 failed\n",
  });
  const suffixes =
    "aligned.fasta auspice.json cds_translation.one.fasta cds_translation.two.fasta csv json ndjson nwk tsv";
  expect(readdirSync(path.join(cwd, "out/new"))).toEqual(suffixes.split(" ").map((suffix) => `nextclade.${suffix}`));
  expect(column(read("out/new/nextclade.tsv"), "lineage")).toEqual(a.nodes.map(({ name }) => name));
  expect(run("lineage counts out/new/nextclade.tsv --alias-key key.json --targets B").stdout).toMatch(/^B\t30\b/m);
  expect(run("dataset import out/new/nextclade.aligned.fasta --reference a/reference.fasta -o set.vcz").status).toBe(0);
  expect(run("report validate out/new/nextclade.json").stdout).toContain("clades 1.0");
});

test("threads change nothing, and the index counts across files", () => {
  const many = fastaOf(Array(10).fill(a.nodes).flat());
  const { run, read } = workspace({ "many.fa": many });
  for (const jobs of [1, 3]) expect(run(`clades run -D a -j ${jobs} -O ${jobs} many.fa -`, many).status).toBe(0);
  for (const suffix of ["tsv", "json", "aligned.fasta", "auspice.json"]) {
    expect(read(`3/nextclade.${suffix}`) === read(`1/nextclade.${suffix}`), suffix).toBe(true);
  }
  expect(column(read("3/nextclade.tsv"), "index")).toEqual(Array.from({ length: 600 }, (_, i) => `${i}`));
});

test("of several datasets each sequence gets its own", () => {
  const mixed = fastaOf([b.nodes[5], a.nodes[7], { sequence: "ACGGT".repeat(50) }]);
  const { run, read } = workspace({ "mixed.fa": mixed });
  const { stdout, stderr } = run("clades run -D a -D b.zip -t - -o {dataset}.fa mixed.fa");
  expect(column(stdout, "datasetName")).toEqual(["virus B", "virus A", ""]);
  expect(column(stdout, "lineage")).toEqual([b.nodes[5].name, a.nodes[7].name, ""]);
  expect(stderr).toContain('1 sequence failed. The first is "s2": the sequence matches none of the datasets');
  expect(read("virus_A.fa")).toBe(`>s1\n${a.nodes[7].sequence}\n`);
});

test("a switch takes =true and =false, and never the next file", () => {
  const { run } = workspace({ "back.fa": `>back\n${reverseComplement(a.reference)}\n` });
  const result = (flag) => run(`clades run -D a -t - ${flag} back.fa`);
  expect(column(result("--retry-reverse-complement").stdout, "isReverseComplement")).toEqual(["true"]);
  expect(result("--retry-reverse-complement=false").stderr).toContain("so set --retry-reverse-complement.");
});

test.each([
  ["-D a a.fa", 2, "there is nothing to write. Give --output-tsv"],
  ["-t new/t.tsv a.fa", 2, "a dataset or --input-ref is needed"],
  ["-D a -P new/p.fa a.fa", 2, "--output-translations needs {cds}"],
  ["-D a -D b.zip -o new/o.fa a.fa", 2, "--output-fasta needs {dataset}"],
  ["-D a -t new/t.tsv --input-pcr-primers p.csv a.fa", 2, "--input-pcr-primers is not supported"],
  ["-D a -t new/t.tsv --min-seed-cover 3 a.fa", 2, "--min-seed-cover is wrong"],
  ["-D a -t new/t.tsv -C lineages a.fa", 2, "--output-columns-selection has"],
  ["-r a/reference.fasta -T new/t.json a.fa", 2, "has no tree"],
  ["-D a -o a/reference.fasta a.fa", 1, "a/reference.fasta"],
  ["-D a -t new/t.tsv a.fa absent.fa", 1, "absent.fa"],
  ["-D a.fa -t new/t.tsv a.fa", 1, "a.fa"],
])("clades run %s is refused, and leaves nothing", (flags, status, message) => {
  const { cwd, run } = workspace();
  expect(run(`clades run ${flags}`)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(existsSync(path.join(cwd, "new"))).toBe(false);
});

test("datasets are listed, downloaded once, pinned by tag, and noted when old", { tags: "slow" }, async () => {
  const { cwd, read } = workspace();
  const versions = [{ tag: "2025-01-01" }, { tag: "2026-01-01" }];
  const datasets = [
    { path: "team/a", shortcuts: ["a"], attributes: { name: "Virus A" }, versions },
    { path: "team/escaping", attributes: { deprecated: true }, versions },
  ];
  const served = {
    "/index.json": JSON.stringify({ collections: [{ datasets }] }),
    "/team/a/2025-01-01/dataset.zip": zipOf(b.files),
    "/team/a/2026-01-01/dataset.zip": zipOf(a.files),
    "/team/escaping/2026-01-01/dataset.zip": zipOf({ "../outside": "x" }),
  };
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    response.writeHead(served[url] ? 200 : 404).end(served[url]);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  const env = { ...process.env, HAPLOKIT_OFFLINE: "0", HAPLOKIT_CACHE: path.join(cwd, "cache") };
  const run = (line) =>
    new Promise((resolve) => {
      const argv = [
        HAPLOKIT_BIN,
        "clades",
        ...line.split(" "),
        "--server",
        `http://127.0.0.1:${server.address().port}`,
      ];
      execFile(process.execPath, argv, { cwd, env }, (_, stdout, stderr) => resolve({ stdout, stderr }));
    });
  const datasetOf = async (flags) => JSON.parse((await run(`run ${flags} -J - a.fa`)).stdout).datasets;

  expect(await datasetOf("-d a")).toEqual([{ name: "team/a", tag: "2026-01-01" }]);
  await run("run -d a -t t.tsv a.fa");
  expect(requests).toEqual(["/index.json", "/team/a/2026-01-01/dataset.zip"]);
  expect(await datasetOf("-d team/a --dataset-tag 2025-01-01")).toEqual([{ name: "team/a", tag: "2025-01-01" }]);

  const long = new Date(Date.now() - 100.5 * 86_400_000);
  for (const file of readdirSync(env.HAPLOKIT_CACHE)) utimesSync(path.join(env.HAPLOKIT_CACHE, file), long, long);
  expect((await run("run -d a -t t.tsv a.fa")).stderr).toContain("was the newest 100 days ago");
  await run("dataset get -n a -t 2025-01-01 -o old");
  expect(read("old/reference.fasta")).toBe(b.files["reference.fasta"]);
  expect((await run("run -d a -t t.tsv a.fa")).stderr).not.toContain("days ago");

  expect((await run("dataset list")).stdout).toMatch(/^name .*\nteam\/a +a +2026-01-01 +Virus A\n$/);
  expect((await run("dataset get -n virus")).stderr).toContain('no dataset "virus". It has "team/a"');
  expect((await run("dataset get -n a -t 2020")).stderr).toContain('no tag "2020"');
  expect((await run("dataset get -n team/escaping -o inner")).stderr).toContain("outside the folder");
});
