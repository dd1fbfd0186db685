import { evenWindows, Random, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { checkRecMap, type MapColumn, type MapFormat, RateMap, RecMap, writeRecMap } from "@haplokit/recmap";
import { FileSink, remembering, tsvFile } from "../worker/files.ts";

const WINDOWS = 400;

export interface MapFiles {
  files: File[];
  format?: MapFormat;
  column?: MapColumn;
  /** One for each file. */
  chrom?: string[];
}

const load = remembering(({ files, ...options }: MapFiles, task) => checkRecMap(files, { ...options, ...task }));

/** Hotspots on a background that rises towards the telomeres and falls to nothing at the centromere. */
export async function example() {
  const random = new Random(3);
  const chromosomes = [60e6, 45e6, 30e6].map((length, i): [string, RateMap] => {
    const positions: number[] = [];
    for (let at = 0; at < length; at += 1 + Math.floor(random.exponential(8000))) positions.push(at);
    const centimorgansPerMb = positions.map((at) => {
      const fromCentromere = Math.abs(at / length - 0.42);
      const background = fromCentromere < 0.03 ? 0.01 : 0.25 + 4 * fromCentromere ** 2;
      return Number((background * random.exponential(random.float() < 0.04 ? 30 : 0.8)).toFixed(4));
    });
    return [`chr${i + 1}`, RateMap.fromRates({ positions, centimorgansPerMb, sequenceLength: length })];
  });
  const sink = new FileSink();
  await writeRecMap(new RecMap(chromosomes), sink, { format: "hapmap" });
  return { maps: [sink.file("genetic_map.txt")] };
}

export async function summarise(source: MapFiles, task: TaskOptions) {
  const { map, findings } = await load(source, task);
  for (const { file, chrom, message } of findings) task.onWarning?.(`${file}, ${chrom}: ${message}`);
  return {
    formats: [...new Set(map.files.map(({ format }) => format))],
    chromosomes: Array.from(map, ([name, each]) => ({
      name,
      ...each.summary(),
      // A map in cM may have risen before its first marker.
      morgansBefore: each.interpolateMapPosition(each.markers[0]),
    })),
  };
}

interface Query {
  source: MapFiles;
  chrom: string;
  /** Numbers with spaces between them, each with a unit or else in bases. */
  places: string;
  zoom: boolean;
}

export async function query({ source, chrom, places, zoom }: Query, task: TaskOptions) {
  const map = (await load(source, task)).map.get(chrom);
  const positions = parsePlaces(places, map).sort((a, b) => a - b);
  const centimorgansAt = (position: number) => 100 * map.interpolateMapPosition(position);
  const answers = positions.map((position, i) => {
    const left = positions[i - 1] ?? position;
    const gap = left < position && {
      centimorgans: centimorgansAt(position) - centimorgansAt(left),
      rate: map.meanRate({ left, right: position }),
      fraction: map.recombDistMatrix([left], [position], { mapFunction: "haldane" }).values[0],
    };
    return { position, centimorgans: centimorgansAt(position), gap };
  });
  const end = map.breakpoints[map.breakpoints.length - 1];
  const [first, last] = [positions[0], positions[positions.length - 1]];
  if (last > end) task.onWarning?.(`the map ends at ${end}, and is taken to be flat from there.`);

  const [left, right] = zoom && first < last ? [first, last] : [0, Math.max(1, end)];
  const edges = evenWindows(right - left, WINDOWS).map((edge) => Math.min(right, left + edge));
  const curve = Array.from(edges, (position, i) => ({
    position,
    centimorgans: centimorgansAt(position),
    rate: map.meanRate({ left: edges[Math.min(i, WINDOWS - 1)], right: edges[Math.min(i + 1, WINDOWS)] }),
  }));
  const rows = answers.map(({ position, centimorgans }) => [chrom, position, centimorgans]);
  return { answers, curve, table: tsvFile("map-positions.tsv", [["chrom", "position", "cM"], ...rows]) };
}

const BASES: Record<string, number> = { "": 1, bp: 1, kb: 1e3, mb: 1e6 };
/** A comma is a thousands separator only where it can be one. */
const PLACE = /(\d{1,3}(?:,\d{3})+(?!\d)|\d*\.?\d+(?:e\+?\d+)?)\s*(bp|kb|mb|cm)?(?=$|[\s;,])|[^\s;,]+/gi;
const DECIMAL_COMMA = /(?<![\d.])\d+,\d+\s*(mb|cm)|(?<![\d.])\d+,\d\d?\s*kb/i;

function parsePlaces(text: string, map: RateMap): number[] {
  const [unclear] = DECIMAL_COMMA.exec(text) ?? [];
  if (unclear) throw invalidOption(`${quote(unclear)} may be one position or two`, "Write 1.5 Mb, or 1 Mb, 5 Mb.");
  return Array.from(text.matchAll(PLACE), ([word, digits, spelling = ""]) => {
    if (digits === undefined) {
      throw invalidOption(`${quote(word)} is not a position`, "Write them as 1500000, 1.5 Mb or 2 cM.");
    }
    const [value, unit] = [Number(digits.replaceAll(",", "")), spelling.toLowerCase()];
    if (unit !== "cm") return Math.round(value * BASES[unit]);
    const total = 100 * map.totalMorgans;
    if (value > total) throw invalidOption(`${word} is beyond the map, which ends at ${total.toFixed(3)} cM`);
    return Math.round(map.physicalPosition(value / 100));
  });
}
