import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { HAPLOKIT_BIN, haplokit, scratchFolder } from "#testing";

const FILES = {
  "ref.fa": ">toy a reference\nACGTAC\n",
  "one.fa": ">a\n-CGTAC\n>b\nATGRAC\n",
  "two.fa": ">c\natgtan\n",
  "meta.csv": 'Run,lineage,depth,place\na,A.4,30.5,"Lima, Peru"\nb,C.1,8,Oslo\nc,A.7,,Oslo\n',
  "key.json": '{"A": "", "C": "A.4.2.9"}',
};
const IMPORT = "import one.fa --reference ref.fa --metadata meta.csv --samples-chunk-size 2 -o run.vcz";

function commands() {
  const cwd = scratchFolder(FILES);
  return { cwd, run: (line, input?) => haplokit(["dataset", ...line.split(" ")], { cwd, input }) };
}

describe("haplokit dataset", { timeout: 120_000 }, () => {
  test("imports, appends, describes, exports and subsets", () => {
    const { cwd, run } = commands();
    expect(run(`${IMPORT} --describe depth=Mean`).stdout).toBe("run.vcz has 2 samples and 3 fields\n");
    expect(
      JSON.parse(run("import - --metadata meta.csv -o run.vcz --append --json", FILES["two.fa"]).stdout),
    ).toMatchObject({
      numSamples: 3,
      contigId: "toy",
    });
    expect(run("info run.vcz").stdout).toMatch(/^samples +3\nsites +6\n.*depth +float64 +Mean\n/s);
    expect(run("fasta run.vcz --where depth>=8 --region 1-4 --mask-ambiguous --mask-flanking-deletions").stdout).toBe(
      ">a\nNCGT\n>b\nATGN\n",
    );
    run("metadata run.vcz --fields place,depth --where lineage=A.4 --where lineage=A.7 -o out.csv");
    expect(readFileSync(`${cwd}/out.csv`, "utf8")).toBe('sample_id,place,depth\na,"Lima, Peru",30.5\nc,Oslo,\n');
    run("subset run.vcz --where place=Oslo --sort-by lineage -o oslo.vcz.zip");
    expect(run("variants - --positions 6,4 --genotypes", readFileSync(`${cwd}/oslo.vcz.zip`)).stdout).toBe(
      "position\tc\tb\n4\tT\tR\n6\tN\tC\n",
    );

    const table = run("metadata run.vcz --fields lineage").stdout;
    const groups = haplokit("lineage aggregate - --alias-key key.json --targets A.4".split(" "), { cwd, input: table });
    expect(run("variants run.vcz --positions 2 --groups - --frequencies", groups.stdout).stdout.split("\n")).toEqual([
      "position\tgroup\tsamples\tA\tC\tG\tT\tgap\tambiguous\tmissing",
      "2\tA.4\t2\t0.000000\t0.500000\t0.000000\t0.500000\t0.000000\t0\t0",
      "2\tother\t1\t0.000000\t0.000000\t0.000000\t1.000000\t0.000000\t0\t0",
      "",
    ]);
  });

  test("refuses with one message and no output", () => {
    const { run } = commands();
    run(IMPORT);
    for (const [line, status, message] of [
      ["import two.fa -o new.vcz", 1, /two.fa: sample "c" is 6 long.*--reference/],
      ["variants run.vcz --positions 7", 1, /no position 7/],
      ["metadata run.vcz --samples a,nobody --where place=Oslo", 1, /no sample "nobody"/],
      ["fasta run.vcz --where depth>deep", 2, /"depth" is a number/],
    ]) {
      expect(run(line)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
    }
  });

  test("an interrupted import leaves nothing behind", async () => {
    const { cwd } = commands();
    const child = spawn(process.execPath, [HAPLOKIT_BIN, "dataset", "import", "-", "-o", "new.vcz"], { cwd });
    try {
      await vi.waitUntil(() => existsSync(`${cwd}/.new.vcz.haplokit-staging`), { timeout: 60_000 });
    } finally {
      child.kill("SIGINT");
    }
    await once(child, "close");
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(FILES).sort());
  });
});

test("text stays text in CSV, a field cannot hide the id, and other dates are not ordered as text", () => {
  const cwd = scratchFolder({
    "ref.fa": ">r\nA\n",
    "a.fa": ">a\nA\n",
    "m.csv": "Run,sample_id,seen,note\na,x,31/01/2020,'=1+1\n",
    "groups.csv": "sample_id,group\na,Korea, South\n",
  });
  const dataset = (line) => haplokit(["dataset", ...line.split(" ")], { cwd });
  dataset("import a.fa --reference ref.fa --metadata m.csv --id-column Run --samples-chunk-size 1 -o d");
  dataset("metadata d -o out.csv");
  expect(readFileSync(`${cwd}/out.csv`, "utf8")).toBe("sample_id,note,sample_sample_id,seen\na,'=1+1,x,31/01/2020\n");
  expect(dataset("fasta d --where seen>2024-01-01")).toMatchObject({ status: 2, stdout: "" });
  expect(dataset("variants d --groups groups.csv").stderr).toContain("line 2: this row has 3 cells");
});
