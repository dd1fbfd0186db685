import { MemorySink, textSource } from "@haplokit/io";
import { expect, test, vi } from "vitest";
import { plotRecMap, RateMap, RecMap, readRecMap, readSeqlens, writeDistanceMatrix } from "../src/index.ts";
import { readPositions } from "../src/internal.ts";

// Inputs past the real limits would take too long to make.
vi.mock("../src/limits.ts", async (original) => ({
  ...(await original()),
  MAX_MARKERS: 50,
  MAX_IDLE_ROWS: 5,
  MAX_CHROMOSOMES: 10,
  MAX_SEQUENCE_LENGTHS: 20,
  MAX_MATRIX_POSITIONS: 30,
}));

const table = (header, count, row) =>
  textSource([header, ...Array.from({ length: count }, (_, i) => row(i + 1))].join("\n"));
const markers = (count, chrom) => table("chr pos rate", count, (i) => `${chrom(i)} ${i} 1`);
const flat = RateMap.fromRates({ positions: [0], centimorgansPerMb: [1], sequenceLength: 2e6 });
const mapOf = (count) => new RecMap(Array.from({ length: count }, (_, i) => [`${i + 1}`, flat]));
const many = new Float64Array(100_001);

test.each([
  ["50 rows", () => readRecMap([markers(30, () => "a"), markers(30, () => "b")])],
  ["10 chromosomes", () => readRecMap([markers(6, (i) => `a${i}`), markers(6, (i) => `b${i}`)])],
  ["5 repeated", () => readRecMap(table("chr pos rate", 10, (i) => `a ${1 + (i % 2)} 1`))],
  ["5 repeated", () => readRecMap(table("chr start end rate", 10, () => "a 7 7 1"))],
  ["255 characters", () => readRecMap(markers(1, () => "x".repeat(256)))],
  ["20 sequences", () => readSeqlens(table("", 21, (i) => `s${i} 5`))],
  ["30 positions", () => readPositions(mapOf(1), table("", 31, String))],
  ["10,000,000,000 cells", () => writeDistanceMatrix(flat, many, many, new MemorySink())],
  ["300 chromosomes", async () => plotRecMap(mapOf(301))],
  ["3,000,000 windows", async () => plotRecMap(mapOf(2), { windowSize: 1 })],
])("more than %s are refused", async (limit, action) => {
  await expect(action()).rejects.toMatchObject({ code: "HAPLOKIT_TOO_LARGE", reason: expect.stringContaining(limit) });
});

test("a map may have each of its positions twice", async () => {
  const map = await readRecMap(table("chr pos rate", 40, (i) => `a ${Math.ceil(i / 2)} 1`));
  expect(map.get("a").markers).toHaveLength(20);
});
