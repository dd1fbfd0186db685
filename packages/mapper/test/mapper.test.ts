import { Random, reverseComplement } from "@haplokit/core";
import { textSource } from "@haplokit/io";
import { describe, expect, test } from "vitest";
import { errorCode } from "#testing";
import { alignmentRecord, Flag, Mapper, mapReads, readReference } from "../src/index.ts";
import { buffersOf, MAX_REFERENCE_BASES } from "../src/internal.ts";
import { bestScore, replay } from "./plain-aligner.ts";
import { fastq, genome, otherBase, randomBases, substitute, withErrors } from "./simulate.ts";

const virus = genome(20_000);
const plasmid = genome(3000, 2);
const reference = [
  { name: "virus with a comment", sequence: virus },
  { name: "plasmid", sequence: plasmid.toLowerCase() },
];
const short = new Mapper(reference);
const long = new Mapper(reference, { preset: "long" });
const rows = (batch) => Array.from({ length: batch.count }, (_, row) => alignmentRecord(batch, row));
const mapOne = (mapper, read) => rows(mapper.mapSequences([read]))[0];
const mapPair = (mapper, one, two) => rows(mapper.mapSequences([one], [reverseComplement(two)]));
const unlike = (bases) => [...bases].map(otherBase).join("");

describe("single reads", () => {
  test("on either strand and contig, up to the ends", () => {
    expect(mapOne(short, virus.slice(0, 100))).toMatchObject({
      flags: 0,
      contig: 0,
      start: 0,
      cigar: "100M",
      mapq: 60,
    });
    expect(mapOne(short, reverseComplement(plasmid.slice(-80)))).toMatchObject({
      flags: Flag.reverse,
      contig: 1,
      end: 3000,
      sequence: plasmid.slice(-80),
      score: 160,
    });
    expect(mapOne(short, virus.slice(-90) + plasmid.slice(0, 30))).toMatchObject({ contig: 0, cigar: "90M30S" });
  });

  test("adapters are clipped, but a last wrong base is not", () => {
    const read = "N".repeat(7) + virus.slice(500, 600) + "N".repeat(20);
    expect(mapOne(new Mapper(reference, { endBonus: 0 }), read)).toMatchObject({ start: 500, cigar: "7S100M20S" });
    expect(mapOne(short, substitute(virus.slice(500, 600), 99))).toMatchObject({ cigar: "100M", editDistance: 1 });
  });

  test("a deletion is found between seeds and beyond them", () => {
    expect(mapOne(short, virus.slice(500, 570) + virus.slice(690, 760)).cigar).toMatch(/^\d+M120D\d+M$/);
    expect(mapOne(short, virus.slice(500, 600) + virus.slice(603, 615)).cigar).toMatch(/^\d+M3D\d+M$/);
    expect(mapOne(long, virus.slice(500, 900) + virus.slice(1700, 2100)).cigar).toMatch(/^\d+M800D\d+M$/);
  });

  test("a seed that is not worth its gap is clipped", () => {
    expect(mapOne(short, virus.slice(500, 524) + virus.slice(560, 700)).cigar).toMatch(/^2\dS14\dM$/);
  });

  test.each(["", "ACGT", "N".repeat(100), "A".repeat(100), genome(150, 9)])("%s is unmapped", (read) => {
    expect(mapOne(short, read)).toMatchObject({
      flags: Flag.unmapped,
      contig: -1,
      start: -1,
      cigar: "*",
      sequence: read,
    });
  });

  test.each([
    ["short", { match: 2, mismatch: 8, gapOpen: 12, gapExtend: 2 }, 150, 0.03],
    ["long", { match: 2, mismatch: 4, gapOpen: 4, gapExtend: 2 }, 400, 0.1],
  ])("%s reads with errors score as the plain aligner's", (preset, scoring, length, rate) => {
    const random = new Random(5);
    const mapper = new Mapper(reference, { preset, endBonus: 0 });
    let lost = 0;
    for (let n = 0; n < 40; n++) {
      const start = 50 + random.below(19_000);
      const read = withErrors(random, virus.slice(start, start + length), rate);
      const row = mapOne(mapper, n % 2 ? reverseComplement(read) : read);
      const { score, editDistance, end } = row;
      expect(replay(row.cigar, read, virus, row.start, scoring)).toEqual({
        score,
        editDistance,
        end,
        queryBases: read.length,
      });
      lost += bestScore(read, virus.slice(start - 20, start + length + 20), "local", scoring) - score;
    }
    expect(lost).toBeLessThan(10);
  });

  test("a read as long as the genome", () => {
    const { start, end } = mapOne(long, reverseComplement(withErrors(new Random(1), virus, 0.12)));
    expect(end - start).toBeGreaterThan(19_980);
  });

  test("the halves of a chimera are no rivals", () => {
    const read = virus.slice(100, 700) + reverseComplement(virus.slice(9000, 9599));
    expect(mapOne(long, read)).toMatchObject({ mapq: 60 });
  });
});

