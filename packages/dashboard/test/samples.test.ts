import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { textSource } from "@haplokit/io";
import { readReport } from "@haplokit/reports";
import { CladeHierarchy } from "@haplokit/taxonomy";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { dashboardHtml, describeSamples, lineageShares } from "../src/index.ts";
import { loadSamples } from "../src/node/index.ts";
import { logOf, parsed, sequencesLogOf } from "./made-reports.ts";

const dataOf = (html) => JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]);

test("a log gives amplicon depths, dropouts, masked regions and scores", async () => {
  const [{ charts }] = await describeSamples(await parsed([logOf("S1", [80.4, 3, 0, 500, 60])]));
  expect(charts).toMatchObject({
    amplicons: { depths: [80, 3, 0, 500, 60], dropped: [1, 2], layout: { rights: [100, 200, 300, 400, 500] } },
    masked: [[100, 300]],
    schemeScores: [
      ["Toy", 4000],
      ["Other", 1000],
    ],
  });
});

test("an amplicon that is mostly masked is a dropout too", async () => {
  const log = logOf("S1", [50, 50]);
  log.sequences.masked_consensus_msa_indel_as_ref = "N".repeat(49).padEnd(150, "A").padEnd(200, "N");
  expect((await describeSamples(await parsed([log])))[0].charts.amplicons.dropped).toEqual([1]);
});

test("depth comes from the table beside a log, without inserted bases, and a deletion is no drop in depth", async () => {
  const rows = Array.from({ length: 1000 }, (_, i) => `${i + 1}\tA\t${i === 501 ? "." : i < 500 ? 10 : 30}\n`);
  rows.splice(7, 0, "7\t-\t999\n");
  const folder = scratchFolder({
    "a/log.json": JSON.stringify(logOf("S1", [50])),
    "a/qc.tsv.gz": gzipSync(`Ref_pos\tRef_nt\tClean_depth\n${rows.join("")}`),
    "b/log.json": JSON.stringify(logOf("S2", [50])),
  });
  const [first, second] = await loadSamples([folder]);
  expect(first.charts.depth).toEqual({
    length: 1000,
    binWidth: 2,
    depths: [...Array(250).fill(10), ...Array(250).fill(30)],
  });
  expect(second.charts.depth).toBeUndefined();
});

test("the trimmed lengths of lanes add up", async () => {
  const report = JSON.parse(
    readFileSync(new URL("../../reports/test/fixtures/cutadapt-5.2.json", import.meta.url), "utf8"),
  );
  const lanes = ["L1", "L2"].map((path1) => JSON.stringify({ ...report, input: { ...report.input, path1 } }));
  const reports = await Promise.all(
    lanes.map(async (text) => ({ ...(await readReport(textSource(text))), sample: "S" })),
  );
  const [{ charts }] = await describeSamples(reports);
  expect(report.read_counts.read1_with_adapter).toBeGreaterThan(0);
  expect(charts.trimmed[0].reads.reduce((a, b) => a + b)).toBe(2 * report.read_counts.read1_with_adapter);
});

test("samples of one scheme share its columns, even where their amplicons sort differently", async () => {
  const swapped = logOf("S2", [5, 70, 90]);
  swapped.amplicons[0].start = 150;
  const logs = [logOf("S1", [50, 60, 70]), swapped, logOf("S3", [40], { scheme: "Short" })];
  const { samples, layouts } = dataOf(dashboardHtml(await describeSamples(await parsed(logs))));
  expect(layouts.map(({ scheme }) => scheme)).toEqual(["Toy", "Short"]);
  expect(samples[1].amplicons).toEqual({ layout: 0, depths: [5, 70, 90], dropped: [0] });
});

test("an amplicon across the origin is judged by the bases on both sides of it", async () => {
  const droppedOf = async (aligned) => {
    const log = logOf("S1", [50, 50]);
    Object.assign(log.amplicons[1], { start: 180, end: 279 });
    log.sequences.masked_consensus_msa_indel_as_ref = aligned;
    return (await describeSamples(await parsed([log])))[0].charts.amplicons.dropped;
  };
  expect(await droppedOf("N".repeat(40).padEnd(180, "A").padEnd(200, "N"))).toEqual([1]);
  expect(await droppedOf("A".repeat(180).padEnd(200, "N"))).toEqual([]);
});

