import { createHash } from "node:crypto";
import { formatPrimerBed, randomBases, simulateFastq, tileScheme } from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { expect, test } from "vitest";
import { haplokit, scratchFolder } from "#testing";

const random = new Random(1);
const sequence = randomBases(1500, random);
const scheme = tileScheme("toy", sequence.length, {}, random);
const [reads] = simulateFastq({ reference: sequence, scheme, tech: "ont", seed: 1, fragments: 300 });
const [bed, fasta] = [formatPrimerBed(scheme, { name: "ref", sequence }), `>ref\n${sequence}\n`];
const md5 = (text) => createHash("md5").update(text).digest("hex");
const entry = {
  status: "deprecated",
  license: "CC BY 4.0",
  primer_bed_url: "http://127.0.0.1/primer.bed",
  primer_bed_md5: md5(bed),
  reference_fasta_url: "http://127.0.0.1/reference.fasta",
  reference_fasta_md5: md5(fasta),
};

function workplace() {
  const cwd = scratchFolder({
    "s.fq": reads,
    "plate.csv": "sample,fastq_1\nA,s.fq\n",
    "ref.fa": fasta,
    "p.bed": bed,
    "clone/index.json": JSON.stringify({ primerschemes: { toy: { 400: { v1: entry } } } }),
    "clone/primerschemes/toy/400/v1/primer.bed": bed,
    "clone/primerschemes/toy/400/v1/reference.fasta": fasta,
  });
  return (line) => haplokit(line.split(" "), { cwd });
}

const CONSENSUS = "consensus --tech ont --reads s.fq -o out";
const RUN = "run plate.csv --tech ont -j 1 -o out";

test.each([
  [CONSENSUS, /^sample: p.bed, 5 of 5 amplicons/],
  [RUN, /0 fail/],
])("%s uses --primers whatever its score", (command, stdout) => {
  expect(workplace()(`${command} --ref-fasta ref.fa --primers p.bed --min-scheme-score 5050`)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(stdout),
  });
});

test("a registry's scheme is listed, fetched into a folder and used from it", () => {
  const run = workplace();
  expect(run("data schemes TOY --scheme-dir clone").stdout).toMatch(/^toy\/400\/v1 +deprecated +CC BY 4.0$/m);
  expect(JSON.parse(run("data schemes other --scheme-dir clone --json").stdout)).toEqual([]);
  expect(run("data fetch --primers toy/400/v1 --scheme-dir clone -o carried").status).toBe(0);
  expect(run(`${CONSENSUS} --primers toy/400/v1 --scheme-dir carried`)).toMatchObject({
    stdout: expect.stringMatching(/^sample: toy\/400\/v1, 5 of 5/),
    stderr: expect.stringContaining("as deprecated"),
  });
});

test("a plate takes a registry's scheme and its reference", () => {
  const { stdout } = workplace()(`${RUN} --primers toy/400/v1 --scheme-dir clone --json`);
  expect(JSON.parse(stdout).samples).toMatchObject([{ result: "Success", scheme: "toy/400/v1", amplicons: 5 }]);
});

test.each([
  [`${CONSENSUS} --primers p.bed --no-primers`, "not both"],
  [`${RUN} --no-primers --primers p.bed`, "not both"],
  [`${CONSENSUS} --primers p.bed --force_amp_scheme a`, "--force-amp-scheme"],
  [`${RUN} --no-primers --amp-schemes-tsv list`, "--amp-schemes-tsv"],
  ["data fetch --primers toy/400/v1 --species mpox", "--species"],
])("refuses %s", (line, cause) => {
  expect(workplace()(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
