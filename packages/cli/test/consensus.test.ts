import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import {
  formatPrimerBed,
  mutate,
  randomBases,
  randomMutations,
  simulateFastq,
  tileScheme,
} from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const random = new Random(1);
const sequence = randomBases(3000, random);
const scheme = tileScheme("toy", sequence.length, {}, random);
const mutations = randomMutations(sequence, { substitutions: 5, indels: [-6] }, random);
const [reads1, reads2] = simulateFastq({
  reference: sequence,
  scheme,
  mutations,
  tech: "illumina",
  seed: 1,
  fragments: 600,
});
const PAIR = ["--reads1", "1.fq", "--reads2", "2.fq"];

function workplace() {
  const cwd = scratchFolder({
    "ref.fa": `>ref\n${sequence}\n`,
    "toy.bed": formatPrimerBed(scheme, { name: "ref", sequence }),
    "schemes.tsv": "Name\tFile\ntoy\ttoy.bed\n",
    "1.fq": reads1,
    "2.fq": reads2,
    "cut.fq.gz": gzipSync(reads2).subarray(0, 20_000),
    "empty.fq": "",
  });
  const common = ["consensus", "--tech", "illumina", "--ref_fasta", "ref.fa", "--amp-schemes-tsv", "schemes.tsv"];
  const text = (name) => {
    const bytes = readFileSync(path.join(cwd, name));
    return String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  };
  return {
    cwd,
    text,
    list: (name) => readdirSync(path.join(cwd, name)).sort(),
    run: (...argv) => haplokit([...common, ...argv], { cwd }),
  };
}

test("writes the same files on one thread, on three, and from the BAM that it kept", () => {
  const { run, text, list } = workplace();
  const first = run(...PAIR, "--outdir", "a", "--keep_bam", "--write_msa", "indel_as_N");
  expect(first).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/^sample: toy, 10 of 10 amplicons/),
  });
  expect(list("a")).toEqual([
    "consensus.fa.gz",
    "log.json.gz",
    "msa.indel_as_N.fa",
    "qc.tsv.gz",
    "reference_mapped.bam",
    "reference_mapped.bam.bai",
    "scheme_id.depth_across_genome.svg",
    "scheme_id.score_plot.svg",
    "variants.vcf",
  ]);
  expect(mutate(sequence, mutations)).toContain(
    text("a/consensus.fa.gz")
      .replace(/^>.*|\n/g, "")
      .replace(/^N+|N+$/g, ""),
  );
  expect(JSON.parse(run(...PAIR, "--outdir", "b", "--threads", "3", "--json").stdout).result).toBe("Success");
  run("--reads_bam", "a/reference_mapped.bam", "--outdir", "c");
  for (const folder of ["b", "c"]) expect(text(`${folder}/qc.tsv.gz`) === text("a/qc.tsv.gz")).toBe(true);
  expect(run("--reads_bam", "a/reference_mapped.bam", "--outdir", "a", "--force").stderr).toMatch(
    /this input is among/,
  );
});

test("--force replaces an earlier run's files and nothing else, and not for bad input", () => {
  const { run, list, text, cwd } = workplace();
  run(...PAIR, "--outdir", "out", "--no_gzip");
  writeFileSync(path.join(cwd, "out/notes.txt"), "mine");
  const [before, log] = [list("out"), text("out/log.json")];
  expect(run(...PAIR, "--outdir", "out")).toMatchObject({ status: 1, stderr: expect.stringContaining("--force") });
  expect(run("--reads1", "1.fq", "--reads2", "cut.fq.gz", "--outdir", "out", "--force").status).toBe(1);
  expect([list("out"), text("out/log.json")]).toEqual([before, log]);

  const failed = run("--reads", "empty.fq", "--outdir", "out", "--force");
  expect(failed).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("Not enough read coverage") });
  expect(list("out")).toEqual(["log.json.gz", "notes.txt", "scheme_id.depth_across_genome.svg"]);
  expect(run("--reads", "empty.fq", "--outdir", "out", "--force", "--fail-on-qc").status).toBe(3);
  expect(JSON.parse(text("out/log.json.gz")).run_summary.result).toBe("Fail");
});

test.each([
  [["--reads1", "1.fq", "--reads2", "cut.fq.gz"], 1, /cut\.fq\.gz/],
  [["--reads1", "1.fq", "--reads2", "empty.fq"], 1, /empty\.fq: the file ends after 0 reads/],
  [["--reads1", "1.fq"], 2, /--reads2/],
  [[...PAIR, "--write_msa", "indel"], 2, /indel_as_N/],
  [["--run_accession", "ERR1"], 2, /Download the reads/],
])("refuses %j and leaves no folder", (argv, status, message) => {
  const { run, cwd } = workplace();
  expect(run(...argv, "--outdir", "new/out")).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(existsSync(path.join(cwd, "new"))).toBe(false);
});