test("each sequence has its own depth, by the table's last column", async () => {
  const rows = (name, depth) => Array.from({ length: 200 }, (_, i) => `${i + 1}\tA\t${depth}\t${name}\n`).join("");
  const folder = scratchFolder({
    "log.json": JSON.stringify(sequencesLogOf("S1", { PA: "Absent", HA: [30, 30], NA: [70, 5] })),
    "qc.tsv": `Ref_pos\tRef_nt\tClean_depth\tRef_name\n${rows("HA", 30)}${rows("NA", 70)}`,
  });
  const [{ charts }] = await loadSamples([folder]);
  expect(charts.depth).toBeUndefined();
  expect(charts.sequences).toMatchObject([
    { name: "PA", result: "Absent", depth: undefined },
    { name: "HA", depth: { depths: Array(200).fill(30) }, masked: [] },
    { name: "NA", depth: { depths: Array(200).fill(70) }, masked: [[100, 200]] },
  ]);
});

test("samples share the columns of all sequences, whichever they lack and though the names repeat", async () => {
  const logs = [
    sequencesLogOf("S1", { HA: "Absent", NA: [70, 5] }),
    sequencesLogOf("S2", { HA: [30, 40], NA: "Fail" }),
  ];
  const { samples, layouts } = dataOf(dashboardHtml(await describeSamples(await parsed(logs))));
  expect(layouts.map(({ names }) => names)).toEqual([["amp1 of HA", "amp2 of HA", "amp1 of NA", "amp2 of NA"]]);
  expect(samples.map(({ amplicons }) => amplicons)).toEqual([
    { layout: 0, depths: [null, null, 70, 5], dropped: [3] },
    { layout: 0, depths: [30, 40, null, null], dropped: [2, 3] },
  ]);
});

describe("lineage shares", () => {
  const hierarchy = new CladeHierarchy([
    { clade: "20A", parent: "19A" },
    { clade: "20B", parent: "19A" },
  ]);
  const dates = { S1: "2024-01-02", S2: "2024-01-03", S3: "2024-01-10" };
  const samples = Object.entries(dates).map(([sample, date]) => ({ sample, date }));
  const shares = async (table, options) => {
    const warnings = [];
    const { by, counts } = await lineageShares(textSource(table, "t"), hierarchy, {
      samples,
      onWarning: (text) => warnings.push(text),
      ...options,
    });
    return {
      by,
      warnings,
      counts: counts.filter(({ count }) => count).map(({ period, group, count }) => `${period} ${group} ${count}`),
    };
  };

  test("a table without dates takes those of the samples", async () => {
    expect(await shares("seqName\tclade\nS1.masked\t20A\nS2 x\t20A\nS3/ARTIC/medaka\t20B\nS9\t20B\n")).toEqual({
      by: "week",
      counts: ["2024-01-01 20A 2", "2024-01-08 20B 1"],
      warnings: ["t: left out 1 row whose date does not tell the week"],
    });
  });

  test("a table's own dates come first", async () => {
    expect((await shares("taxon,clade,date\nS1,20A,2023-05-20\n", { by: "month" })).counts).toEqual([
      "2023-05-01 20A 1",
    ]);
  });

  test("with no dates at all, the rows are counted as one", async () => {
    const { by, counts, warnings } = await shares("taxon,clade\nX,20A\nY,20A\n");
    expect([by, counts]).toEqual([undefined, ["undefined 20A 2"]]);
    expect(warnings).toEqual([expect.stringContaining("not shown over time")]);
  });
});

test("a damaged table of depths can be left out like a damaged report", async () => {
  const folder = scratchFolder({ "log.json": JSON.stringify(logOf("S1", [50])), "qc.tsv": "Ref_pos\tRef_nt\n1\tA\n" });
  await expect(loadSamples([folder])).rejects.toThrow("Clean_depth");
  const files = [];
  const [{ charts }] = await loadSamples([folder], { onError: ({ file }) => files.push(file) });
  expect([charts.amplicons.depths, files]).toEqual([[50], [`${folder}/qc.tsv`]]);
});
