import { mkdirSync } from "node:fs";
import path from "node:path";
import { textSource } from "@haplokit/io";
import { describe, expect, test } from "vitest";
import { savedTableForms, scratchFolder } from "#testing";
import { guessTechnology } from "../src/guess-technology.ts";
import { readSampleSheet } from "../src/index.ts";
import { findSamples } from "../src/node/index.ts";
import { formatSampleSheet } from "../src/sample-sheet.ts";

const read = (text) => readSampleSheet(typeof text === "string" ? textSource(text, "sheet.csv") : text);
const withoutLines = (samples) => samples.map(({ lines, ...sample }) => sample);
const files = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

const SHEET = `sample,fastq_1,fastq_2,tech,date,control
Zürich-1,a_1.fq,a_2.fq,illumina,2024-01-31,
N1,n.fq,,ont,,negative
Zürich-1,b_1.fq,b_2.fq,,,
`;
const SAMPLES = [
  {
    name: "Zürich-1",
    lanes: [
      ["a_1.fq", "a_2.fq"],
      ["b_1.fq", "b_2.fq"],
    ],
    tech: "illumina",
    date: "2024-01-31",
    control: false,
  },
  { name: "N1", lanes: [["n.fq"]], tech: "ont", date: undefined, control: "negative" },
];