describe("pairs", () => {
  test("face each other within a fixed length", () => {
    expect(mapPair(short, virus.slice(1000, 1100), virus.slice(1700, 1800))).toMatchObject([
      { flags: 99, mateContig: 0, mateStart: 1700, templateLength: 800 },
      { flags: 147, mateContig: 0, mateStart: 1000, templateLength: -800 },
    ]);
    expect(mapPair(short, virus.slice(1000, 1100), virus.slice(1701, 1801))).toMatchObject([
      { flags: 97 },
      { flags: 145 },
    ]);
    expect(mapPair(short, virus.slice(1300, 1400), virus.slice(1000, 1100))).toMatchObject([
      { flags: 97 },
      { flags: 145 },
    ]);
  });

  test("an unmapped mate lies with the other", () => {
    expect(mapPair(short, genome(100, 7), plasmid.slice(200, 300))).toMatchObject([
      { flags: 101, contig: 1, start: 200, end: 200, mateStart: 200, templateLength: 0 },
      { flags: 153, contig: 1, start: 200, mateContig: 1, mateStart: 200 },
    ]);
  });

  test("a mate settles a repeat", () => {
    const mapper = new Mapper([{ name: "twice", sequence: virus.slice(0, 5000) + virus.slice(1000, 1200) }]);
    expect(mapOne(mapper, virus.slice(1050, 1150)).mapq).toBe(0);
    const [, repeated] = mapPair(mapper, virus.slice(4800, 4900), virus.slice(1050, 1150));
    expect(repeated.start).toBe(5050);
    expect(repeated.mapq).toBeGreaterThan(10);
  });
});

describe("near-identical contigs", () => {
  const native = virus.slice(0, 400);
  const standard = substitute(native, 20, 40, 60, 80, 300, 320, 340, 360, 380);
  const tagged = `${standard.slice(0, 190)}${unlike(native[190])}NNNNNNNN${unlike(native[199])}${standard.slice(200)}`;
  const contigs = [native, standard, tagged].map((sequence, n) => ({ name: `c${n}`, sequence }));
  const mapper = new Mapper(contigs, { wildcards: true });

  test("one base decides, even the last", () => {
    for (const [contig, sequence] of [native, standard].entries()) {
      const row = mapOne(mapper, sequence.slice(150, 301));
      expect(row.contig).toBe(contig);
      expect(row.mapq).toBeGreaterThanOrEqual(10);
    }
  });

  test("a wildcard matches any base", () => {
    const read = tagged.replace(/N+/, "GATTACAG").slice(120, 270);
    expect(mapOne(mapper, read)).toMatchObject({ contig: 2, cigar: "150M", editDistance: 0, score: 300 });
  });

  test("mates part only for more than three mismatches", () => {
    const contigsFrom = (start) =>
      mapPair(mapper, native.slice(start, 200), standard.slice(250)).map(({ contig }) => contig);
    expect(contigsFrom(30)).toEqual([1, 1]);
    expect(contigsFrom(10)).toEqual([0, 1]);
  });

  test("ties are shared out, with quality 0", () => {
    const placed = rows(mapper.mapSequences(Array.from({ length: 40 }, (_, n) => native.slice(90 + n, 180))));
    expect(new Set(placed.map(({ contig }) => contig)).size).toBe(3);
    expect(new Set(placed.map(({ mapq }) => mapq))).toEqual(new Set([0]));
  });
});

test("a read's row does not depend on the others, in repeats either", () => {
  const random = new Random(8);
  const sequence = Array.from({ length: 60 }, () =>
    randomBases(random, 1 + random.below(40)).repeat(1 + random.below(30)),
  ).join("");
  const mapper = new Mapper([{ name: "repeats", sequence: sequence + sequence }]);
  const reads = Array.from({ length: 200 }, () =>
    withErrors(random, sequence.slice(random.below(sequence.length)).slice(0, 30 + random.below(600)), 0.02),
  );
  const together = rows(mapper.mapSequences(reads));
  expect(reads.toReversed().map((read) => mapOne(mapper, read))).toEqual(together.toReversed());
});

test("files give names and qualities as SAM has them, in a batch that can be transferred", async () => {
  const mates = [fastq([virus.slice(0, 42)], "/1 x"), fastq([reverseComplement(virus.slice(100, 142))], "/2 y")];
  const { value: batch } = await mapReads(
    short,
    mates.map((text) => textSource(text)),
  ).next();
  expect(rows(structuredClone(batch, { transfer: buffersOf(batch) }))).toMatchObject([
    { name: "r0", qualities: expect.stringMatching(/^ABCDE/) },
    { name: "r0", qualities: expect.stringMatching(/^BAEDC/), sequence: virus.slice(100, 142) },
  ]);
});

describe("refusals", () => {
  test.each([
    ["", "HAPLOKIT_EMPTY_FILE"],
    [">a\n>b\nACGT\n", "HAPLOKIT_REFERENCE_EMPTY"],
    [">a 1\nACGT\n>a 2\nACGT\n", "HAPLOKIT_REFERENCE_NAME"],
    [">\nACGT\n", "HAPLOKIT_REFERENCE_NAME"],
    ["@a\nACGT\n+\nIIII\n", "HAPLOKIT_FASTA_MALFORMED"],
  ])("the reference %j", async (text, code) => {
    expect(await errorCode(() => readReference(textSource(text)))).toBe(code);
  });

  test("a reference above the limit, with advice", () => {
    expect(() => new Mapper([{ name: "a", sequence: "A".repeat(MAX_REFERENCE_BASES + 1) }])).toThrow(/pass its BAM/);
  });

  test("bad options, and mates that do not pair up", async () => {
    expect(await errorCode(() => new Mapper(reference, { preset: "sr" }))).toBe("HAPLOKIT_INVALID_OPTION");
    expect(await errorCode(() => new Mapper(reference, { maxFragment: 0.5 }))).toBe("HAPLOKIT_INVALID_OPTION");
    expect(await errorCode(() => short.mapSequences(["A"], []))).toBe("HAPLOKIT_INVALID_OPTION");
  });
});
