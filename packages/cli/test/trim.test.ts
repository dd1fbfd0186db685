import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { HAPLOKIT_BIN, haplokit, scratchFolder } from "#testing";
import { parseArguments } from "../src/commands/trim/argparse.ts";
import { FLAGS } from "../src/commands/trim/flags.ts";

const ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA";
const record = (name, sequence) => `@${name}\n${sequence}\n+\n${"I".repeat(sequence.length)}\n`;
const READS = Array.from({ length: 3000 }, (_, i) => record(`r${i}`, "CCT".repeat(i % 20) + ADAPTER)).join("");
const TRIMMED = Array.from({ length: 3000 }, (_, i) => record(`r${i}`, "CCT".repeat(i % 20))).join("");

const shell = (cwd, script) =>
  spawnSync("bash", ["-c", `haplokit() { "$NODE" "$BIN" "$@"; }; ${script}`], {
    cwd,
    encoding: "utf8",
    env: { ...process.env, NODE: process.execPath, BIN: HAPLOKIT_BIN },
  });

test.each([
  ["--adap X --minimum=5", "back=X minimumLength=5"],
  ["-aX -u-2 -u -3 -e=0.2", "back=X cut=-2 cut=-3 errorRate=0.2"],
  ["-Nza X in", "noAdapterWildcards= zeroCap= back=X in"],
  ["--discard -o - -- -a", "discardTrimmed= output=- -a"],
])("%s is read as argparse reads it", (line, expected) => {
  const { flags, positionals } = parseArguments(line.split(" "), FLAGS);
  expect([...flags.map(({ key, value }) => `${key}=${value}`), ...positionals].join(" ")).toBe(expected);
});

