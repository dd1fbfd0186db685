import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const FILES = {
  "map.txt":
    "Chromosome\tPosition(bp)\tRate(cM/Mb)\tMap(cM)\nchr1\t1000000\t2\t0\nchr1\t2000000\t4\t2\nchr1\t3000000\t1\t6\n",
  "genome.fai": "1\t4000000\t6\t60\t61\n",
  "windows.bed": "chr1\t0\t1500000\n1\t2500000\t4000000\n",
};

const recmap = (line, cwd, input) => haplokit(["recmap", ...line.split(" ")], { cwd, input });

test("interp prints what recmap interp prints", () => {
  expect(recmap("interp --hapmap map.txt --seqlens genome.fai windows.bed --header", scratchFolder(FILES))).toEqual({
    status: 0,
    stderr: "",
    stdout:
      "chrom\tstart\tend\tstart_map\tend_map\trate\n" +
      "chr1\t0\t1500000\t0.00000000\t1.00000000\t0.66666667\n" +
      "1\t2500000\t4000000\t4.00000000\t7.00000000\t2.00000000\n",
  });
});

test("a bad last row leaves no output, in a file or on standard output", () => {
  const folder = scratchFolder(FILES);
  const windows = `${"chr1\t0\t10\n".repeat(20_000)}chr9\t0\t10\n`;
  for (const output of ["-", "out.tsv"]) {
    const { status, stdout, stderr } = recmap(`interp map.txt - -o ${output}`, folder, windows);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/^haplokit: standard input, line 20001: the map has no chromosome "chr9".*--allow-unknown/);
  }
  expect(readdirSync(folder)).toHaveLength(3);
});
