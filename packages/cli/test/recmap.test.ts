import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { MemorySink } from "@haplokit/io";
import { expect, test } from "vitest";
import { bytesOf, haplokit, haplokitCapped, scratchFolder } from "#testing";
import { HeldSink } from "../src/commands/recmap/held-sink.ts";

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

test("info, check, matrix and plot read the same map", () => {
  const folder = scratchFolder({
    ...FILES,
    "b_chr2.txt": "position rate cM\n0 1 0\n1000000 0 5\n",
    "at.txt": "1000000\n2000000\n",
  });
  const { files, chromosomes } = JSON.parse(recmap("info map.txt b_chr2.txt --json", folder).stdout);
  expect(files.map(({ format }) => format)).toEqual(["hapmap", "impute"]);
  expect(chromosomes[1]).toEqual({ chrom: "chr2", markers: 2, first: 0, last: 1e6, morgans: 0.01 });
  expect(recmap("check map.txt --strict", folder)).toMatchObject({ status: 0, stdout: "0 warnings on 1 chromosome\n" });
  const strict = recmap("check b_chr2.txt --strict", folder);
  expect([strict.status, strict.stdout]).toEqual([
    1,
    expect.stringMatching(/line 2: warning: chr2: .*\[columns-disagree]/),
  ]);
  expect(recmap("matrix map.txt at.txt --haldane --floor 1e-12 --header", folder).stdout).toBe(
    "position\t1000000\t2000000\n1000000\t1.00000000e-12\t1.96052804e-2\n2000000\t1.96052804e-2\t1.00000000e-12\n",
  );
  expect(recmap("plot - --chrom 1", folder, FILES["map.txt"]).stdout).toContain("chr1: 6 cM");
});

test("convert takes its format and compression from the output's name, and spares its input", () => {
  const folder = scratchFolder(FILES);
  expect(recmap("convert map.txt -o out.map.gz", folder).status).toBe(0);
  expect(gunzipSync(readFileSync(`${folder}/out.map.gz`)).toString()).toBe(
    "chr1\t.\t0.00000000\t1000000\nchr1\t.\t2.00000000\t2000000\nchr1\t.\t6.00000000\t3000000\n",
  );
  expect(recmap("convert map.txt -o map.txt", folder).stderr).toMatch(/also an input/);
  expect(recmap("interp windows.bed", folder).status).toBe(2);
});

test("--from settles an ambiguous map, and the advice says so", () => {
  const folder = scratchFolder({ "map.txt": "1 1000000 1\n1 2000000 3\n" });
  expect(recmap("info map.txt", folder).stderr).toMatch(/Say which with --from/);
  expect(recmap("info map.txt --from rfmix", folder).stdout).toMatch(/^map.txt: rfmix/);
});

test("standard output is held back only while there is room", async () => {
  const output = new MemorySink();
  const held = new HeldSink(output, 3);
  await held.write(bytesOf("abc"));
  expect(output.text()).toBe("");
  await held.write(bytesOf("d"));
  expect(output.text()).toBe("abcd");
});

test("small inputs that would fill the memory or the disk are refused quickly", { tags: "slow" }, () => {
  const cwd = scratchFolder({ ...FILES, "at.txt": "5\n".repeat(200_000) });
  for (const line of ["matrix map.txt at.txt", "plot map.txt --window-size 1 --seqlens genome.fai"]) {
    const result = haplokitCapped(["recmap", ...line.split(" ")], { cwd, seconds: 10 });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("over the limit") });
  }
});
