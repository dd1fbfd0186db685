import { gzipSync } from "node:zlib";
import { MemorySink, textSource } from "@haplokit/io";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode, inPieces } from "#testing";
import { formatRecord, readBatches, readRecords, writeRecords } from "../src/index.ts";
import { formatOfName } from "../src/internal/formats.ts";
import { bam } from "./unaligned-bam.ts";

async function read(input, options) {
  const records = [];
  for await (const record of readRecords(typeof input === "string" ? textSource(input, "in") : input, options))
    records.push(record);
  return records;
}

async function readPairs(input, options) {
  const pairs = [];
  for await (const [first, second] of readBatches(input, options)) {
    for (let row = 0; row < first.count; row++) pairs.push([first.record(row), second.record(row)]);
  }
  return pairs;
}

const text = (alphabet, length) => fc.string({ unit: fc.constantFrom(...alphabet), ...length });
const fastqRecord = fc.nat(80).chain((length) => {
  const exactly = { minLength: length, maxLength: length };
  return fc.record(
    { name: text("ab@+ 1"), sequence: text("ACGTn", exactly), qualities: text("@+I#>", exactly) },
    { noNullPrototype: true },
  );
});
const batchBytes = fc.integer({ min: 1, max: 500 });
const savedAs = (...lineEnds) =>
  fc.record({
    lineEnd: fc.constantFrom(...lineEnds),
    start: fc.constantFrom("", "\ufeff", "\n"),
    finalNewlines: fc.nat(6),
  });
const save = (clean, { lineEnd, start, finalNewlines }) =>
  start + (clean.replace(/\n$/, "") + "\n".repeat(finalNewlines)).replaceAll("\n", lineEnd);

test("FASTQ reads back whatever its line ends, and wherever the batches end", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fastqRecord), savedAs("\n", "\r\n"), batchBytes, async (records, style, batchBytes) => {
      const bytes = bytesOf(save(records.map(formatRecord).join(""), style));
      expect(await read(inPieces(bytes, 37), { batchBytes })).toEqual(records);
    }),
    { numRuns: 300 },
  );
});

test("FASTA reads back whatever its wrapping, comments and blank lines", async () => {
  const record = fc.record({
    name: text("ab>é"),
    lines: fc.array(fc.oneof(text("ACGT", { maxLength: 70 }), fc.constant("# note"))),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(record), savedAs("\n", "\r\n", "\r"), batchBytes, async (records, style, batchBytes) => {
      const clean = records
        .map(({ name, lines }) => `>${name}\n${lines.map((line) => `${line} \n`).join("")}`)
        .join("");
      const expected = records.map(({ name, lines }) => ({ name, sequence: lines.join("").replaceAll("# note", "") }));
      expect(await read(save(clean, style), { batchBytes })).toEqual(expected);
    }),
    { numRuns: 300 },
  );
});

test("an empty last read may repeat a long header", async () => {
  const name = "n".repeat(300);
  expect(await read(`@${name}\n\n+${name}\n\n`)).toEqual([{ name, sequence: "", qualities: "" }]);
});

test("more tiny records than one batch holds are all read", async () => {
  expect(await read(">a\nC\n".repeat(70_000))).toHaveLength(70_000);
  expect(await read("@a\nC\n+\nI\n".repeat(70_000))).toHaveLength(70_000);
});

test("mates stay in step, from two files or one", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fastqRecord, fastqRecord)), batchBytes, async (drawn, batchBytes) => {
      const pairs = drawn.map((mates, i) => mates.map((mate, n) => ({ ...mate, name: `r${i}/${n + 1} ${mate.name}` })));
      const file = (records) => textSource(records.map(formatRecord).join(""));
      expect(
        await readPairs(
          [0, 1].map((n) => file(pairs.map((pair) => pair[n]))),
          { batchBytes },
        ),
      ).toEqual(pairs);
      expect(await readPairs({ interleaved: file(pairs.flat()) }, { batchBytes })).toEqual(pairs);
    }),
  );
});

