import { gunzipSync } from "node:zlib";
import { MemorySink, textSource } from "@haplokit/io";
import { formatRecord } from "@haplokit/reads";
import { cutadaptReportSchema } from "@haplokit/reports/zod4";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { adaptersFromFasta, createTrimmer } from "../src/index.ts";

/** Reads are written `BASES`, `BASES QUALITIES` or `BASES QUALITIES name`. */
function fastq(...reads) {
  const records = reads.map((read, i) => {
    const [sequence, qualities, ...name] = read.split(" ");
    return formatRecord({
      name: name.join(" ") || `r${i}`,
      sequence,
      qualities: qualities || "I".repeat(sequence.length),
    });
  });
  return textSource(records.join(""), "in.fq");
}

async function trimmed(options, input) {
  const reads = [];
  for await (const read of createTrimmer(options).records(input)) reads.push(read);
  return reads;
}

const front = (sequence) => ({ type: "front", sequence });
const ADAPTER = "GATTACAGAT";

test.each([
  [{ adapters: [ADAPTER] }, `CCCC${ADAPTER}TT`, "CCCC"],
  [{ adapters: [ADAPTER] }, "CCCCGAT", "CCCC"],
  [{ adapters: [ADAPTER], overlap: 4 }, "CCCCGAT", "CCCCGAT"],
  [{ adapters: [ADAPTER] }, "CCCCGATTCCAGATTT", "CCCC"],
  [{ adapters: [`${ADAPTER};e=0`] }, "CCCCGATTCCAGATTT", "CCCCGATTCCAGATTT"],
  [{ adapters: [front(ADAPTER)] }, "CAGATCCCC", "CCCC"],
  [{ adapters: [front(`^${ADAPTER}`)] }, `TT${ADAPTER}CC`, `TT${ADAPTER}CC`],
  [{ adapters: [front(`${ADAPTER};rightmost`)] }, `${ADAPTER}TT${ADAPTER}CC`, "CC"],
  [{ adapters: [{ type: "anywhere", sequence: ADAPTER }] }, `${ADAPTER}CC`, "CC"],
  [{ adapters: ["^A{4}...TTTT"] }, "AAAACGCTTTTG", "CGC"],
  [{ adapters: ["^AAAA...TTTT"] }, "GCGCTTTTG", "GCGCTTTTG"],
  [{ adapters: ["AAAA...TTTT"] }, "GCGCTTTTG", "GCGC"],
  [{ adapters: [front("AAAA...TTTT")] }, "AAAACGC", "AAAACGC"],
  [{ adapters: [front("AAAA"), "TTTT"], times: 2 }, "AAAACGCTTTT", "CGC"],
  [{ adapters: [ADAPTER], action: "retain" }, `CC${ADAPTER}TT`, `CC${ADAPTER}`],
  [{ adapters: ["AAAA...TTTT"], action: "retain" }, "GAAAACTTTTG", "AAAACTTTT"],
  [{ adapters: [ADAPTER], action: "crop" }, `CC${ADAPTER}TT`, ADAPTER],
  [{ adapters: ["GATT"], action: "mask" }, "CCGATTT", "CCNNNNN"],
  [{ adapters: ["GATT"], action: "lowercase" }, "ccGATTT", "CCgattt"],
  [{ adapters: ["GATT"], action: "none" }, "CCGATTT", "CCGATTT"],
  [{ adapters: [ADAPTER], revcomp: true }, "ATCTGTAATCGGT", "ACC"],
  [{ adapters: ["GATTACAG$", "TTTTGGGG$"], errorRate: 1 }, "CCGATTNCAG", "C"],
  [{ adapters: ["GATTACAG$", "TTTTGGGG$"], errorRate: 0 }, "CCGATTNCAG", "CCGATTNCAG"],
  [{ adapters: ["CAAC$;e=2", "GGGGGGGG$"] }, "TTCCNA", "TTCCNA"],
  [{ cut: [2, -1] }, "ACGTA", "GT"],
  [{ cut: 9 }, "ACGTA", ""],
  [{ qualityCutoff: 10 }, "ACGTAC III#-#", "ACG"],
  [{ qualityCutoff: [10, 0] }, "ACGTAC ##II##", "GTAC"],
  [{ nextseqTrim: 20 }, "ACTGGGG", "ACT"],
  [{ polyA: true }, "CGCAAAATAAAAAA", "CGC"],
  [{ polyA: true }, "CGCAA", "CGCAA"],
  [{ length: -2 }, "ACGT", "GT"],
  [{ trimN: true }, "NNANCN", "ANC"],
])("%j makes %s into %s", async (options, read, expected) => {
  expect((await trimmed(options, fastq(read)))[0].sequence).toBe(expected);
});

