import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { findProgram, HAPLOKIT_BIN, haplokit } from "#testing";
import { segmentedFolder } from "../../pipeline/test/layouts.ts";
import { contentsOf, plateFolder, SCHEME_FLAGS } from "../../pipeline/test/plate.ts";

const command = (outdir, ...more) => ["run", "sheet.csv", "--outdir", outdir, ...SCHEME_FLAGS, ...more];
const pageData = (file) => JSON.parse(/id="data">(.*?)<\/script>/s.exec(readFileSync(file, "utf8"))[1]);

test("the exit status tells damaged reads, and on request a failed check", { tags: "slow" }, () => {
  const cwd = plateFolder();
  const damaged = haplokit(command("out"), { cwd });
  expect([damaged.status, damaged.stdout]).toEqual([4, expect.stringMatching(/^3 pass, 0 warn, 2 fail/)]);
  expect(damaged.stderr).toMatch(/cut: fail.*cut\.fq\.gz.*1 of 5 samples could not be processed: "cut"/s);

  expect(haplokit(["report", "html", "out", "-o", "again.html"], { cwd }).status).toBe(0);
  const byName = (file) => Object.fromEntries(pageData(file).samples.map((sample) => [sample.summary.sample, sample]));
  expect(byName(`${cwd}/again.html`)).toEqual(byName(`${cwd}/out/report.html`));

  writeFileSync(`${cwd}/sheet.csv`, readFileSync(`${cwd}/sheet.csv`, "utf8").replace(/cut,.*\n/, ""));
  writeFileSync(`${cwd}/key.json`, '{"A": "", "B": ""}');
  writeFileSync(`${cwd}/pangolin.csv`, "taxon,lineage\nA,B.1\nB,B.1\n");
  const sound = haplokit(command("out", "--json", "--lineages", "pangolin.csv", "--alias-key", "key.json"), { cwd });
  expect([sound.status, JSON.parse(sound.stdout).samples.length, sound.stderr.match(/up to date/g).length]).toEqual([
    0, 4, 4,
  ]);
  expect(pageData(`${cwd}/out/report.html`).lineages.counts.map(({ period }) => period)).toEqual([
    "2024-01-01",
    "2024-01-08",
  ]);
  expect(haplokit(command("out", "--fail-on-qc"), { cwd }).status).toBe(3);
});

test("a bad sheet stops the run before anything is written", () => {
  const cwd = plateFolder();
  rmSync(`${cwd}/A2_2.fq.gz`);
  const { status, stderr } = haplokit(command("out"), { cwd });
  expect([status, stderr, existsSync(`${cwd}/out`)]).toEqual([
    1,
    expect.stringMatching(/sheet.csv, line 6: .*A2_2.fq.gz does not exist/),
    false,
  ]);
});

test("adapters may come from a file, and a sample is made again when that changes", () => {
  const cwd = plateFolder();
  const adaptersAfter = (fasta) => {
    writeFileSync(`${cwd}/adapters.fa`, fasta);
    haplokit(command("out", "--only", "N1", "-j", "1", "-a", "file:adapters.fa"), { cwd });
    return JSON.parse(readFileSync(`${cwd}/out/samples/N1/trim.json`, "utf8")).adapters_read1.map(({ name }) => name);
  };
  expect(adaptersAfter(">one\nAGATCGGAAGAGC\n")).toEqual(["one"]);
  expect(adaptersAfter(">two\nCTGTCTCTTATA\n")).toEqual(["two"]);
});

test("the options of lineage shares are not ignored without their table", () => {
  expect(haplokit(command("out", "--by", "month"), { cwd: plateFolder() }).stderr).toContain("need --lineages");
});

test("a workflow may lie within the folder of reads", () => {
  const argv = ["run", ".", "-o", "out", ...SCHEME_FLAGS, "--emit-workflow"];
  expect(haplokit(argv, { cwd: plateFolder() })).toMatchObject({ status: 0 });
});