test.each([
  ["--max 3 in.fq", "ambiguous"],
  ["-a -o x in.fq", "-a needs a value"],
  ["-m five in.fq", '-m needs a whole number, not "five"'],
  ["-A ACGT in.fq", "-A is for pairs"],
  ["-A ACGT -o x.fq in.fq in.fq", "pairs need both -o/--output and -p/--paired-output"],
  ["-o - -p - in.fq in.fq", "only one output can go to standard output"],
  ["-o {name}.fq -p x.fq in.fq in.fq", "to demultiplex"],
])("%s is a usage error", (line, message) => {
  const cwd = scratchFolder({ "in.fq": READS });
  expect(haplokit(["trim", ...line.split(" ")], { cwd })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(fs.readdirSync(cwd)).toEqual(["in.fq"]);
});

test("reads go through standard input and output, and the report moves aside", () => {
  const { stdout, stderr } = haplokit(["trim", "-a", ADAPTER, "-"], { input: gzipSync(READS) });
  expect(stdout).toBe(TRIMMED);
  expect(stderr).toMatch(/^This is cutadapt 5\.2.*haplokit.*Reads with adapters: +3,000 /s);
});

test("--fasta is for the main output alone", () => {
  const cwd = scratchFolder({ "in.fq": record("r", "AC") });
  const stdout = (line) => haplokit(["trim", "--fasta", ...line.split(" "), "in.fq"], { cwd }).stdout;
  expect([stdout("-m 1"), stdout("-m 3 -o x --too-short-output -")]).toEqual([">r\nAC\n", record("r", "AC")]);
});

test("files and reports are the same on any number of threads", () => {
  const cwd = scratchFolder({ "in.fq": READS });
  const [one, three] = ["1", "3"].map((cores) => {
    const flags = `-j ${cores} --buffer-size 9000 -a ${ADAPTER} -A ${ADAPTER} --poly-a --info-file i.tsv -o 1.fq.gz -p 2.fq`;
    const { stdout } = haplokit(["trim", ...flags.split(" "), "in.fq", "in.fq"], { cwd });
    return [
      stdout.split("=== Summary")[1],
      ...["1.fq.gz", "2.fq", "i.tsv"].map((name) => fs.readFileSync(path.join(cwd, name), "latin1")),
    ];
  });
  expect(three).toEqual(one);
  expect(gunzipSync(Buffer.from(three[1], "latin1")).toString()).toBe(TRIMMED);
  expect(three[0]).toContain("Trimmed: 3000 times");
});

test.each([
  ["a bad record", `${READS}@x\nAC\n+\nI\n${READS}@y\n`, "in, line 12004: the sequence and its qualities differ"],
  ["a cut file", READS.slice(0, -100), "in, line 11997: the file ends"],
  ["a cut gzip stream", gzipSync(READS).subarray(0, -9), "in: "],
])("%s gives one message on any number of threads, and no output", (_, contents, message) => {
  const cwd = scratchFolder({ in: contents });
  for (const cores of ["1", "3"]) {
    const { status, stderr } = haplokit(
      ["trim", "-j", cores, "--buffer-size=9000", "--json=r.json", "-o", "out.fq", "in"],
      { cwd },
    );
    expect([status, stderr.split("\n").length]).toEqual([1, 2]);
    expect(stderr).toContain(`haplokit: ${message}`);
    expect(fs.readdirSync(cwd)).toEqual(["in"]);
  }
});

test("an output that is the reads or the adapter file is refused", () => {
  const cwd = scratchFolder({ "in.fq": READS, "a.fa": ">a\nACGT\n" });
  for (const output of ["in.fq", "a.fa"]) {
    expect(haplokit(["trim", "-a", "file:a.fa", "-o", output, "in.fq"], { cwd }).stderr).toContain("also an input");
  }
});

describe.skipIf(process.platform === "win32")("among other programs", () => {
  /** Starts a run on an input that stays open. */
  function start(cwd, input) {
    const child = spawn(process.execPath, [HAPLOKIT_BIN, "trim", "-j2", "--buffer-size=9000", "-o", "out.fq", "-"], {
      cwd,
    });
    child.stdin.on("error", () => {}).write(input);
    return child;
  }

  test("a worker's error ends the run while the input is still open", async () => {
    const cwd = scratchFolder();
    const good = record("r", "ACGT").repeat(700);
    expect(await once(start(cwd, `${good}@x\nAC\n+\nI\n${good}`), "exit")).toEqual([1, null]);
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  test("so it does while a named pipe is still open", () => {
    const good = record("r", "ACGT").repeat(700);
    const cwd = scratchFolder({ "in.fq": `${good}@x\nAC\n+\nI\n${good}` });
    const trim = `timeout 20 "$NODE" "$BIN" trim -j2 --buffer-size=9000 -o out.fq a`;
    expect(shell(cwd, `mkfifo a; ${trim} & exec 3>a; cat in.fq >&3; wait $!`).status).toBe(1);
  });

  test("an interrupt leaves nothing behind", async () => {
    const cwd = scratchFolder();
    const child = start(cwd, READS);
    await vi.waitFor(() => expect(fs.readdirSync(cwd)).toHaveLength(1), 30_000);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expect(fs.readdirSync(cwd)).toEqual([]);
  });

  test("named pipes work on both sides", () => {
    const cwd = scratchFolder({ "in.fq": READS });
    const script = `mkfifo a b c d; cat in.fq >a & cat in.fq >b & haplokit trim --quiet -a ${ADAPTER} -o c -p d a b & paste c d | cut -f1; wait`;
    expect(shell(cwd, script).stdout).toBe(TRIMMED);
  });

  test("two pipes that are read in step do not stall when one mate is much shorter", () => {
    const cwd = scratchFolder({ "in.fq": record("r", "ACGT".repeat(50)).repeat(6000) });
    const trim = `timeout 20 "$NODE" "$BIN" trim --quiet -L 1 -o c -p d in.fq in.fq`;
    expect(shell(cwd, `mkfifo c d; ${trim} & paste c d | grep -c '^@r.@r$'; wait`).stdout).toBe("6000\n");
  });

  test("a closed pipe ends quietly", () => {
    const { stdout, stderr } = shell(scratchFolder({ "in.fq": READS }), "haplokit trim in.fq | head -n 1");
    expect([stdout, stderr]).toEqual(["@r0\n", ""]);
  });

  test("a disk that fills leaves no output", () => {
    const cwd = scratchFolder({ "in.fq": READS });
    expect(shell(cwd, "trap '' XFSZ; ulimit -f 50; haplokit trim -o out.fq in.fq").stderr).toMatch(
      /^haplokit: out\.fq: cannot write/,
    );
    expect(fs.readdirSync(cwd)).toEqual(["in.fq"]);
  });

  test("5,000 files are written under an open-file limit of 256", { tags: "slow" }, () => {
    const barcodes = Array.from({ length: 5000 }, (_, i) =>
      i
        .toString(4)
        .padStart(7, "0")
        .replace(/./g, (digit) => "ACGT"[digit]),
    );
    const cwd = scratchFolder({
      "barcodes.fa": barcodes.map((barcode, i) => `>${i}\n${barcode}\n`).join(""),
      "in.fa": barcodes
        .map((barcode, i) => `>r${i}\n${barcode}TT\n`)
        .join("")
        .repeat(2),
    });
    const { status } = shell(
      cwd,
      "mkdir out; ulimit -n 256; haplokit trim --quiet -g ^file:barcodes.fa -o 'out/{name}.fa' in.fa",
    );
    expect(status).toBe(0);
    const written = barcodes.map((_, i) => fs.readFileSync(path.join(cwd, "out", `${i}.fa`), "utf8"));
    expect(written.filter((text, i) => text !== `>r${i}\nTT\n`.repeat(2))).toEqual([]);
  });
});

test("adapters prints the flags for trim, and both it and qc a versioned report", () => {
  const cwd = scratchFolder({ "in.fq": READS });
  expect(haplokit(["adapters", "--flags", "in.fq"], { cwd }).stdout).toBe(`-a ${ADAPTER}\n`);
  const input = haplokit(["adapters", "--json", "in.fq"], { cwd }).stdout;
  expect(haplokit(["report", "validate", "--strict", "-"], { input }).stdout).toContain("valid (adapters 1.0)");
  expect(JSON.parse(haplokit(["qc", "in.fq"], { cwd }).stdout)).toMatchObject({
    schemaVersion: [1, 0],
    files: [{ reads: 3000 }],
  });
});

test.each([
  ["adapters --interleaved in.fq in.fq", "takes one file"],
  ["adapters - -", "only one input"],
  ["qc --quality-base -1 in.fq", "from 0 to 126"],
])("%s is refused", (line, message) => {
  const result = haplokit(line.split(" "), { cwd: scratchFolder({ "in.fq": READS }) });
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a .bgz output ends with BGZF's marker, whether it has reads or not", () => {
  const cwd = scratchFolder({ "in.fa": ">a\nACGT\n" });
  haplokit(["trim", "in.fa", "-m", "2", "-o", "kept.fa.bgz", "--too-short-output", "none.fa.bgz"], { cwd });
  const [kept, none] = ["kept", "none"].map((name) => fs.readFileSync(path.join(cwd, `${name}.fa.bgz`), "hex"));
  expect(none).toBe("1f8b08040000000000ff0600424302001b0003000000000000000000");
  expect(kept).toMatch(new RegExp(`^1f8b0804.+${none}$`));
});
