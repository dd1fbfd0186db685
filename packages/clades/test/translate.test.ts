import { reverseComplement } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { readCladeDataset } from "../src/index.ts";
import { codesOf, textOf } from "../src/sequence.ts";
import { translate } from "../src/translate/genetic-code.ts";
import { analyze, datasetOf, spliced, toy, withPathogen } from "./toy.ts";

const dataset = await datasetOf();
const { reference } = toy;
const peptide = (bases) => textOf(translate(codesOf(bases)));
/** Where a codon of `one` starts, and where the lowest base of one of `two` is. */
const [inOne, inTwo] = [(codon) => 100 + 3 * codon, (codon) => reference.length - 103 - 3 * codon];

test("an ambiguous codon is X unless all its readings agree", () => {
  expect(peptide("ATGTGGTAATGACTNYTRTRAAAYAANNNNAT")).toBe("MW**LL*NXX");
});

test("substitutions and stops are found on both strands", () => {
  const genome = analyze(
    dataset,
    spliced(spliced(reference, inTwo(30), 3, reverseComplement("TGA")), inOne(0), 3, "ATA"),
  );
  expect(genome.translation.substitutions).toEqual([
    { cds: "one", position: 0, from: "M", to: "I" },
    { cds: "two", position: 30, from: dataset.cdses[1].peptide[30], to: "*" },
  ]);
  expect(genome.quality.stopCodons).toMatchObject({ found: [{ cds: "two", position: 30 }], score: 75 });
});

test("whole codons that are lost or gained shift no frame", () => {
  const { translation } = analyze(dataset, spliced(spliced(reference, inTwo(50), 6), inOne(20), 0, "TGGTGGTGG"));
  expect(translation.insertions).toEqual([{ cds: "one", position: 20, letters: "WWW" }]);
  expect(translation.deletions.map(({ cds, position }) => `${cds}:${position}`)).toEqual(["two:49", "two:50"]);
  expect([translation.frameshifts, translation.substitutions]).toEqual([[], []]);
});

test("a frameshift is unknown to the CDS's end, or to the indel that mends it", () => {
  const shifted = spliced(reference, inOne(100), 1);
  const toEnd = analyze(dataset, shifted);
  expect(toEnd.translation.frameshifts).toEqual([{ cds: "one", left: 101, right: 400 }]);
  expect(toEnd.translation.peptides[0].sequence.slice(101)).toBe("X".repeat(299));
  expect(toEnd.quality).toMatchObject({ frameshifts: { score: 75 }, status: "mediocre" });
  const [mended] = analyze(dataset, spliced(shifted, inOne(200) - 1, 2)).translation.frameshifts;
  expect(mended).toEqual({ cds: "one", left: 101, right: 200 });
});

test("a CDS without bases fails alone, and a part of one is covered in part", () => {
  const { translation, warnings } = analyze(dataset, reference.slice(inOne(100) + 1, inOne(300)));
  expect(translation).toMatchObject({ failed: ["two"], coverage: [{ cds: "one", share: 199 / 400 }], deletions: [] });
  expect(warnings).toEqual([expect.stringContaining("two")]);
});

test.each([
  [
    "spliced",
    "g\t.\tCDS\t101\t160\t.\t+\t0\tID=c;Name=x\ng\t.\tCDS\t160\t201\t.\t+\t0\tID=c;Name=x",
    reference.slice(100, 160) + reference.slice(159, 201),
  ],
  [
    "across the origin",
    `g\t.\tregion\t1\t${reference.length}\t.\t+\t.\tIs_circular=true\ng\t.\tCDS\t${reference.length - 9}\t${reference.length + 20}\t.\t-\t0\tName=x`,
    reverseComplement(reference.slice(-10) + reference.slice(0, 20)),
  ],
])("a CDS may be %s", async (_, gff, coding) => {
  const own = await readCladeDataset(null, {
    reference: textSource(toy.files["reference.fasta"]),
    annotation: textSource(gff),
  });
  expect(analyze(own, reference).translation.peptides).toMatchObject([{ cds: "x", sequence: peptide(coding) }]);
});

test("phenotypes and motifs come from the peptides", async () => {
  const data = [{ weight: 0.5, locations: { 0: { I: 2, default: 9 } } }];
  const own = await datasetOf(
    withPathogen({
      phenotypeData: [{ name: "escape", cds: "one", aaRange: { begin: 0, end: 10 }, data }],
      aaMotifs: [{ name: "start", motifs: ["^[MI]"], includeCdses: [{ cds: "one" }] }],
    }),
  );
  const { phenotypes, motifs } = analyze(own, spliced(reference, inOne(0), 3, "ATA"));
  expect(phenotypes.escape).toBeCloseTo(2 + Math.LN2, 12);
  expect(motifs).toEqual({ start: [{ cds: "one", position: 0, letters: "I" }] });
});