describe("after kill -9", () => {
  /** Loaded before the command, it kills the process at its nth rename. Every file and folder appears by one. */
  const KILLER = `
    import fs from "node:fs";
    import { syncBuiltinESMExports } from "node:module";
    let left = Number(process.env.KILL_AT);
    const rename = fs.renameSync;
    fs.renameSync = (from, to) => {
      if (!to.includes(".haplokit-run") || to.endsWith("~old")) if (--left === 0) process.kill(process.pid, "SIGKILL");
      rename(from, to);
    };
    syncBuiltinESMExports();`;

  test("before each result moves into place, a second run gives an undisturbed run's results", {
    tags: "slow",
  }, async () => {
    const cwd = plateFolder();
    writeFileSync(`${cwd}/killer.mjs`, KILLER);
    writeFileSync(`${cwd}/sheet.csv`, readFileSync(`${cwd}/sheet.csv`, "utf8").replace(/(cut|B|thin|N1),.*\n/g, ""));
    haplokit(command("calm", "-j", "1"), { cwd });
    const killedAt = (rename, ...more) =>
      spawnSync(process.execPath, ["--import", "./killer.mjs", HAPLOKIT_BIN, ...command("out", "-j", "1", ...more)], {
        cwd,
        env: { ...process.env, KILL_AT: String(rename) },
      }).signal === "SIGKILL";

    // Each killed run has other options, so it was replacing the sample and every result when it died.
    haplokit(command("out", "-j", "1"), { cwd });
    let kills = 0;
    while (killedAt(kills + 1, "--masking-min-depth", "25")) {
      kills++;
      expect(haplokit(command("out", "-j", "1"), { cwd }).status).toBe(0);
      expect(contentsOf(`${cwd}/out`)).toEqual(contentsOf(`${cwd}/calm`));
    }
    expect(kills).toBeGreaterThanOrEqual(10);
  });

  test("again and again in the midst of work on two threads, the results are those of one calm thread", {
    tags: "slow",
  }, async () => {
    const cwd = plateFolder();
    const started = performance.now();
    haplokit(command("calm", "-j", "1"), { cwd });
    const duration = performance.now() - started;
    const signals = [];
    for (const share of [0.3, 0.45, 0.6, 0.75, 0.9]) {
      const child = spawn(process.execPath, [HAPLOKIT_BIN, ...command("out", "-j", "2")], {
        cwd,
        stdio: ["ignore", "ignore", "pipe"],
      });
      const timer = setTimeout(() => child.kill("SIGKILL"), share * duration);
      child.stderr.on("data", (line) => /: (pass|fail)(\.|\n)/.test(line) && child.kill("SIGKILL"));
      signals.push((await once(child, "close"))[1]);
      clearTimeout(timer);
    }
    expect(signals).toContain("SIGKILL");
    expect(haplokit(command("out", "-j", "2"), { cwd }).status).toBe(4);
    expect(contentsOf(`${cwd}/out`)).toEqual(contentsOf(`${cwd}/calm`));
  });
});

const snakemake = findProgram(["snakemake"], "the test of the Snakemake workflow");

test.skipIf(!snakemake)("the emitted workflow gives the results of haplokit run", { tags: "slow" }, () => {
  const cwd = plateFolder();
  const title = ["--title", `it's {a} "$plate"`];
  renameSync(`${cwd}/B.fq`, `${cwd}/{B}.fq`);
  writeFileSync(`${cwd}/sheet.csv`, readFileSync(`${cwd}/sheet.csv`, "utf8").replace("B.fq", "{B}.fq"));
  haplokit(command("direct", ...title), { cwd });
  expect(haplokit(command("a {b}", ...title, "--emit-workflow", "{flow}"), { cwd }).status).toBe(0);
  const inFlow = (...flags) => spawnSync(snakemake, flags, { cwd: `${cwd}/{flow}`, encoding: "utf8" });

  const { status, stderr } = inFlow("--cores", "2");
  expect(status, stderr).toBe(0);
  expect(stderr).toContain("6 of 6 steps");
  const results = Object.entries(contentsOf(`${cwd}/a {b}`)).filter(([name]) => !name.startsWith("."));
  expect(Object.fromEntries(results)).toEqual(contentsOf(`${cwd}/direct`));
});

test.skipIf(!snakemake)("Slurm is given a job's needs, and a log whose folder exists", { tags: "slow" }, () => {
  const cwd = plateFolder();
  haplokit(command("out", "--emit-workflow"), { cwd });
  mkdirSync(`${cwd}/slurm`);
  // Refusing the first job ends the workflow at once.
  const standIns = { sbatch: `printf '%s\\n' "$@" > "$0.words"; exit 1`, sacct: "echo lab", sinfo: "echo 'main*'" };
  for (const [name, script] of Object.entries(standIns)) {
    writeFileSync(`${cwd}/slurm/${name}`, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const env = { ...process.env, USER: "me", PATH: `${cwd}/slurm:${process.env.PATH}` };
  spawnSync(snakemake, ["--profile", "profiles/slurm"], { cwd: `${cwd}/out/workflow`, env });

  const words = readFileSync(`${cwd}/slurm/sbatch.words`, "utf8").split("\n");
  const [minutes, memory, folder, log] = ["-t", "--mem", "-D", "-o"].map((flag) => words[words.indexOf(flag) + 1]);
  expect([minutes, memory, existsSync(path.dirname(path.resolve(folder, log)))]).toEqual(["15", "1000", true]);
});

test.skipIf(!snakemake).each(["--primers=primer.bed", "--no-primers"])(
  "the workflow takes several sequences with %s",
  { tags: "slow" },
  (primers) => {
    const cwd = segmentedFolder();
    const run = (...flags) => haplokit(["run", "sheet.csv", "--ref-fasta", "ref.fa", primers, ...flags], { cwd });
    expect(run("-o", "direct").stdout).toMatch(/^1 pass, 1 warn, 0 fail/);
    run("-o", "out", "--emit-workflow", "flow");
    const { status, stderr } = spawnSync(snakemake, ["--cores", "2"], { cwd: `${cwd}/flow`, encoding: "utf8" });
    expect(status, stderr).toBe(0);
    const results = Object.entries(contentsOf(`${cwd}/out`)).filter(([name]) => !name.startsWith("."));
    expect(Object.fromEntries(results)).toEqual(contentsOf(`${cwd}/direct`));
  },
);