test("mates of unequal length are read from two streams that one writer feeds in turn", async () => {
  const pipes = [new TransformStream(), new TransformStream()];
  const writers = pipes.map(({ writable }) => writable.getWriter());
  const feed = async () => {
    for (let i = 0; i < 200; i++) {
      await writers[0].write(bytesOf(`>r${i}\nA\n`));
      await writers[1].write(bytesOf(`>r${i}\n${"C".repeat(100)}\n`));
    }
    await Promise.all(writers.map((writer) => writer.close()));
  };
  const [pairs] = await Promise.all([
    readPairs(
      pipes.map(({ readable }) => readable),
      { batchBytes: 500 },
    ),
    feed(),
  ]);
  expect(pairs).toHaveLength(200);
});

const GOOD = "@a\nACGT\n+\nIIII\n";

test.each([
  [`${GOOD}@b\nAC\n`, "in, line 5: the file ends in the middle"],
  [`${GOOD}@b\nAC\n+\n`, "in, line 5: the file ends in the middle"],
  [`${GOOD}b\nAC\n+\nII\n`, 'in, line 5: expected a header that starts with @, not "b"'],
  [`${GOOD}@b\nAC\nGT\n+\n`, 'in, line 7: expected a line that starts with +, not "GT"'],
  [`${GOOD}@b\nAC\n+c\nII\n`, 'in, line 7: "+c" differs from the header'],
  [`${GOOD}@b\nAC\n+\nI`, "in, line 8: the sequence and its qualities differ in length, 2 and 1"],
  [`${GOOD}@b\nAé\n+\nIII\n`, 'in, line 6: "Aé" has a character that is not ASCII'],
  ["sample,reads\n", "in: the format is not FASTQ, FASTA or BAM"],
  ["##fileformat=VCFv4.2\nchr1\t1\n", "in: the format is not FASTQ, FASTA or BAM"],
  ["# note\nACGT\n>a\nAC\n", "text above the first header"],
  [GOOD.replaceAll("\n", "\r"), "end in CR alone"],
  [Buffer.from(`\ufeff${GOOD}`, "utf16le").subarray(0, -1), "the text is not valid utf-16le"],
  [Buffer.from("\ufeffsample,reads\n", "utf16le"), "the format is not FASTQ, FASTA or BAM"],
  ["@HD\tVN:1.6\n", "this is SAM"],
])("%j is refused", async (input, message) => {
  for (const batchBytes of [8, 1000]) await expect(read(input, { batchBytes })).rejects.toThrow(message);
});

test.each([GOOD, ">é 1\nAC\nGT\n>b\nN\n".repeat(5000)])("UTF-16 gives the same reads as UTF-8: %#", async (clean) => {
  const expected = await read(clean);
  for (const mark of ["\ufeff", ""]) {
    const saved = () => Buffer.from(mark + clean.replaceAll("\n", "\r\n"), "utf16le");
    for (const bytes of [saved(), gzipSync(saved().swap16())]) expect(await read(bytes)).toEqual(expected);
  }
});

test("mates that do not pair up are named", async () => {
  const pair = (first, second) => readPairs([textSource(first, "one"), textSource(second, "two")], { batchBytes: 6 });
  await expect(pair(">a\nC\n>b x\nC\n", ">a\nC\n>c y\nC\n")).rejects.toThrow(
    'one and two: the mates of pair 2 have different names, "b x" and "c y"',
  );
  await expect(pair(">a\nC\n>b\nC\n", ">a\nC\n")).rejects.toThrow("two: the file ends after 1 reads, but one has more");
  await expect(pair(">a4\nC\n", ">a1\nC\n")).rejects.toThrow("different names");
  await expect(pair(">a\nC\n", GOOD)).rejects.toThrow("two: this is FASTQ, but its mates in one are FASTA");
  await expect(readPairs({ interleaved: textSource(GOOD.repeat(3)) })).rejects.toThrow("read 3 has no mate");
});

