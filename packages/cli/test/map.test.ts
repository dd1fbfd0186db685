import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { Random, reverseComplement } from "@haplokit/core";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const random = new Random(1);
const virus = Array.from({ length: 5000 }, () => "ACGT"[random.below(4)]).join("");
const record = (n, bases) => `@r${n}\n${bases}\n+\n${"I".repeat(bases.length)}\n`;
const pairs = (count) =>
  Array.from({ length: count }, (_, n) => {
    const fragment = virus.slice(n % 4000, (n % 4000) + 400);
    return [record(n, fragment.slice(0, 150)), record(n, reverseComplement(fragment.slice(-150)))];
  });
const filesOf = (all) => ({
  "ref.fa": `>virus\n${virus}\n`,
  "1.fq": all.map(([one]) => one).join(""),
  "2.fq": all.map(([, two]) => two).join(""),
});
const records = (sam) => sam.split("\n").filter((line) => /^r/.test(line));

test("SAM goes to standard output, from two files or one interleaved stream", () => {
  const cwd = scratchFolder(filesOf(pairs(2)));
  const { stdout, stderr } = haplokit(["map", "ref.fa", "1.fq", "2.fq"], { cwd });
  expect(records(stdout)[0]).toMatch(/^r0\t99\tvirus\t1\t60\t150M\t=\t251\t400\t.*\tNM:i:0\tAS:i:300$/);
  expect(stderr).toBe("4 reads, 4 (100.0%) mapped, 4 (100.0%) in proper pairs\n");
  const piped = haplokit(["map", "ref.fa", "-", "--interleaved"], { cwd, input: pairs(2).flat().join("") });
  expect(records(piped.stdout)).toEqual(records(stdout));
});

test("BAM comes with its index", () => {
  const cwd = scratchFolder(filesOf(pairs(5)));
  const { stdout } = haplokit(["map", "ref.fa", "1.fq", "2.fq", "-o", "a.bam", "--json", "--max-fragment", "399"], {
    cwd,
  });
  expect(JSON.parse(stdout)).toEqual({ reads: 10, mapped: 10, properlyPaired: 0 });
  expect(gunzipSync(readFileSync(path.join(cwd, "a.bam"))).toString("latin1")).toMatch(/^BAM.*SO:coordinate/s);
  expect(readFileSync(path.join(cwd, "a.bam.bai"), "latin1")).toMatch(/^BAI/);
});

test("threads change neither the records nor an error, which leaves no file", () => {
  const files = filesOf(pairs(12_000));
  const cwd = scratchFolder({ ...files, "bad.fq": files["2.fq"].replace("@r9000\n", "@stray\n") });
  const [one, three] = ["1", "3"].map((threads) => haplokit(["map", "ref.fa", "1.fq", "2.fq", "-t", threads], { cwd }));
  expect(records(one.stdout)).toHaveLength(24_000);
  expect(records(three.stdout).join() === records(one.stdout).join()).toBe(true);
  const failed = haplokit(["map", "ref.fa", "1.fq", "bad.fq", "-t", "3", "-o", "a.bam"], { cwd });
  expect(failed).toMatchObject({ status: 1, stderr: expect.stringContaining("pair 9001") });
  expect(readdirSync(cwd).sort()).toEqual(["1.fq", "2.fq", "bad.fq", "ref.fa"]);
});

test.each([
  [["1.fq", "2.fq"], 1, /1.fq, line 1: .* seems to hold reads/],
  [["ref.fa", "1.fq", "-o", "ref.fa"], 1, /also an input/],
  [["ref.fa", "1.fq", "--json"], 2, /Add -o/],
  [["ref.fa", "1.fq", "--mismatch", "0"], 2, /from 1 to 50/],
])("%j is refused", (argv, status, message) => {
  const cwd = scratchFolder(filesOf(pairs(1)));
  expect(haplokit(["map", ...argv], { cwd })).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
});
