import { readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { Random } from "@haplokit/core";
import { fileSource } from "@haplokit/io/node";
import { readRecMap } from "@haplokit/recmap";
import type { BenchContext } from "../../suite.ts";

/** What each side prints. */
export interface JobReport {
  seconds: number[];
  peakMb: number;
  /** The sum of the result, and then every 997th value. */
  answer: number[];
}

/** HapMap's chromosome 22 has this many markers, 776 bases apart on average. */
const MARKERS = 45_329;
const POSITIONS = 1_000_000;
const MATRIX_SIDE = 5000;

/** The arguments of both sides: the map, a file of positions as 64-bit floats, and the side of the matrix. */
export async function makeInputs({ data, scratch, scale }: BenchContext): Promise<string[]> {
  const random = new Random(22);
  const map = data ? findMap(data) : path.join(scratch, "chr22.txt.gz");
  if (!data) writeFileSync(map, gzipSync(madeUpMap(Math.ceil(MARKERS * scale) + 1, random)));
  const { last } = (await readRecMap(fileSource(map))).get().summary();
  const side = Math.ceil(MATRIX_SIDE * Math.sqrt(scale));
  const positions = Float64Array.from({ length: Math.max(POSITIONS * scale, 2 * side) }, () => random.below(last));
  const positionsFile = path.join(scratch, "positions.f64");
  writeFileSync(positionsFile, positions);
  return [map, positionsFile, String(side)];
}

function findMap(folder: string): string {
  const name = readdirSync(folder).find((file) => /^genetic_map.*chr22\.txt(\.gz)?$/.test(file));
  if (!name) throw new Error(`${folder} has no HapMap file named like genetic_map_GRCh37_chr22.txt.gz`);
  return path.join(folder, name);
}

function madeUpMap(markers: number, random: Random): string {
  const lines = ["Chromosome\tPosition(bp)\tRate(cM/Mb)\tMap(cM)"];
  for (let i = 1, position = 16_051_347, centimorgans = 0; i <= markers; i++) {
    const rate = i === markers ? 0 : Number(random.exponential(random.float() < 0.05 ? 25 : 0.9).toFixed(6));
    lines.push(`chr22\t${position}\t${rate.toFixed(6)}\t${centimorgans.toFixed(6)}`);
    const gap = Math.ceil(random.exponential(776));
    position += gap;
    centimorgans += (rate * gap) / 1e6;
  }
  return `${lines.join("\n")}\n`;
}