test.each([
  [{ lengthTag: "length=" }, "r1/1  length=2 x"],
  [{ stripSuffix: " x" }, "r1/1  length=9"],
  [{ prefix: "{name}:", suffix: "!" }, "end:r1/1  length=9 x!"],
  [{ rename: "{id}_{cut_prefix}\\t{adapter_name} {match_sequence} {comment}" }, "r1/1_TT\tend GATT length=9 x"],
])("%j names a read %j", async (options, name) => {
  const [read] = await trimmed({ cut: 2, adapters: ["end=GATT"], ...options }, fastq("TTCCGATTA  r1/1  length=9 x"));
  expect(read).toEqual({ name, sequence: "CC", qualities: "II", adapter: "end" });
});

test.each([
  [{ minimumLength: 3 }, "ACG", "AC"],
  [{ maximumLength: 2 }, "AC", "ACG"],
  [{ maxN: 1 }, "ANC", "ANn"],
  [{ maxN: 0.5 }, "AN", "ANN"],
  [{ maxExpectedErrors: 0.25 }, "AC ++", "ACG +++"],
  [{ maxAverageErrorRate: 0.06 }, "AC +I", "AC ++"],
  [{ discardCasava: true }, "A I a 1:N:0", "C I b 1:Y:0"],
  [{ adapters: ["GATT"], action: "none", discardTrimmed: true }, "CCCC", "GATT"],
  [{ adapters: ["GATT"], action: "none", discardUntrimmed: true }, "GATT", "CCCC"],
])("%j keeps %s and drops %s", async (options, kept, dropped) => {
  expect((await trimmed(options, fastq(kept, dropped))).map(({ sequence }) => sequence)).toEqual([kept.split(" ")[0]]);
});

test.each([
  [8, 0.15848931924611134, 0.15848931924611132],
  [13, 0.05011872336272722, 0.050118723362727213],
  [40, 0.0001, 0.00009999999999999999],
])("a base of quality %i is within %d expected errors, and not the number below", async (quality, exact, below) => {
  const read = () => fastq(`A ${String.fromCharCode(33 + quality)}`);
  expect(await trimmed({ maxExpectedErrors: exact }, read())).toHaveLength(1);
  expect(await trimmed({ maxExpectedErrors: below }, read())).toHaveLength(0);
});

test("every quality has its error probability", async () => {
  const reads = () => fastq(...Array.from({ length: 94 }, (_, quality) => `A ${String.fromCharCode(33 + quality)}`));
  for (let quality = 0; quality < 94; quality++) {
    const limit = 10 ** (-quality / 10);
    expect(await trimmed({ maxExpectedErrors: limit * (1 + 1e-14) }, reads())).toHaveLength(94 - quality);
    expect(await trimmed({ maxExpectedErrors: limit * (1 - 1e-14) }, reads())).toHaveLength(93 - quality);
  }
});

describe("pairs", () => {
  const sequences = async (options, first, second) =>
    (await trimmed(options, [fastq(...first), fastq(...second)])).map(
      (read) => `${read.sequence} ${read.mate.sequence}`,
    );

  test.each([
    [{}, ["AA AA"]],
    [{ pairFilter: "both" }, ["AA AA", "A AA", "AA A"]],
    [{ pairFilter: "first" }, ["AA AA", "AA A"]],
    [{ read2: { minimumLength: null } }, ["AA AA", "AA A"]],
  ])("are filtered together under %j", async (options, expected) => {
    expect(await sequences({ minimumLength: 2, ...options }, ["AA", "A", "AA", "A"], ["AA", "AA", "A", "A"])).toEqual(
      expected,
    );
  });

  test("lose paired adapters together or not at all", async () => {
    const options = { adapters: ["AAAA", "CCCC"], read2: { adapters: ["GGGG", "TTTT"] }, pairAdapters: true };
    expect(await sequences(options, ["TAAAA", "TAAAA"], ["CGGGG", "CTTTT"])).toEqual(["T C", "TAAAA CTTTT"]);
  });

  test("swap places under revcomp", async () => {
    expect(await sequences({ adapters: [front("^AAAA")], revcomp: true }, ["CC"], ["AAAAG"])).toEqual(["G CC"]);
  });
});

