import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { analyzeGenomes, readCladeDataset } from "@haplokit/clades";
import { simulateCladeDataset } from "@haplokit/clades/internal/simulate";
import { reverseComplement } from "@haplokit/core";
import { expect, test } from "vitest";
import { haplokit, scratchFolder, zipOf } from "#testing";

const { files, nodes, reference } = simulateCladeDataset(1);
const { genomeAnnotation, treeJson } = JSON.parse(files["pathogen.json"]).files;
const { name: lineage, sequence } = nodes[7];

function workspace(more = {}) {
  const cwd = scratchFolder({ ...files, "a.zip": zipOf(files), "a.fa": `>a\n${sequence}\n`, ...more });
  return { cwd, run: (flags) => haplokit(["clades", "run", ...flags.split(" ")], { cwd }) };
}

test.each(["utf8", "latin1"])("a character beyond ASCII in %s costs no other genome", async (encoding) => {
  const spliced = (text) => sequence.slice(0, 50) + text + sequence.slice(50);
  const fasta = Buffer.concat([
    Buffer.from(`>space\n${spliced("\u00a0")}\n>letter\n${spliced("é")}\n`, encoding),
    Buffer.from(`\ufeff>joined\n${sequence}\n`),
  ]);
  const { stdout } = workspace({ "odd.fa": fasta }).run("-D a.zip -t - -C index,seqName,lineage,errors odd.fa");
  expect(stdout.split("\n").slice(1, -1)).toEqual([
    `0\tspace\t${lineage}\t`,
    expect.stringMatching(/^1\tletter\t\t.*É.* 51 /),
    `2\tjoined\t${lineage}\t`,
  ]);
  const statuses = [];
  for await (const { status } of analyzeGenomes(await readCladeDataset(zipOf(files)), fasta)) statuses.push(status);
  expect(statuses).toEqual(["analyzed", "failed", "analyzed"]);
});

test("two genomes under one header get a warning, and a tail of N does not", () => {
  const { run } = workspace({ "long.fa": `>padded\n${sequence}${"N".repeat(3000)}\n>two\n${reference}${sequence}\n` });
  expect(run("-D a.zip -t - long.fa").stderr).toMatch(/in 1 sequence, a long stretch is not aligned.*"two"/);
});

test("without rules of quality, a warning says what good means", () => {
  expect(workspace().run("-r reference.fasta -t - a.fa").stderr).toContain("has no rules of quality");
});

test("other settings keep the dataset's tree", () => {
  const { run } = workspace({ "mine.json": '{"qc":{}}' });
  expect(run("-D a.zip -p mine.json -t - -C lineage a.fa").stdout).toBe(`lineage\n${lineage}\n`);
});

test("a switch takes true or false as the next word", () => {
  const { run } = workspace({ "back.fa": `>back\n${reverseComplement(sequence)}\n` });
  const found = (value) => run(`-D a.zip -t - -C lineage --retry-reverse-complement ${value} back.fa`).stdout;
  expect(found("true")).toContain(lineage);
  expect(found("false")).toMatch(/^lineage\n("")?\n$/);
});

test("a CDS keeps its name in a file's, and the tree has only what Auspice's schema takes", () => {
  const tree = JSON.parse(files[treeJson]);
  tree.meta.updated = undefined;
  const { cwd, run } = workspace({
    "my.gff": files[genomeAnnotation].replaceAll("=one", "=ORF 1").replaceAll("=two", "=P/V"),
    "my.json": JSON.stringify(tree),
  });
  run("-D a.zip -m my.gff -a my.json -P out/{cds}.fa -T tree.out a.fa");
  expect(readdirSync(path.join(cwd, "out"))).toEqual(["ORF 1.fa", "P_V.fa"]);
  const written = readFileSync(path.join(cwd, "tree.out"), "utf8");
  expect(JSON.parse(written).meta.updated).toBe("XXXX-XX-XX");
  expect(written).not.toMatch(/"(ORF 1|P\/V)":\[/);
});

const gene = (on, start, end, name) => `${on}\t.\tgene\t${start}\t${end}\t.\t+\t.\tName=${name}\n`;
const withRoot = (nuc) => JSON.stringify({ ...JSON.parse(files[treeJson]), root_sequence: { nuc } });

test.each([
  ["-r reference.fasta --dataset-tag 2026 -t -", 2, "--dataset-tag is for a dataset that is given by name"],
  ["-r reference.fasta -P {cds}.fa", 2, "there is no CDS to translate. Give --input-annotation"],
  ["-r reference.fasta -O out -s tsv,tree", 0, "no tree file is written"],
  ["-D a.zip -o out.fa -C nonsense", 2, "which is no column"],
  ["-D a.zip -t - -j 1 --threads 2", 2, "cannot be used with"],
  ["-r reference.fasta -m segments.gff -t -", 1, 'segments.gff, line 2: it has genes on two sequences, "HA" and "NA"'],
  ["-r reference.fasta -m other.gff -t -", 0, "early stops. The file may be made for another reference"],
  ["-D a.zip -a longer.json -t -", 1, `longer.json: its root has ${reference.length + 1} bases`],
  ["-D a.zip -a other.json -t -", 1, `at 1, but the reference has ${reference[0]}`],
])("clades run %s does not pass in silence", (flags, status, message) => {
  const { run } = workspace({
    "segments.gff": gene("HA", 1, 30, "HA") + gene("NA", 1, 30, "NA"),
    "other.gff": [1, 2, 3].map((start) => gene("x", start, start + 1499, `frame${start}`)).join(""),
    "longer.json": withRoot(`${reference}A`),
    "other.json": withRoot((reference[0] === "A" ? "C" : "A") + reference.slice(1)),
  });
  expect(run(`${flags} a.fa`)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
