import { MemorySink, textSource } from "@haplokit/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { savedForms, savedTableForms } from "#testing";
import { checkRecMap, interpolateFile, plotRecMap, RateMap, RecMap, writeDistanceMatrix } from "../src/index.ts";
import { readPositions } from "../src/internal.ts";

const flat = (rate) => RateMap.fromRates({ positions: [0], centimorgansPerMb: [rate], sequenceLength: 1e7 });
const MAP = new RecMap([
  ["chr22", flat(1)],
  ["chrX", flat(2)],
]);

async function interpolated(text, options, map = MAP) {
  const sink = new MemorySink();
  await interpolateFile(map, textSource(text, "q"), sink, options);
  return sink
    .text()
    .replaceAll("\t", " ")
    .replace(/\.0{8}/g, "");
}

test.each([
  ["track name=w\nbrowser hide all\n22\t0\t2000000\tmy gene\n", "22 0 2000000 0 2 1\n"],
  ["End,Start,Chrom\n2000000,1000000,X\n", "X 1000000 2000000 2 4 2\n"],
  ["22\t1,000\t501,000\n", "22 1000 501000 0.00100000 0.50100000 1\n"],
  ["X 3000000\n22 1000000\n", "X 3000000 6\n22 1000000 1\n"],
  ["chrom\tpos\tdepth\n22\t1000000\t30\n", "22 1000000 1\n"],
  ["#CHROM\tPOS\tID\n22\t1000000\trs1\n", "22 1000000 1\n"],
  ["22\trs1\t0\t1000000\tA\tG\n23\trs2\t0\t1000000\tT\tC\n", "22 rs1 1 1000000 A G\n23 rs2 2 1000000 T C\n"],
])("query %# is recognised and answered", async (text, expected) => {
  expect(await interpolated(text)).toBe(expected);
});

test.each([
  ...savedTableForms("chrom,start,end,gene\n22,0,2000000,Zoë\nX,1000,501000,b\n"),
  ...savedForms("22\t0\t2000000\tZoë\nX\t1000\t501000\tb\n"),
])("windows with %s", async (_, bytes) => {
  const sink = new MemorySink();
  await interpolateFile(MAP, bytes, sink);
  expect(sink.text().replace(/\.?0+(?<=\.\d+)\b/g, "")).toBe(
    "22\t0\t2000000\t0\t2\t1\nX\t1000\t501000\t0.002\t1.002\t2\n",
  );
});

test.each(["chr22 NA\nchr22 5\n", "chrX #REF!\nchr22 5\n", "chr22\t\nchr22\t5\n", "NA\n5\n6\n"])(
  "a first row that lost its number is not dropped as a header: %j",
  async (text) => {
    await expect(interpolated(text, {}, MAP.select(["22"]))).rejects.toThrow(/^q, line 1: /);
  },
);

test("bare positions need a map of one chromosome", async () => {
  expect(await interpolated("2000000\n", { header: true }, MAP.select(["X"]))).toBe(
    "chrom position map\nchrX 2000000 4\n",
  );
  await expect(interpolated("2000000\n")).rejects.toThrow(/`chrom`/);
  await expect(interpolated("chrom\n22\n", {}, MAP.select(["X"]))).rejects.toThrow(/only chromosomes/);
});

test("unknown chromosomes are refused with their line, or let through on request", async () => {
  await expect(interpolated("22 5\nY 5\n")).rejects.toThrow(/q, line 2: the map has no chromosome "Y"/);
  await expect(interpolated("22 5\n22 10000001\n")).rejects.toThrow(/q, line 2: .* beyond the length/);
  expect(await interpolated("Y 5 9\n", { allowUnknown: true })).toBe("Y 5 9 NA NA NA\n");
  expect(await interpolated("26 rs1 0.5 9 A G\n", { allowUnknown: true })).toBe("26 rs1 0.5 9 A G\n");
  const dog = new RecMap([
    ["22", flat(1)],
    ["38", flat(1)],
    ["X", flat(1)],
  ]);
  await expect(interpolated("23 rs1 0 9 A G\n", {}, dog)).rejects.toThrow(/no chromosome "23"/);
});

test("positions for a matrix are of one chromosome", async () => {
  const file = textSource("22 5\nX 7\nchrX 6\n");
  expect([...(await readPositions(MAP, file, { chrom: "X" })).positions]).toEqual([7, 6]);
  await expect(readPositions(MAP, file)).rejects.toThrow(/line 2: .* second chromosome/);
});

test("a written matrix has nine significant digits", async () => {
  const map = RateMap.fromRates({ positions: [0], centimorgansPerMb: [1e8], sequenceLength: 100 });
  const edge = fc.constantFrom(0, 1e-9, 0.1, 0.09999999999, 0.0999999994, 0.99, 1);
  await fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.oneof(
          edge,
          fc.double({ min: -11, max: 2, noNaN: true }).map((e) => 10 ** e),
        ),
        { minLength: 1 },
      ),
      async (ys) => {
        const sink = new MemorySink();
        await writeDistanceMatrix(map, [0], ys, sink);
        for (const [i, cell] of sink.text().trimEnd().split("\t").entries()) {
          expect(cell).toMatch(/^(0|[1-9]\.\d{8}e[+-]\d+)$/);
          expect(Math.abs(cell - ys[i])).toBeLessThanOrEqual(5.001e-9 * ys[i]);
        }
      },
    ),
  );
});

test("check finds each kind of fault, and nothing in a sound map", async () => {
  const findings = async (rows) =>
    (await checkRecMap(textSource(`chr pos rate cM\n${rows.join("\n")}`))).findings.map(({ code, line }) => [
      code,
      line,
    ]);
  expect(await findings(["1 0 1 0", "1 50000000 2 50", "1 60000000 0 70"])).toEqual([]);
  expect(await findings(["1 0 1 0", "1 50000000 2 50", "1 60000000 0 60"])).toEqual([["columns-disagree", 3]]);
  expect(await findings(["1 0 0.01 0", "1 50000000 0 0.5"])).toEqual([["implausible-length", undefined]]);
  expect(await findings(["1 0 100 0", "1 50000000 0 5000"])).toEqual([["implausible-length", undefined]]);
  expect(await findings(["1 0 1 0", "1 50000000 1000 50", "1 50001000 0 51"])).toEqual([["outlier-rates", 3]]);
});

test("a plot has a panel for each chromosome, draws to scale, and keeps names as text", () => {
  const svg = plotRecMap(
    new RecMap([
      ["<a>&\x07", flat(1)],
      ["2", flat(0)],
    ]),
    { title: "</svg>", windowSize: 5e6 },
  );
  expect(svg.match(/class="chromosome"/g)).toHaveLength(2);
  expect(svg.match(/<\/svg>|<a>/g)).toEqual(["</svg>"]);
  expect(svg).toContain("&#60;a&#62;&#38;\ufffd: 10 cM");
  expect(svg).toMatch(/class="map".* d="M72 170L.*L376 40"/);
  expect(svg).toContain('d="M72 300V194H224V194H376V300Z"');
});

test.each([
  ["calls.vcf.gz", "22\t1000000\t7412345\tA\tC\n"],
  ["-", "22\t1000000\t7412345\tA\tC\t.\tPASS\t.\n"],
])("the numeric ID of a VCF named %s is not the end of a window", async (name, row) => {
  const sink = new MemorySink();
  await interpolateFile(MAP, textSource(`##fileformat=VCFv4.2\n${row}`, name), sink);
  expect(sink.text()).toBe("22\t1000000\t1.00000000\n");
});
