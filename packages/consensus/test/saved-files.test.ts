import path from "node:path";
import { describe, expect, test } from "vitest";
import { savedForms, savedTableForms, scratchFolder } from "#testing";
import { readGenome, readScheme } from "../src/index.ts";
import { loadSchemes } from "../src/node/index.ts";
import { placeScheme } from "../src/schemes/place-scheme.ts";
import { BED, FASTA, INDEX, TSV } from "./scheme-files.ts";

const reference = await readGenome(Buffer.from(FASTA));
const read = async (contents) => placeScheme(await readScheme("s", Buffer.from(contents)), [reference]);
const scheme = await read(TSV);

describe("a scheme", () => {
  test("has its names and places", () => {
    expect(scheme.amplicons.map(({ name, left, right }) => [name, left, right])).toEqual([
      ["Zürich_1", 30, 408],
      ["Zürich_2", 330, 1208],
    ]);
  });

  test.each(savedTableForms(TSV))("as a table with %s", async (_, bytes) => expect(await read(bytes)).toEqual(scheme));

  test.each(savedTableForms(`chrom\tstart\tend\tname\tpool\tstrand\tsequence\n${BED}`))(
    "as a BED from a spreadsheet with %s",
    async (_, bytes) => expect(await read(bytes)).toEqual(scheme),
  );

  test.each(savedForms(BED))("as a BED with %s", async (_, bytes) => expect(await read(bytes)).toEqual(scheme));

  test.each(
    savedForms(
      BED.replaceAll("_LEFT", "F")
        .replaceAll("_RIGHT", "R")
        .replace(/\t1\t.*/g, ""),
    ),
  )("as a BED of four columns with %s", async (_, bytes) => expect(await read(bytes)).toEqual(scheme));

  test("does not take R's NA for a primer of two bases", async () => {
    expect(await read(BED.replace(/\w+$/gm, "NA"))).toEqual(scheme);
    await expect(read(TSV.replace("ACGTACGT", "NA"))).rejects.toThrow(/line 2: Sequence/);
  });

  test("does not take 1,200 between commas for 1", async () => {
    await expect(read(TSV.replaceAll("\t", ",").replace("1200", "1,200"))).rejects.toThrow(/line 5: .* 6 cells/);
  });
});

test.each(savedForms(FASTA))("a reference with %s", async (_, bytes) => {
  expect(await readGenome(bytes)).toEqual(await readGenome(Buffer.from(FASTA)));
});

test.each(savedForms(INDEX))("an index with %s", async (_, bytes) => {
  const schemeDir = scratchFolder({ "schemes.json": bytes, "ref.fa": FASTA, "s.bed": BED });
  expect((await loadSchemes({ schemeDir })).schemes).toEqual([{ ...scheme, name: "Zürich 5" }]);
});

describe("a list of schemes", () => {
  function load(list, options) {
    const folder = scratchFolder({ "list.tsv": list, "ref.fa": FASTA, "für mich/s.bed": BED });
    return loadSchemes({ refFasta: `${folder}/ref.fa`, ampSchemesTsv: `${folder}/list.tsv`, ...options });
  }

  test.each(savedTableForms("Name\tFile\nZürich 5\tfür mich\\s.bed\n"))("with %s", async (_, bytes) => {
    const { schemes, schemeFiles } = await load(bytes);
    expect(schemes).toEqual([{ ...scheme, name: "Zürich 5" }]);
    expect(schemeFiles.map((file) => path.basename(file))).toEqual(["ref.fa", "list.tsv", "s.bed"]);
  });

  test("in another code page", async () => {
    const list = Buffer.from("Name,File\nPlze\xf2,für mich/s.bed\n", "latin1");
    expect((await load(list, { encoding: "windows-1250" })).schemes[0].name).toBe("Plzeň");
  });

  test("names the line of a missing file", async () => {
    await expect(load("Name File\nmine gone.bed\n")).rejects.toThrow(/list.tsv, line 2: "gone.bed" does not exist/);
  });
});

test("a reference's name keeps an accent of Windows-1252", async () => {
  expect((await readGenome(Buffer.from(">Z\xfcrich_\x8a x\nACGT\n", "latin1"))).name).toBe("Zürich_Š");
});
