import { MemorySink, textSource } from "@haplokit/io";
import { MAX_REFERENCE_BASES } from "@haplokit/mapper/internal";
import { expect, test } from "vitest";
import { bytesOf, inPieces } from "#testing";
import { readPanel, writeBaseChanges } from "../src/index.ts";
import { analyze, fastq, kit, panel } from "./kit.ts";

async function baseChanges(fasta) {
  const sink = new MemorySink();
  await writeBaseChanges(textSource(fasta), sink);
  return sink.text();
}

const read = (texts, options) =>
  readPanel(
    Object.fromEntries(
      Object.entries({ reference: kit.fasta, ...texts }).map(([name, text]) => [name, textSource(text, name)]),
    ),
    options,
  );

test("the basechange file lists every position, by comparison and then by amplicon", async () => {
  const fasta =
    ">K-Amp2-000-SNAQ-IS\nt\n>K-Amp2-000-SNAQ-NT\nG\n>chr1\nacgt\n>K-Amp1-000-SNAQ-NT\nA\nC\n>K-Amp1-000-SNAQ-IS\nAg\n>K-Amp1-001-SNAQ-CC\ntC";
  expect(
    (await baseChanges(fasta))
      .replace(/K-Amp|-00.-SNAQ-/g, "")
      .replaceAll("\t", " ")
      .split("\n"),
  ).toEqual([
    "NT_CHROM NT_POS NT_REF IS_CHROM IS_POS IS_REF",
    ...["1NT 1 A 1IS 1 A", "1NT 2 C 1IS 2 g", "2NT 1 G 2IS 1 t"],
    ...["1NT 1 A 1CC 1 t", "1NT 2 C 1CC 2 C", "1IS 1 A 1CC 1 t", "1IS 2 g 1CC 2 C", ""],
  ]);
});

test("a panel is the same from a basechange file, either form of factors, and a Windows file in pieces", async () => {
  const normalization = `IS_CHROM\tRATIO\n${kit.normalization.replaceAll("-000-SNAQ-IS", "").replace("KIT", "~KIT")}`;
  expect(await read({ baseChanges: await baseChanges(kit.fasta), normalization })).toEqual(panel);
  expect(await read({ normalization: kit.normalization.replace(/(.*)\t(.*)/g, "$2,$1") })).toEqual(panel);
  const windows = `\ufeff${kit.fasta.replaceAll("-NT\n", "-NT a > b\n").replaceAll("\n", "\r\n")}`;
  for (const bytes of [bytesOf(windows), Buffer.from(windows, "utf16le")]) {
    expect(await readPanel({ reference: inPieces(bytes, 7), normalization: textSource(normalization) })).toEqual(panel);
  }
});

test("a host above the mapper's limit is passed over with a warning, and its reads stay out", async () => {
  const chromosome = kit.host.split("").reverse().join("");
  async function* reference() {
    for (const name of ["chr1", "chr2"]) {
      yield bytesOf(`>${name}\n`);
      for (let bases = 0; bases < 0.6 * MAX_REFERENCE_BASES; bases += chromosome.length)
        yield bytesOf(`${chromosome}\n`);
    }
    yield bytesOf(kit.fasta);
  }
  const warnings = [];
  const large = await readPanel({ reference: reference() }, { onWarning: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("2 of its contigs were not loaded")]);
  const reads = [chromosome.slice(0, 150), kit.host.slice(0, 150), kit.amplicons[3].NT];
  const { row, keptReads } = await analyze([fastq(reads)], {}, structuredClone(large));
  expect([row.Unmapped_Read_Count, row["Off-Target_Read_Count"], keptReads]).toEqual([1, 1, 1]);
});

test("a run of N in the host attracts no reads", async () => {
  const gapped = await read({ reference: `>gap\n${kit.amplicons[3].NT.slice(0, 60)}${"N".repeat(500)}\n${kit.fasta}` });
  expect((await analyze([fastq([kit.amplicons[3].NT])], {}, gapped)).row.NR004).toBe(1);
});

const changes = await baseChanges(kit.fasta);

test.each([
  [{ reference: "ACGT\n" }, "reference: this is not FASTA"],
  [{ reference: ">host\nACGT\n" }, "there are no amplicons"],
  [{ reference: kit.fasta.slice(0, -9) }, "has 272 bases"],
  [{ reference: kit.fasta.replace("Amp004-000-SNAQ-IS", "other") }, "amplicon 004 has no IS contig"],
  [{ reference: kit.fasta + kit.fasta }, "has a second NT contig"],
  [{ reference: kit.fasta.toUpperCase().replaceAll("AMP", "Amp") }, "ten lower-case bases"],
  [{ baseChanges: changes.replaceAll("KIT", "OLD") }, "baseChanges, line 32: the reference has no amplicon"],
  [{ baseChanges: changes.replace(/\t31\t./, "\t31\tN") }, 'is "N" here'],
  [{ baseChanges: changes.split("\n").slice(0, 500).join("\n") }, "there is no changed base"],
  [{ normalization: kit.normalization.replace(/.*\n/, "") }, "no factor for amplicon 001"],
  [{ normalization: kit.normalization.replace(/\t.*/, "\tx") }, "normalization, line 1: the factor"],
])("bad panel %# is refused", async (texts, message) => {
  await expect(read(texts)).rejects.toThrow(message);
});