describe("a sheet", () => {
  test("gives a sample for each name, with its rows as lanes, and reads back as it is written", async () => {
    expect(withoutLines(await read(SHEET))).toEqual(SAMPLES);
    expect(withoutLines(await read(formatSampleSheet(SAMPLES)))).toEqual(SAMPLES);
  });

  test.each(savedTableForms(SHEET))("with %s reads the same", async (_, bytes) => {
    expect(withoutLines(await read(bytes))).toEqual(SAMPLES);
  });

  test("warns of second mates that it does not list", async () => {
    const sheet = "sample,fastq_1,fasta_2\nA,a_R1.fq,a_R2.fq\nB,b_R1.fq,\n";
    const folder = scratchFolder({ "sheet.csv": sheet, ...files("a_R1.fq", "a_R2.fq", "b_R1.fq") });
    const warnings = [];
    await findSamples(`${folder}/sheet.csv`, { onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining('no fastq_2 for "A", so')]);
  });

  const excel = `Plate 7;;;;;\r\nSample;FASTQ 1;FASTQ 2;Tech;Date;Control\r\n"Zürich-1"; a_1.fq;a_2.fq;Illumina;31.01.2024;\r\nN1;n.fq;NA;Nanopore;;NTC\r\nZürich-1 ;b_1.fq;b_2.fq;;;\r\n;;;;;\r\n`;
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${excel}`)],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${excel.replaceAll(";", "\t")}`, "utf16le")],
    ["Windows-1252", Buffer.from(excel, "latin1")],
  ])("saved by Excel as %s reads the same", async (_, bytes) => {
    expect(withoutLines(await read(bytes))).toEqual(SAMPLES);
  });

  test.each(["", "..", "../x", "a/b", "a b", "-x", "=1+1", ".x", "x.", "a;b", "$(x)", "{x}", "NUL", "x".repeat(201)])(
    "may not name a sample %j",
    async (name) => {
      await expect(read(`sample,fastq_1\nok,a.fq\n"${name}",b.fq\n`)).rejects.toMatchObject({
        code: "HAPLOKIT_SHEET_INVALID",
        line: 3,
      });
    },
  );

  test("has all its faults listed at once, by line", async () => {
    const sheet = `sample,fastq_1,fastq_2,tech,date
A,a_1.fq,a_2.fq,,2024-01-01
a,b.fq,,,
B,gone.fq,,pacbio,
A,c.fq,,,2024-02-02
C,a_1.fq,,,
D,,,,
E,e_1.fq,e_2.fq,ont,
`;
    const folder = scratchFolder({
      "sheet.csv": sheet,
      ...files("a_1.fq", "a_2.fq", "b.fq", "c.fq", "e_1.fq", "e_2.fq"),
    });
    const { message } = await findSamples(`${folder}/sheet.csv`).catch((error) => error);
    expect(message.split("\n").slice(1)).toEqual(
      [
        /line 2: .*both paired and single/,
        /line 3: .*repeats "A" on line 2 but for its case/,
        /line 4: the tech "pacbio"/,
        /line 4: .*gone.fq does not exist/,
        /line 5: .*repeated from line 2 with another date/,
        /line 6: .*a_1.fq is repeated.*"A" on line 2/,
        /line 7: .*no fastq_1/,
        /line 8: .*cannot be paired/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test("takes paths from its own folder, with Windows' separators, and a folder as lanes", async () => {
    const folder = scratchFolder({
      "in/sheet.csv": "sample,fastq_1\nA,reads\\a.fq\nB,bc\n",
      ...files("in/reads/a.fq", "in/bc/x_10.fq", "in/bc/x_9.fq"),
    });
    const samples = await findSamples(`${folder}/in/sheet.csv`);
    expect(samples.map(({ lanes }) => lanes.flat().map((file) => path.relative(folder, file)))).toEqual([
      ["in/reads/a.fq"],
      ["in/bc/x_9.fq", "in/bc/x_10.fq"],
    ]);
  });
});

describe("a folder", () => {
  const layout = async (...names) => {
    const folder = scratchFolder(files(...names));
    mkdirSync(`${folder}/barcode99`);
    const samples = await findSamples(folder);
    return samples.map(
      ({ name, lanes }) =>
        `${name}: ${lanes.map((lane) => lane.map((file) => path.basename(file)).join("+")).join(" ")}`,
    );
  };

  test.each([
    ["A_S1_L001_R1_001.fq", "A_S2_L001_R1_001.fq"],
    ["A.fq", "A.trimmed.fq"],
    ["A_L001_R1.fq", "A_R1.fq"],
  ])("does not mix %s and %s as lanes", async (...names) => {
    await expect(layout(...names)).rejects.toThrow('are not lanes, but both give the name "A"');
  });

  test("warns of a first mate that is alone among pairs", async () => {
    const warnings = [];
    const onWarning = (message) => warnings.push(message);
    await findSamples(scratchFolder(files("A_R1.fq", "B_R1.fq")), { onWarning });
    await findSamples(scratchFolder(files("A_R1.fq", "A_R2.fq", "C_R1.fq", "ont.fq")), { onWarning });
    expect(warnings).toEqual([expect.stringContaining("no second mate for C_R1.fq, and")]);
  });

  test("is sorted into samples, lanes and mates", async () => {
    const lanes = ["L001_R1", "L001_R2", "L002_R1", "L002_R2"].map((part) => `A_S1_${part}_001.fastq.gz`);
    const others = [
      "SRR1_1.fq",
      "SRR1_2.fq",
      "ont.fastq",
      "._ont.fastq",
      "notes.txt",
      "Undetermined_S0_R1_001.fastq.gz",
    ];
    expect(await layout(...lanes, ...others, "barcode01/p_0.fastq.gz", "barcode01/p_1.fastq.gz")).toEqual([
      `A: ${lanes[0]}+${lanes[1]} ${lanes[2]}+${lanes[3]}`,
      "ont: ont.fastq",
      "SRR1: SRR1_1.fq+SRR1_2.fq",
      "barcode01: p_0.fastq.gz p_1.fastq.gz",
    ]);
  });

  test("does not take numbered samples for mates", async () => {
    expect(await layout("w_1.fq", "w_2.fq", "w_3.fq")).toEqual(["w_1: w_1.fq", "w_2: w_2.fq", "w_3: w_3.fq"]);
  });

  test.each([
    [["a_R2.fq"], "has no first mate"],
    [["a.fq", "a.fq.gz"], "seem to be the same reads"],
    [["notes.txt"], "has no .fastq"],
  ])("of %j is refused", (names, reason) => expect(layout(...names)).rejects.toThrow(reason));
});

test.each([
  ["M1:7:FC:1:1:2:3", 250, "illumina"],
  ["SRR1.1", 420, "ont"],
  ["0a1b2c3d-0000-4000-8000-0123456789ab runid=1", 200, "ont"],
  ["AB1CD:00012:00345", 380, "iontorrent"],
])("a single read named %s of %i bases is %s", async (name, length, tech) => {
  expect(await guessTechnology(textSource(`>${name}\n${"A".repeat(length)}\n`))).toBe(tech);
});
