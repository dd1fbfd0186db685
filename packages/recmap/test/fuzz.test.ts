import { Random } from "@haplokit/core";
import { MemorySink, textSource } from "@haplokit/io";
import { expect, test } from "vitest";
import { fuzz } from "#testing";
import {
  checkRecMap,
  interpolateFile,
  plotRecMap,
  readRecMap,
  readSeqlens,
  writeDistanceMatrix,
  writeRecMap,
} from "../src/index.ts";
import { readPositions } from "../src/internal.ts";

const words = ["chr1", "1", "23", "NA", "e300", "9007199254740991", "9007199254740990", "1,000", "Total", "cM", "pos"];
const MAPS = [
  "Chromosome\tPosition(bp)\tRate(cM/Mb)\tMap(cM)\nchr1\t10000\t2.5\t0\nchr1\t2010000\t1\t5\nchr2\t0\t3\t0\nchr2\t900\t0\t0.0027\n",
  "position rate cM\n10000 2.5 0\n2010000 1 5\n",
  "pos;chr;cM\n15000;1;0,25\n30000;1;1,5\n",
  "1 rs1 0.5 20000\n1 rs2 1.5 900000\n",
  "chr1,0,5000,1.5\nchr1,7000,9000,0.5\n",
  "0 5000 1e-8\n5000 9000 2e-8\n",
];
const NOT_A_NUMBER = /[\t ML,VH](NaN|-?Infinity)/;

async function written(write) {
  const sink = new MemorySink();
  await write(sink);
  return sink.text();
}

test("a damaged map", () =>
  fuzz(
    MAPS,
    async (bytes) => {
      const { map } = await checkRecMap(bytes, { name: "chr1.txt" });
      const hasPlainNames = !/NaN/.test(map.chromosomes.join());
      const outputs = [plotRecMap(map)];
      for (const format of ["hapmap", "bed", "plink"])
        outputs.push(await written((sink) => writeRecMap(map, sink, { format })));
      for (const [, rates] of map) {
        outputs.push(await written((sink) => writeDistanceMatrix(rates, rates.markers, rates.markers, sink)));
      }
      if (hasPlainNames) expect(outputs.join("\n")).not.toMatch(NOT_A_NUMBER);
      for (const [, rates] of map) {
        if (rates.totalMorgans < 1000 || rates.totalMorgans > 1e6) rates.sampleCrossovers(new Random(1));
        if (rates.markers.length > 1) rates.geneticWindows({ count: 3 });
      }
    },
    { words },
  ));

test("damaged windows, positions and variants", async () => {
  const map = (await readRecMap(textSource(MAPS[0]))).select(["1"]);
  await fuzz(
    ["chrom,start,end\n1,0,50000\n1,70000,9000000\n", "1 500\n1 90000\n", "500\n90000\n", "1\trs1\t0\t20000\tA\tG\n"],
    async (bytes) => {
      await interpolateFile(map, bytes, new MemorySink(), { allowUnknown: true });
      const { rateMap, positions } = await readPositions(map, bytes);
      expect(rateMap.recombDistMatrix(positions, positions, { mapFunction: "kosambi" }).values).not.toContain(NaN);
    },
    { words },
  );
});

test("damaged sequence lengths", () =>
  fuzz(
    ["chr1\t5000000\t6\t60\t61\nchr2\t1000\t9\t60\t61\n", "length,name\n3000000,1\n"],
    async (bytes) => {
      const map = await readRecMap(textSource(MAPS[0]), { seqlens: await readSeqlens(bytes) });
      expect(plotRecMap(map)).not.toMatch(NOT_A_NUMBER);
    },
    { words },
  ));

test("names such as __proto__ are plain data", async () => {
  const seqlens = await readSeqlens(textSource("__proto__ 2000000\n"));
  const map = await readRecMap(textSource("chr pos rate\n__proto__ 0 1\nconstructor 0 1\n"), { seqlens });
  expect([...map.summary()].map(([chrom, { morgans }]) => [chrom, morgans])).toEqual([
    ["__proto__", 0.02],
    ["constructor", 0],
  ]);
  expect(
    await written((sink) =>
      interpolateFile(map, textSource("__proto__ 1000000\ntoString 5\n"), sink, { allowUnknown: true }),
    ),
  ).toBe("__proto__\t1000000\t1.00000000\ntoString\t5\tNA\n");
  expect(
    (await readRecMap(textSource("chr pos rate\ntoString 0 1\n"), { seqlens: {} })).get().sequenceLength,
  ).toBeUndefined();
});

test("a map position whose rate would be infinite is refused", async () => {
  const map = new TextEncoder().encode("chr\tposition\tcM\n1\t0\t0\n1\t200\t1e308\n");
  await expect(checkRecMap(map, { name: "chr1.txt" })).rejects.toThrow(/^chr1.txt.*too large to give finite rates/);
});
