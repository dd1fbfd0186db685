import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { fuzz, savedForms, zipOf } from "#testing";
import { readCladeDataset } from "../src/index.ts";
import { analyze, datasetOf, sourcesOf, toy, withPathogen } from "./toy.ts";

const { files, nodes, reference } = toy;
const dataset = await datasetOf();
const genome = nodes[12].sequence;
const withFile = (name, bytes) =>
  readCladeDataset([...sourcesOf(files).filter((each) => each.name !== name), new File([bytes], name)]);
const treeWith = (mutation) => ({
  "tree.json": JSON.stringify({
    tree: { name: "root", children: [{ name: "tip", branch_attrs: { mutations: mutation } }] },
  }),
});
const gff = (...rows) => ({ "genes.gff3": rows.map((row) => `r . ${row}\n`.replaceAll(" ", "\t")).join("") });

test("a zip, with or without a folder in it, gives the same as the files", async () => {
  const inFolder = Object.fromEntries(Object.entries(files).map(([name, text]) => [`toy/${name}`, text]));
  for (const zip of [zipOf(files), new Blob([zipOf(inFolder)])]) expect(await readCladeDataset(zip)).toEqual(dataset);
  expect(dataset).toMatchObject({ name: "toy", tag: "2026-01-01--00-00-00Z" });
});

test("a dataset can be posted to a worker", () => {
  expect(analyze(structuredClone(dataset), genome)).toEqual(analyze(dataset, genome));
});

test.each(Object.keys(files))("%s may be saved in any usual way", async (name) => {
  for (const [form, bytes] of savedForms(files[name].replace(/\n?$/, "\n"))) {
    expect(analyze(await withFile(name, bytes), genome), form).toEqual(analyze(dataset, genome));
  }
});

test.each([
  [gff("gene 1 3000 . + . Name=long"), /genes.gff3, line 1: the CDS "long" ends at 3000, but the reference has 2700/],
  [gff("gene 1 10 . + . Name=odd"), /"odd" has 10 bases, which is not whole codons/],
  [gff("gene 1 9 . + . Name=a", "gene 4 9 . + . Name=a"), /line 2: two CDSs are named "a"/],
  [gff("gene 9 1 . + . Name=a"), /"9" to "1" is not a range/],
  [gff("gene 1 9 . + . Note=a"), /line 1: this gene has no name/],
  [{ "genes.gff3": "LOCUS  toy  2700 bp\n" }, /line 1: expected 9 columns/],
  [treeWith({ nuc: ["A9999C"] }), /tree.json: the mutation "A9999C" of "tip" is outside positions 1 to 2700/],
  [treeWith({ nuc: ["C101G"] }), /"C101G" of "tip" is where its parent has A/],
  [treeWith({ one: ["K1R"] }), /"one:K1R" of "tip" is where its parent has M/],
  [{ "tree.json": "(a,b);" }, /tree.json.*not valid JSON/],
  [
    { "reference.fasta": `>a\n${reference}\n>b\nACGT\n` },
    /reference.fasta, line 3: the reference has a second sequence/,
  ],
  [withPathogen({ files: { treeJson: "other.json" } }), /no file "other.json"/],
  [
    withPathogen({ qc: { mixedSites: { enabled: true } } }),
    /pathogen.json: qc.mixedSites.mixedSitesThreshold is wrong/,
  ],
  [withPathogen({ alignmentParams: { noTranslatePastStop: true } }), /always translates past a stop/],
  [withPathogen({ aaMotifs: [{ name: "m", motifs: ["(N"] }] }), /aaMotifs.0.motifs.0 is wrong/],
])("a dataset that is wrong is refused, naming the file (%#)", async (changed, message) => {
  await expect(datasetOf(changed)).rejects.toThrow(message);
});

test("options replace the dataset's settings, and are checked", async () => {
  const settings = withPathogen({ alignmentParams: { minLength: 500, scoreMatch: 4 } });
  const own = await datasetOf(settings, { minLength: 50, scoreMatch: undefined, cdsSelection: ["two"] });
  expect(own).toMatchObject({ parameters: { minLength: 50, scoreMatch: 4 }, cdses: [{ name: "two" }] });
  await expect(datasetOf({}, { kmerLength: 40 })).rejects.toMatchObject({
    code: "HAPLOKIT_INVALID_OPTION",
    option: "kmerLength",
  });
  await expect(datasetOf({}, { cdsSelection: ["S"] })).rejects.toThrow(
    /"S", which the annotation lacks. It has "one", "two"/,
  );
  await expect(datasetOf({}, { min_length: 5 })).rejects.toThrow("minLength");
});

test("a CDS of no gene is warned of", async () => {
  const warnings = [];
  const annotation = textSource(gff("gene 1 9 . + . Name=a", "CDS 4 9 . + . Name=b")["genes.gff3"], "my.gff");
  await readCladeDataset(null, {
    reference: textSource(`>r\n${reference}`),
    annotation,
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringContaining("my.gff, line 2: this CDS is left out")]);
});

test.each(Object.keys(files))("a damaged %s is read or refused", async (name) => {
  const words = ["gene", "CDS", "Parent=", "ID=", "-", "children", '"A1C"', "N", "Is_circular=true"];
  await fuzz([files[name]], async (bytes) => analyze(await withFile(name, bytes), genome), { words, cost: 3 });
});

test("a damaged genome gives a result", async () => {
  await fuzz([genome], (bytes) => analyze(dataset, new TextDecoder().decode(bytes)), {
    words: ["N".repeat(300), "ACGT".repeat(50)],
  });
});
