import { expect, test } from "vitest";
import { haplokit, scratchFolder, workbookOf } from "#testing";
import { allCommands } from "./in-process.ts";

const rowsOf = (text) => text.split("\n").map((line) => line.split(","));
const FILES = {
  "key.json": '{"A": "", "B": ""}',
  "book.xlsx": workbookOf({
    Notes: [["none"]],
    Run: rowsOf("Week 10\nsample,lineage,n\na,B.1,2.5\nb,B.2,4"),
    Targets: [["B.1"]],
  }),
  "lists.tsv": "lineage\tn\twells\nB.1\t1,234\t3,14\n",
  "map.txt": "My map\nchr pos rate\n1 1000000 1\n1 100000000 0\n",
  "sites.txt": "1 2000000\n",
  "ref.fa": ">r\nACGT\n",
  "a.fa": ">a\nACGT\n>b\nACGT\n",
  "m.tsv": "sample_id\treads\tct\twells\na\t1.234\t21,5\t1,2,3\nb\t12.000\t30\t4,5\n",
};
const run = (line, cwd = scratchFolder(FILES)) => haplokit(line.split(" "), { cwd });
const counts = (line) => run(`lineage counts --alias-key key.json --count-column n ${line}`);

test("every command that takes a table or a list has the flags for them", async () => {
  const taking = (await allCommands())
    .filter(({ help }) => /--header-line.*--strict/s.test(help))
    .map(({ name }) => name);
  const families = {
    lineage: "aggregate compress counts expand parents tree",
    recmap: "check convert info interp matrix plot",
    dataset: "fasta import metadata subset variants",
    report: "html summary upgrade validate",
    trees: "stats topologies",
    gig: "lift",
  };
  const expected = Object.entries(families).flatMap(([family, names]) =>
    names.split(" ").map((name) => `${family} ${name}`),
  );
  expect(taking.sort()).toEqual([...expected, "consensus", "run", "simulate", "spikein"].sort());
});

test("a title is warned of, refused by --strict, and accepted by the flag that the message names", () => {
  const stdout = "group\tcount\ttotal\tshare\nB.2\t4\t6.5\t0.615385\nB.1\t2.5\t6.5\t0.384615\n";
  const message = expect.stringMatching(/book.xlsx, line 1: "Week 10.*title.*--header-line to 2/);
  expect(counts("book.xlsx --worksheet Run")).toEqual({ status: 0, stdout, stderr: message });
  expect(counts("book.xlsx --worksheet Run --strict")).toEqual({ status: 1, stdout: "", stderr: message });
  expect(counts("book.xlsx --worksheet Run --strict --header-line 2")).toEqual({ status: 0, stdout, stderr: "" });
});

test("a toss-up names the other column, and the flag that settles it", () => {
  expect(counts("lists.tsv")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/"1,234".*"wells".*--decimal-mark/),
  });
  expect(counts("lists.tsv --decimal-mark point").stdout).toContain("B.1\t1234\t");
});

test("among several tables, a flag must say which it is for", () => {
  expect(run("recmap interp map.txt sites.txt --header-line 2")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("FILE=2"),
  });
  const { stdout, stderr } = run("recmap interp map.txt sites.txt --header-line ./map.txt=2 --strict --explain-tables");
  expect(stdout).toBe("1\t2000000\t1.00000000\n");
  expect(stderr).toMatch(/^map.txt:\n.*header line: 2, because it was given.*sites.txt:\n.*header line: 0/s);
});

test("a flag for a file that is not read is warned of", () => {
  expect(run("recmap info map.txt --header-line map.txt=2 --header-line sites.txt=1").stderr).toBe(
    "haplokit: warning: --header-line had no effect, since sites.txt was not read as a table\n",
  );
});

test("--delimiter without its table is only warned of", () => {
  expect(run("lineage tree B.1 --alias-key key.json --delimiter tab")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("--delimiter has no table"),
  });
});

test("a checking command's --strict does not fail it for a guess", () => {
  expect(run("recmap check map.txt --strict")).toEqual({
    status: 0,
    stdout: "0 warnings on 1 chromosome\n",
    stderr: expect.stringContaining("like a title"),
  });
});

test("--decimal-mark makes numbers of metadata, and leaves a column of lists as it is", () => {
  const cwd = scratchFolder(FILES);
  run("dataset import a.fa --reference ref.fa --metadata m.tsv --decimal-mark comma -o d.vcz", cwd);
  expect(JSON.parse(run("dataset metadata d.vcz --json", cwd).stdout)).toEqual([
    { sample_id: "a", reads: 1234, ct: 21.5, wells: "1,2,3" },
    { sample_id: "b", reads: 12000, ct: 30, wells: "4,5" },
  ]);
});
