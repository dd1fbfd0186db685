// Faults that are the same for every command, or that only one command can have.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { haplokitCapped, scratchFolder } from "#testing";
import { finish } from "./faults/child.ts";

const BASES = "ACGTTGCATGCCGATAGGCTTAACCGGTATCGATTGCAAGTCCATGGACTAGCTAGGATC";
const READ = `@r\n${BASES}\n+\n${"I".repeat(BASES.length)}\n`;
const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), "utf8");

test("a disk that fills during the last write to standard output is an error", async () => {
  const ended = await finish(["trim", "--help"], { cwd: scratchFolder(), before: "ulimit -f 1", after: ">help.txt" });
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/^haplokit: standard output: cannot write/) });
});

test.each([
  ["-o in.fq -", "<in.fq"],
  ["in.fq", ">>in.fq"],
])("trim %s %s is refused", async (words, after) => {
  const cwd = scratchFolder({ "in.fq": READ });
  const { status, stderr } = await finish(["trim", ...words.split(" ")], { cwd, after });
  expect([status, stderr, read(cwd, "in.fq")]).toEqual([1, expect.stringContaining("also an input"), READ]);
});

test("a closed standard error costs neither the results nor the exit status", async () => {
  const cwd = scratchFolder({ "in.fq": READ });
  expect(await finish(["trim", "in.fq"], { cwd, closed: "stderr" })).toMatchObject({ status: 0, stdout: READ });
  expect(await finish(["trim", "--frobnicate"], { closed: "stderr" })).toMatchObject({ status: 2 });
});

test.each(["pipe absent.fq", "absent.fq pipe", "- absent.fq"])("trim %s does not wait for a writer", async (inputs) => {
  const cwd = scratchFolder();
  execFileSync("mkfifo", [path.join(cwd, "pipe")]);
  const ended = await finish(["trim", "-o", "1.fq", "-p", "2.fq", ...inputs.split(" ")], { cwd, timeout: 30_000 });
  expect(ended).toMatchObject({ status: 1, stderr: expect.stringContaining("absent.fq: cannot read") });
});

test("SAM that is cut short says so, in the stream and in the message", async () => {
  const cwd = scratchFolder({ "ref.fa": `>ref\n${BASES}\n`, "late.fq": `${READ.repeat(40_000)}@r\nAC\n+\nI\n` });
  const { status, stdout, stderr } = await finish(["map", "ref.fa", "late.fq"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/late.fq, line .*standard output is incomplete/)]);
  expect(stdout.slice(-200)).toMatch(/\tAS:i:\d+\nhaplokit map failed.*\n$/);
});

test("a signal does not wait for synchronous work", async () => {
  // Signals the process from within the long loop of the simulation, which then never ends.
  const script = `Math.log1p = () => { process.kill(process.pid, "SIGINT"); for (;;); }`;
  const nodeFlags = ["--import", `data:text/javascript,${encodeURIComponent(script)}`];
  const cwd = scratchFolder();
  const argv = "simulate -N 10 -L 1000 -r 1e-4 -o out.trees".split(" ");
  const ended = await finish(argv, { cwd, nodeFlags, before: "ulimit -t 10; ulimit -c 0" });
  expect([ended.status, fs.readdirSync(cwd)]).toEqual(["SIGINT", []]);
});

test.runIf(process.platform === "linux")("a limit on virtual memory gets advice that works", async () => {
  const options = { cwd: scratchFolder({ "in.fq": READ }), before: "ulimit -v 4000000" };
  const argv = ["trim", "--quiet", "in.fq"];
  const { status, stderr } = await finish(argv, options);
  const NODE_OPTIONS = /out of memory.*NODE_OPTIONS=(\S+)\./.exec(stderr)?.[1];
  // Not every processor has the reservation that the advice turns off.
  expect(status === 0 || NODE_OPTIONS, stderr).toBeTruthy();
  expect(await finish(argv, { ...options, env: { NODE_OPTIONS } })).toMatchObject({ status: 0, stdout: READ });
});

test("too little memory is said plainly", () => {
  const cwd = scratchFolder({ "large.trees": "" });
  fs.truncateSync(path.join(cwd, "large.trees"), 2 ** 30);
  expect(haplokitCapped(["gig", "info", "large.trees", "-o", "out.txt"], { cwd, megabytes: 512 })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^haplokit: (large.trees: )?out of memory\b.*more memory.*\n$/),
  });
  expect(fs.readdirSync(cwd)).toEqual(["large.trees"]);
});
