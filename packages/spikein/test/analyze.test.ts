import { reverseComplement } from "@haplokit/core";
import { MemorySink, textSource } from "@haplokit/io";
import { readReport, snaqAmplicons } from "@haplokit/reports";
import { snaqReport } from "@haplokit/reports/internal";
import { describe, expect, test } from "vitest";
import { analyze, fastq, kit, mates, simulate } from "./kit.ts";

// Markers of the standards lie at 30, 80, 130, 180 and 230. Amplicon 4 has no complexity control.
const { NT, IS } = kit.amplicons[3];
const counts = ({ row }) => [row.NR004, row.IR004, row.NX004 + row.IX004, row.NBA004 + row.IBA004];

test.each([
  [10, 11],
  [100, 12],
  [1000, 13],
  [10_000, 14],
])("a load of %i copies is measured within sampling error", async (load, seed) => {
  const { row } = await analyze(simulate({ seed, load, pairs: 6000 }));
  // An amplicon's log ratio has this variance in pairs, and the median of n has about 1.25 times the error of their mean.
  const amplicons = snaqAmplicons(row);
  const variances = amplicons.map(({ nativeReads, standardReads }) => 2 / nativeReads + 2 / standardReads);
  const error = (1.25 * Math.sqrt(variances.reduce((a, b) => a + b))) / amplicons.length;
  expect(error).toBeLessThan(0.15);
  expect(Math.abs(Math.log(row.Viral_Load / load))).toBeLessThan(3 * error);
});

test("exactly the native reads are kept, unchanged and in order, and the row is a sound report", async () => {
  const reads = simulate({ errorRate: 0 });
  const only = (origin) => reads.map((text) => text.match(new RegExp(`@r\\d+_(${origin})\n.*\n.*\n.*\n`, "g")));
  const { row, kept, keptReads } = await analyze(reads);
  expect(kept).toEqual(only("nt").map((records) => records.join("")));
  expect([keptReads, row["Off-Target_Read_Count"]]).toEqual([only("nt").flat().length, only("host").flat().length]);
  expect((await analyze(reads, { outputIS: true })).kept[1]).toBe(only("nt|is")[1].join(""));
  expect(await readReport(textSource(JSON.stringify(snaqReport([row]))))).toMatchObject({
    kind: "snaq",
    warnings: [],
  });
});

describe("classes", () => {
  const switched = NT.slice(0, 200) + IS.slice(200);
  const gapped = reverseComplement(`${NT.slice(40, 100)}${NT.slice(103, 160)}TT${NT.slice(160, 240)}`);

  test.each([
    ["one foreign marker", [fastq([switched])], {}, [0, 0, 1, 0]],
    ["fewer foreign markers than RC", [fastq([switched])], { RC: 2 }, [1, 0, 0, 0]],
    ["markers past gaps on the other strand", [fastq([gapped])], { gbc: 4 }, [1, 0, 0, 0]],
    ["too few markers", [fastq([gapped])], { gbc: 5 }, [0, 0, 0, 1]],
    ["markers at the quality cutoff", [fastq([IS], "5")], { qCutoff: 20 }, [0, 1, 0, 0]],
    ["markers below it", [fastq([IS], "4")], { qCutoff: 20 }, [0, 0, 0, 1]],
    ["a single read below mapq", [fastq([NT])], { mapq: 61 }, [0, 0, 0, 1]],
    ["a fragment as long as mfs", mates([NT]), { mfs: 280 }, [2, 0, 0, 0]],
    ["a shorter one", mates([NT]), { mfs: 281 }, [0, 0, 0, 2]],
    ["one recombinant mate", mates([switched]), {}, [0, 0, 2, 0]],
    ["a mate on another amplicon", [fastq([NT]), fastq([kit.amplicons[5].NT])], {}, [0, 0, 1, 0]],
    ["a mate on the host", [fastq([NT]), fastq([kit.host.slice(0, 150)])], {}, [0, 0, 0, 0]],
  ])("%s", async (_, reads, options, expected) => expect(counts(await analyze(reads, options))).toEqual(expected));

  test("a pair below mapq is written and not counted", async () => {
    const result = await analyze(mates([NT]), { mapq: 61 });
    expect([counts(result), result.keptReads]).toEqual([[0, 0, 0, 0], 2]);
  });

  test("each class has its own SAM", async () => {
    const sam = { pass: new MemorySink(), recombinant: new MemorySink(), uninformative: new MemorySink() };
    await analyze([fastq([NT, switched, NT.slice(82, 128), IS, kit.host.slice(0, 99)])], { sam });
    expect(Object.values(sam).map((sink) => sink.text().match(/^r\d/gm))).toEqual([["r0", "r3"], ["r1"], ["r2"]]);
  });
});

describe("complexity", () => {
  const control = kit.amplicons[0];
  const tagged = (tag) => control.CC.slice(0, 85) + tag + control.CC.slice(93);
  const fragments = [
    ...Array(10).fill(tagged("ACGTACGT")),
    tagged("TTTTTTTT"),
    tagged("TTTTTTTT"),
    tagged("ACGTACGA"),
    tagged("GGNGGGGG"),
  ];
  const figures = ({ row }) =>
    ["Unique_CC_Count", "Fraction_CC_PASS", "%CC", "Mean_CC_Duplication_Rate"].map((group) => row[`${group}-Amp001`]);

  test("a fragment gives one tag, and offspring are dropped among good and bad tags apart", async () => {
    expect(figures(await analyze(mates(fragments, 250), { CC: 10 }))).toEqual([3, 3 / 4, 0.3, 13 / 3]);
    expect(figures(await analyze(mates(fragments, 250), { CC: 10, offspringCutoff: 0.1 }))).toEqual([2, 2 / 3, 0.2, 6]);
  });

  test("coverage is the smaller estimate of templates, scaled within the pool", async () => {
    const reads = [fastq([...fragments, control.NT, control.NT, control.IS])];
    const { factor } = control;
    expect((await analyze(reads, { CC: 10 })).row.CV001).toBeCloseTo(13 * factor);
    expect((await analyze(reads, { CC: 1000 })).row.CV001).toBeCloseTo(0.003 * 600 * factor * factor);
  });
});

test("no reads give a row of zeros", async () => {
  const { row } = await analyze([""]);
  expect(new Set(Object.values(row).slice(4))).toEqual(new Set([0]));
});

test.each([{ RC: 0 }, { IS: 1.5 }, { CC: undefined }, { offspringCutoff: 1 }])(
  "%j is refused by name",
  async (options) => {
    await expect(analyze([""], options)).rejects.toThrow(`\`${Object.keys(options)[0]}\` must be`);
  },
);
