import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { haplokitCapped, savedForms, savedTableForms, scratchFolder } from "#testing";
import { FILES, readWith } from "./small-panel.ts";

const panel = await readWith({});

describe.each([
  ["reference", savedForms],
  ["baseChanges", savedTableForms],
  ["normalization", savedTableForms],
])("the panel's %s", (name, formsOf) => {
  test.each(formsOf(FILES[name]))("with %s", async (_, bytes) =>
    expect(await readWith({ [name]: bytes })).toEqual(panel),
  );
});

test("a marker that is listed twice counts once, and one between two amplicons is refused", async () => {
  expect(await readWith({ baseChanges: FILES.baseChanges.repeat(2) })).toEqual(panel);
  const [first, , , , second] = panel.contigs.filter(({ role }) => role !== "host");
  const row = [first.name, 1, first.sequence[0], second.name, 1, second.sequence[0].toLowerCase()].join("\t");
  await expect(readWith({ baseChanges: FILES.baseChanges + row })).rejects.toThrow("are not of one amplicon");
});

test.each([
  ["a total and a note", `${FILES.normalization}Mean\t1.06\n* from lot 7\n`],
  ["a column before the factors", "IS_CHROM,reads,RATIO\nK-Amp001,310,1.25\nK-Amp002,12,0.875\n"],
  ["R's row names", '"IS_CHROM" "RATIO"\n"1" "K-Amp001" 1.25\n"2" "K-Amp002" 0.875\n'],
  ["remarks", "K-Amp001\t1.25\tchecked\nK-Amp002\t0.875\tnew\n"],
])("factors with %s", async (_, normalization) => {
  expect((await readWith({ normalization })).amplicons.map(({ factor }) => factor)).toEqual([1.25, 0.875]);
});

test.each([
  ["IS_CHROM,RATIO\nK-Amp001,1,25\nK-Amp002,0,875\n", /line 2: .* more than one number/],
  ["K-Amp001\t310\t1.25\nK-Amp002\t12\t0.875\n", /line 1: .* more than one number/],
  ["K-Amp001\t1.25\nK-Amp 002\t0.875\n", /no factor for amplicon 002/],
  [`${FILES.normalization}K-Amp1\t2\n`, /line 4: .* a second factor/],
])("factors that cannot be told are refused: %j", (normalization, message) =>
  expect(readWith({ normalization })).rejects.toThrow(message),
);

describe("sizes", () => {
  const records = (count, record) => Array.from({ length: count }, (_, i) => record(i)).join("");

  test("too many contigs or factors are refused, and too many hosts are passed over", async () => {
    await expect(readWith({ reference: ">a-SNAQ-NT\nA\n".repeat(30_001) })).rejects.toThrow("30,000 contigs");
    await expect(readWith({ normalization: records(100_001, (i) => `K-Amp${i},1\n`) })).rejects.toThrow("100,000 amp");
    expect((await readWith({ reference: records(100_004, (i) => `>${i}\nA\n`) + FILES.reference })).skippedHosts).toBe(
      5,
    );
  });

  test("an amplicon that inflates to gigabytes is refused in little memory", () => {
    const bomb = Buffer.concat([gzipSync(">K-Amp1-000-SNAQ-IS\n"), ...Array(1000).fill(gzipSync("a".repeat(4e6)))]);
    const cwd = scratchFolder({ "kit.fa.gz": bomb });
    expect(haplokitCapped(["spikein", "-b", "kit.fa.gz"], { cwd, seconds: 5 })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("kit.fa.gz: the panel is over the limit of 2,000,000 bases"),
    });
  });
});

test.each([
  ["ACGT\n", "HAPLOKIT_FASTA_MALFORMED"],
  ["\n", "HAPLOKIT_EMPTY_FILE"],
])("the reference %j has the code that other commands give", (reference, code) =>
  expect(readWith({ reference })).rejects.toMatchObject({ code }),
);
