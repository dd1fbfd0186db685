import { readdirSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { Random, reverseComplement } from "@haplokit/core";
import { MemorySink, textSource } from "@haplokit/io";
import { describe, expect, test } from "vitest";
import { bytesOf, errorCode, inPieces, scratchFolder } from "#testing";
import { alignmentRecord, bamWriter, Flag, Mapper, mapReads, openAlignments, samWriter } from "../src/index.ts";
import { withScratch } from "../src/node/internal.ts";
import { fastq, genome, randomBases, withErrors } from "./simulate.ts";

const reference = [70_000, 500, 3000].map((length, n) => ({ name: `c${n}`, sequence: genome(length, n + 1) }));
const mapper = new Mapper(reference);
const rowsOf = (batch) => Array.from({ length: batch.count }, (_, row) => alignmentRecord(batch, row));

async function mappedPairs(count) {
  const random = new Random(4);
  const fragments = Array.from({ length: count }, () => {
    const { sequence } = reference[random.below(5) ? 0 : 2];
    return sequence.slice(20 * random.below(sequence.length / 20 - 20)).slice(0, 400);
  });
  const side = (orient) =>
    textSource(
      fastq(
        fragments.map((bases) =>
          random.below(9)
            ? withErrors(random, orient(bases).slice(0, 99), 0.02)
            : randomBases(random, random.below(50)),
        ),
      ),
    );
  return (await mapReads(mapper, [side((bases) => bases), side(reverseComplement)]).next()).value;
}
const batch = await mappedPairs(1500);

async function written(writer, batches, options = {}, contigs = mapper.contigs) {
  const sink = new MemorySink();
  const output = writer(sink, contigs, options);
  for (const each of batches) await output.write(each, options.rows);
  await output.finish();
  return Buffer.from(sink.bytes());
}

async function readBack(input) {
  const file = await openAlignments(input);
  const rows = [];
  for await (const each of file) rows.push(...rowsOf(each));
  return { rows, contigs: file.contigs };
}

const key = ({ contig, start, flags }) =>
  contig < 0 ? 1e9 : contig * 1e6 + 2 * start + (flags & Flag.reverse ? 1 : 0);
const sortedRows = rowsOf(batch).sort((a, b) => key(a) - key(b));

describe("SAM", () => {
  const header = "@HD\tVN:1.6\tSO:coordinate\n@SQ\tLN:90\tSN:a\n";
  const record = "r\t272\ta\t5\t7\t1H2=1X3N1I\t=\t9\t-4\tacGT\t!+5~\tXS:Z:x y\tAS:i:-3\n";

  test("reads back as written", async () => {
    const sam = await written(samWriter, [batch], { sample: "é 1", commandLine: "a\tb" });
    expect(await readBack(sam)).toEqual({ rows: rowsOf(batch), contigs: mapper.contigs });
    expect(sam.toString()).toMatch(/@RG\tID:é 1\tSM:é 1\n@PG.*\tCL:a b\nr0\t.*\tRG:Z:é 1\n/);
  });

  test("another program's, with CRLF, trailing spaces and blank lines", async () => {
    const { rows } = await readBack(inPieces(bytesOf(`${header}\n${record}\n`.replaceAll("\n", " \r\n")), 3));
    expect(rows).toEqual([
      {
        name: "r",
        flags: 272,
        contig: 0,
        start: 4,
        end: 10,
        mapq: 7,
        cigar: "1H2=1X3N1I",
        mateContig: 0,
        mateStart: 8,
        templateLength: -4,
        sequence: "ACGT",
        qualities: "!+5~",
        score: -3,
        editDistance: -1,
      },
    ]);
  });

  test.each([
    ["\ta\t", "\tb\t", /line 3.*no @SQ line for "b"/],
    ["272", "x", /FLAG must be/],
    ["1I", "2I", /CIGAR is for 5 bases/],
    ["1I", "1Q", /not a CIGAR/],
    ["5~", "5", /differ in length/],
    [/\tacGT.*/, "", /has 9/],
  ])("with %j as %j is refused", async (from, to, message) => {
    await expect(readBack(textSource(header + record.replace(from, to)))).rejects.toThrow(message);
  });

  test.each(["", fastq(["ACGT"]), ">a\nACGT\n", "CRAM\x03"])("%j is refused on opening", async (text) => {
    expect(await errorCode(() => openAlignments(textSource(text)))).toMatch(/^HAPLOKIT_/);
  });
});

describe.each([samWriter, bamWriter])("%o", (writer) => {
  test("writes chosen rows, or none", async () => {
    expect((await readBack(await written(writer, [batch], { rows: [7] }))).rows).toEqual([alignmentRecord(batch, 7)]);
    expect(await readBack(await written(writer, []))).toMatchObject({ rows: [], contigs: mapper.contigs });
  });

  test("refuses names that the format cannot hold", async () => {
    const { value } = await mapReads(mapper, textSource(`>${"n".repeat(255)}\nACGT\n`)).next();
    expect(await errorCode(() => written(writer, [value]))).toBe("HAPLOKIT_READ_NAME");
    expect(await errorCode(() => written(writer, [], { sample: "a\tb" }))).toBe("HAPLOKIT_INVALID_OPTION");
  });
});

describe("BAM", () => {
  test("reads back sorted", async () => {
    expect(await readBack(await written(bamWriter, [batch]))).toEqual({
      rows: sortedRows,
      contigs: mapper.contigs,
    });
  });

  test("is the same when sorted in many parts, in memory or in files", async () => {
    const whole = await written(bamWriter, [batch]);
    const folder = scratchFolder();
    expect(whole.equals(await written(bamWriter, [batch], { sortBytes: 9000 }))).toBe(true);
    expect(
      whole.equals(await withScratch((scratch) => written(bamWriter, [batch], { sortBytes: 99_000, scratch }), folder)),
    ).toBe(true);
    expect(readdirSync(folder)).toEqual([]);
  });

  test("holds a CIGAR of more than 65,535 words", async () => {
    const sam = `@SQ\tSN:a\tLN:99999\nr\t0\ta\t1\t0\t${"1M1I".repeat(33_000)}\t*\t0\t0\t${"AC".repeat(33_000)}\t*\n`;
    const file = await openAlignments(textSource(sam));
    const { value } = await file[Symbol.asyncIterator]().next();
    expect((await readBack(await written(bamWriter, [value], {}, file.contigs))).rows).toEqual(rowsOf(value));
  });

  test("cut anywhere, is refused", async () => {
    const bam = await written(bamWriter, [batch]);
    for (const length of [40, bam.readUInt16LE(16) + 1, bam.length - 28, bam.length - 1]) {
      expect(await errorCode(() => readBack(bam.subarray(0, length)))).toMatch(/_TRUNCATED$/);
    }
  });

  test("damaged, gives an error of ours or some rows", async () => {
    const plain = gunzipSync(await written(bamWriter, [batch], { rows: [0, 1, 2], sample: "s" }));
    let refused = 0;
    for (let at = 4; at < plain.length; at++) {
      const code = await errorCode(() => readBack(plain.with(at, plain[at] ^ 0x8f)));
      expect(code ?? "HAPLOKIT_BAM_").toMatch(/^HAPLOKIT_(BAM_|TOO_LARGE)/);
      if (code) refused++;
    }
    expect(refused).toBeGreaterThan(80);
  });

  test("has an index that leads to every record", async () => {
    const index = new MemorySink();
    const bam = await written(bamWriter, [batch], { index });
    const plain = gunzipSync(bam);
    const blockOffsets = new Map();
    for (let at = 0, offset = 0; at < bam.length; ) {
      blockOffsets.set(at, offset);
      at += bam.readUInt16LE(at + 16) + 1;
      offset += bam.readUInt32LE(at - 4);
    }
    const bai = Buffer.from(index.bytes());
    let at = 0;
    const take = (bytes) => {
      at += bytes;
      return bai.readUIntLE(at - bytes, bytes);
    };
    const list = (item) => Array.from({ length: take(4) }, item);
    const place = () => take(2) + (blockOffsets.get(take(6)) ?? Number.NaN);
    take(4);
    const contigs = list(() => ({
      bins: new Map(list(() => [take(4), list(() => [place(), place()])])),
      windows: list(place),
    }));
    expect(take(4)).toBe(sortedRows.filter(({ contig }) => contig < 0).length);

    let offset = plain.indexOf("c2\0") + 7;
    for (const { contig, start, end } of sortedRows.filter((row) => row.contig >= 0)) {
      const { bins, windows } = contigs[contig];
      const last = Math.max(start, end - 1);
      const bin = start >> 14 === last >> 14 ? 4681 + (start >> 14) : 585;
      expect(bins.get(bin).some(([from, to]) => from <= offset && offset < to)).toBe(true);
      expect(windows[last >> 14]).toBeLessThanOrEqual(offset);
      offset += 4 + plain.readUInt32LE(offset);
    }
    expect(contigs[1].bins.size).toBe(0);
  });
});