test("a run fills its outputs, and reports in each form", async () => {
  const [output, tooShort, info, rest, wildcard] = Array.from({ length: 5 }, () => new MemorySink());
  const report = await createTrimmer({ adapters: ["GANTAC"], minimumLength: 2 }).run(
    fastq("CCGATTACT", "GAGTAC", "TTTT"),
    {
      output: { sink: output, compression: "gzip" },
      tooShort: { sink: tooShort, format: "fasta" },
      info,
      rest,
      wildcard,
    },
  );
  expect(gunzipSync(output.bytes()).toString()).toBe("@r0\nCC\n+\nII\n@r2\nTTTT\n+\nIIII\n");
  expect(tooShort.text()).toBe(">r1\n\n");
  expect(info.text()).toBe(
    "r0\t0\t2\t8\tCC\tGATTAC\tT\t1\tII\tIIIIII\tI\t\nr1\t0\t0\t6\t\tGAGTAC\t\t1\t\tIIIIII\t\t\nr2\t-1\tTTTT\tIIII\n",
  );
  expect([rest.text(), wildcard.text()]).toEqual(["T r0\n", "T r0\nG r1\n"]);

  expect(cutadaptReportSchema.parse(JSON.parse(report.json()))).toEqual(report.data);
  expect(report.json()).toContain('{"len": 6, "expect": 0.0, "counts": [1]}');
  expect(report.minimal().split("\n")[1]).toBe("OK\t3\t19\t1\t0\t0\t2\t2\t0\t6");
  expect(report.text()).toContain("Reads that were too short:                   1 (33.3%)\n");
  expect(report.text()).toContain("Sequence: GANTAC; Type: regular 3'; Length: 6; Trimmed: 2 times\n");
});

test("demultiplexing opens every output, and each is valid even if empty", async () => {
  const sinks = new Map();
  const open = (name) => ({ sink: sinks.set(name, new MemorySink()).get(name), format: "fasta", compression: "gzip" });
  const adapters = await adaptersFromFasta(textSource("\ufeff>a first\r\nAA\r\nAA\r\n\r\n>b\r\nCCCC\r\n>c\r\nGGGG"), {
    type: "front",
    anchor: "^",
  });
  await createTrimmer({ adapters }).run(
    fastq("CCCCT", "TTTTT", "AAAAG", "CCCCA"),
    { demultiplex: { open } },
    { batchBytes: 20 },
  );
  expect([...sinks].map(([name, sink]) => [name, gunzipSync(sink.bytes()).toString()])).toEqual([
    [undefined, ">r1\nTTTTT\n"],
    ["a", ">r2\nG\n"],
    ["b", ">r0\nT\n>r3\nA\n"],
    ["c", ""],
  ]);
});

test("an anchor from a file goes before the parameters", async () => {
  const adapters = await adaptersFromFasta(textSource(">a\nAC;e=0.2...GT;e=0.1\n"), { type: "back", anchor: "$" });
  expect(adapters[0].sequence).toBe("AC;e=0.2...GT$;e=0.1");
});

test.each([
  [{ adapters: ["ACGZ"] }, 'adapter "ACGZ": the character "Z"'],
  [{ adapters: ["NNN"] }, "only N wildcards"],
  [{ adapters: ["^ACG"] }, "anchored as ADAPTER$"],
  [{ adapters: ["ACG;colour=1"] }, 'unknown parameter "colour"'],
  [{ adapters: ["ACG;indels;noindels"] }, "twice"],
  [{ adapters: ["A{999999999}"] }, "limit of 20,000"],
  [{ adapters: ["file:a.fa"] }, "adaptersFromFasta"],
  [{ cut: [1, 2] }, "same end twice"],
  [{ minimumLength: 1.5 }, "whole number"],
  [{ action: "chop" }, "one of trim, retain"],
  [{ suffix: "\n@x" }, "line break"],
])("%j is refused at once", (options, message) => {
  expect(() => createTrimmer(options)).toThrow(message);
});

test("what the input cannot give is refused", async () => {
  const fasta = () => textSource(">a\nACGT\n", "in.fa");
  await expect(trimmed({ qualityCutoff: 10 }, fasta())).rejects.toThrow("in.fa: cannot trim by quality");
  await expect(createTrimmer().run(fasta(), { output: { sink: new MemorySink(), format: "fastq" } })).rejects.toThrow(
    "cannot write FASTQ",
  );
  await expect(trimmed({ read2: { cut: 1 } }, fasta())).rejects.toThrow("paired input");
  expect(await errorCode(() => trimmed({ rename: "{id}{rn}x" }, [fasta(), fasta()]))).toBe(
    "HAPLOKIT_RENAME_SPLITS_MATES",
  );
});

test("a signal stops a run", async () => {
  const controller = new AbortController();
  const options = { batchBytes: 20, signal: controller.signal, onProgress: () => controller.abort() };
  expect(await errorCode(() => createTrimmer().run(fastq(...Array(100).fill("ACGT")), {}, options))).toBe(
    "HAPLOKIT_ABORTED",
  );
});
