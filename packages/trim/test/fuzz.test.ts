import { MemorySink } from "@haplokit/io";
import { test } from "vitest";
import { bytesOf, fuzz, textOf } from "#testing";
import { adaptersFromFasta, createTrimmer, detectAdapters, qualityReport } from "../src/index.ts";

const READS = bytesOf(
  ["ACGTTTGCAAGATCGGAAGAGC", "", "T", "NNacgtAAAAAAAA", "ACGTACGTACGTTTGCA"]
    .map((bases, n) => `@r${n} length=1\n${bases}\n+\n${"5".repeat(bases.length)}\n`)
    .join(""),
);
const SMALL = { batchBytes: 1 << 10 };
const words = [
  "^",
  "$",
  "X",
  "N",
  "...",
  "=",
  "{3}",
  "{900}",
  ";e=",
  ";e=1",
  ";e=9",
  ";o=1",
  ";anywhere",
  ";rightmost",
  ";noindels",
  ";optional",
];

async function trim(options, input = READS) {
  const report = await createTrimmer(options).run(input, { output: new MemorySink(), info: new MemorySink() }, SMALL);
  return [JSON.parse(report.json()), report.text(), report.minimal()];
}

test.each([
  ["back", ["n=AGATCGGAAG;e=0.2;o=1", "^ACGT;required...TGCA;e=1", "A{5}NX", "CA$;e=2"]],
  ["front", ["^ACGT;e=1;noindels", "XAC;max_errors=2", "T;rightmost;e=0.5"]],
  ["anywhere", ["ACGT;e=0.5;o=1"]],
])("damaged notation of %s adapters", (type, samples) =>
  fuzz(samples, (bytes) => trim({ adapters: [{ type, sequence: textOf(bytes) }], times: 1e9, revcomp: true }), {
    words,
  }),
);

test("a damaged adapter file", () =>
  fuzz(
    [">é 1\nAC\nGT\n>__proto__\nACGA;e=1\n# note\n>c\nTTGC;e=2;noindels\n"],
    async (bytes) => trim({ adapters: await adaptersFromFasta(bytes, { type: "front", anchor: "^" }), times: 1e9 }),
    { words },
  ));

test("a damaged template for names", () =>
  fuzz(
    ["{id} {adapter_name}\\t{match_sequence} {comment} {cut_prefix}{cut_suffix}{header}"],
    async (bytes) => {
      const options = { rename: textOf(bytes), adapters: ["^AC...TGCA"], cut: [1, -1] };
      await Promise.all([trim(options), trim(options, [READS, READS])]);
    },
    { words: ["{rc}", "{rn}", "r1.", "r2.", "{toString}"] },
  ));

test("damaged reads, through every step and both surveys", () =>
  fuzz([READS], async (bytes) => {
    await qualityReport([bytes], SMALL);
    await detectAdapters([bytes, bytes], SMALL);
    const ends = { qualityCutoff: [5, 5], nextseqTrim: 5, polyA: true, trimN: true, zeroCap: true };
    await trim(
      {
        ...ends,
        adapters: ["TGCA$", "AGATC"],
        action: "lowercase",
        revcomp: true,
        lengthTag: "length=",
        maxExpectedErrors: 1,
      },
      bytes,
    );
  }));
