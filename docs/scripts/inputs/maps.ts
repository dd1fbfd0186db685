import { Random } from "@haplokit/core";
import { tableText } from "./table-text.ts";

export const CHROMOSOME_LENGTH = 10_000_000;
const STEP = 50_000;

/** A rate that rises towards both ends, with a few hotspots. */
function markers(chromosome: number): { position: number; rate: number; centimorgans: string }[] {
  const random = new Random(chromosome);
  let total = 0;
  return Array.from({ length: CHROMOSOME_LENGTH / STEP + 1 }, (_, i) => {
    const position = i * STEP;
    const mean = (0.3 + 12 * (position / CHROMOSOME_LENGTH - 0.5) ** 2) * (random.below(25) === 0 ? 8 : 1);
    const rate = position === CHROMOSOME_LENGTH ? 0 : Number(random.exponential(mean).toFixed(3));
    const centimorgans = total.toFixed(6);
    total += (rate * STEP) / 1e6;
    return { position, rate, centimorgans };
  });
}

export function hapmap(...chromosomes: number[]): string {
  const rows = chromosomes.flatMap((each) =>
    markers(each).map(({ position, rate, centimorgans }) => [`chr${each}`, position, rate, centimorgans]),
  );
  return tableText([["Chromosome", "Position(bp)", "Rate(cM/Mb)", "Map(cM)"], ...rows]);
}

export function mapFiles(): Record<string, string> {
  const starts = [0, 1, 2, 3, 4].map((i) => (i * CHROMOSOME_LENGTH) / 5);
  const files: Record<string, string> = {
    "map.txt.gz": hapmap(21, 22),
    "genetic_map.txt.gz": hapmap(21, 22),
    "genetic_map_chr22.txt.gz": hapmap(22),
    "chr22.map": hapmap(22),
    "genome.fa.fai": tableText([21, 22].map((each) => [`chr${each}`, CHROMOSOME_LENGTH])),
    "windows.bed": tableText(starts.map((start) => ["chr22", start, start + CHROMOSOME_LENGTH / 5])),
    "cohort.bim": tableText(starts.map((start, i) => [22, `snp${i}`, 0, start + 1000, "A", "G"])),
  };
  for (const each of [21, 22]) {
    const rows = markers(each).map(({ position, centimorgans }) => [position, each, centimorgans]);
    files[`chr${each}.txt.gz`] = files[`maps/chr${each}.txt.gz`] = hapmap(each);
    files[`maps/chr${each}.gmap.gz`] = tableText([["pos", "chr", "cM"], ...rows]);
  }
  return files;
}