describe("BAM", () => {
  const records = [0, 1, 5, 400_001, 2].map((length) => ({
    name: `r${length}`,
    sequence: "".padEnd(length, "ACGTN"),
    qualities: "".padEnd(length, "!5I~"),
  }));

  test("gives its reads", async () => {
    expect(await read(gzipSync(bam(records)))).toEqual(records);
  });

  test("is refused if a name would make another read", async () => {
    const name = "a\nT\n+\nI\n@b";
    expect(await errorCode(() => read(bam([{ name, sequence: "A", qualities: "I" }])))).toBe("HAPLOKIT_BAM_DAMAGED");
  });

  test.each([
    ["the header's text", 4],
    ["the count of contigs", 11],
    ["a contig's name", 15],
    ["a record", 25],
  ])("is refused if %s claims too much", async (_, at) => {
    const forged = bam(records.slice(0, 2));
    forged.writeUInt32LE(2 ** 31, at);
    expect(await errorCode(() => read(forged))).toBe("HAPLOKIT_TOO_LARGE");
  });

  test("is refused if it is cut short, aligned or paired", async () => {
    expect(await errorCode(() => read(bam(records).subarray(0, -3)))).toBe("HAPLOKIT_BAM_TRUNCATED");
    for (const flags of [0, 5])
      expect(await errorCode(() => read(bam(records, flags)))).toBe("HAPLOKIT_BAM_UNSUPPORTED");
  });
});

test("names in a legacy code page are read, with one warning", async () => {
  const warnings = [];
  const options = { batchBytes: 8, onWarning: (message) => warnings.push(message) };
  const records = await read(Buffer.from(">Zürich\nAC\n>Genève\nGT\n", "latin1"), options);
  expect(records.map(({ name }) => name)).toEqual(["Zürich", "Genève"]);
  expect(warnings).toEqual([expect.stringContaining("Windows-1252")]);
});

test.each([5, 1000])("lines of spaces may follow the last read, in batches of %i bytes", async (batchBytes) => {
  expect(await read(`${GOOD} \t\r\n\n  `, { batchBytes })).toEqual(await read(GOOD));
});

test("batches return to their size after a long record", async () => {
  const fasta = `>long\n${"A".repeat(5000)}\n${">a\nC\n".repeat(5000)}`;
  const counts = [];
  for await (const [batch] of readBatches(textSource(fasta), { batchBytes: 100 })) counts.push(batch.count);
  expect(counts.reduce((a, b) => a + b)).toBe(5001);
  expect(Math.max(...counts.slice(1))).toBeLessThanOrEqual(20);
});

test("names give formats, and a record that would break its file is refused", () => {
  expect(["a.FA.gz", "a.fq.zst", "a.txt"].map(formatOfName)).toEqual(["fasta", "fastq", undefined]);
  expect(() => formatRecord({ name: "a\n@b", sequence: "A" })).toThrow("line break");
});

test("a huge batch size, as cutadapt needs for long reads, gives batches of 16 MiB", async () => {
  const input = Buffer.alloc(20 << 20, `>r\n${"A".repeat((1 << 20) - 4)}\n`);
  const counts = [];
  for await (const [batch] of readBatches(input, { batchBytes: 4e8 })) counts.push(batch.count);
  expect(Math.max(...counts)).toBeLessThanOrEqual(16);
  expect(counts.reduce((sum, count) => sum + count)).toBe(20);
});

test("writeRecords writes what readRecords reads, and refuses a mix of FASTQ and FASTA", async () => {
  const records = await read("@a one\nAC\n+\nII\n@b\nG\n+\n#\n");
  const sink = new MemorySink();
  await writeRecords(records, sink);
  expect(await read(sink.bytes())).toEqual(records);
  const mixed = [...records, { name: "c", sequence: "T" }];
  expect(await errorCode(() => writeRecords(mixed, new MemorySink()))).toBe("HAPLOKIT_BAD_RECORD");
});
