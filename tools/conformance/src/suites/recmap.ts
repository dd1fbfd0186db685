import { MemorySink } from "@haplokit/io";
import { fileSource } from "@haplokit/io/node";
import {
  type MapColumn,
  type MapFormat,
  type RecMap,
  readRecMap,
  readSeqlens,
  type WrittenFormat,
  writeRecMap,
} from "@haplokit/recmap";
import type { Resolve, Suite } from "../suite.ts";

interface MapArguments {
  file: string;
  format: MapFormat;
  column?: MapColumn;
  chrom?: string;
  seqlens?: string;
  reread?: { format: WrittenFormat; column?: MapColumn };
}

type Question<Rest = object> = { map: MapArguments; chrom: string } & Rest;

async function written(map: RecMap, format: WrittenFormat): Promise<MemorySink> {
  const sink = new MemorySink();
  await writeRecMap(map, sink, { format });
  return sink;
}

async function read({ file, seqlens: lengths, reread, ...options }: MapArguments, resolve: Resolve): Promise<RecMap> {
  const seqlens = lengths === undefined ? undefined : await readSeqlens(fileSource(resolve(lengths)));
  const map = await readRecMap(fileSource(resolve(file)), { ...options, seqlens });
  return reread ? readRecMap((await written(map, reread.format)).bytes(), { ...reread, seqlens }) : map;
}

export const calls: Suite = {
  async summary({ map }: Question, resolve) {
    const summary = (await read(map, resolve)).summary();
    return new Map([...summary].map(([chrom, { sequenceLength: _, ...rest }]) => [chrom, rest]));
  },

  async interpolateMapPositions({ map, chrom, positions }: Question<{ positions: number[] }>, resolve) {
    return (await read(map, resolve)).interpolateMapPositions(chrom, positions);
  },

  async physicalPositions({ map, chrom, mapPositions }: Question<{ mapPositions: number[] }>, resolve) {
    return (await read(map, resolve)).get(chrom).physicalPositions(mapPositions);
  },

  async recombDistMatrix(
    question: Question<{ positionsX: number[]; positionsY: number[]; haldane: boolean; recFloor: number | null }>,
    resolve,
  ) {
    const { map, chrom, positionsX, positionsY, haldane, recFloor } = question;
    const { rows, columns, values } = (await read(map, resolve)).recombDistMatrix(chrom, positionsX, positionsY, {
      mapFunction: haldane ? "haldane" : undefined,
      recFloor: recFloor ?? undefined,
    });
    return Array.from({ length: rows }, (_, row) => values.subarray(row * columns, (row + 1) * columns));
  },

  async meanRates({ map, chrom, windows }: Question<{ windows: [number, number][] }>, resolve) {
    return (await read(map, resolve)).get(chrom).meanRates(windows.map(([left, right]) => ({ left, right })));
  },

  async write({ map, format }: Question<{ format: WrittenFormat }>, resolve) {
    const lines = (await written(await read(map, resolve), format)).text().trimEnd().split("\n");
    const parsed = (cell: string, column: number) => (column === 0 || Number.isNaN(Number(cell)) ? cell : Number(cell));
    return lines.map((line) => line.split("\t").map(parsed));
  },
};
