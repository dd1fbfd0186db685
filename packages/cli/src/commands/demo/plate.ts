// A small plate of an invented virus, with the faults that a report is there to show.
import {
  formatPrimerBed,
  randomBases,
  randomMutations,
  type SimulationOptions,
  simulateFastq,
  tileScheme,
} from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";
import { formatCell } from "@haplokit/io/internal/table";

const GENOME_LENGTH = 8000;
const SAMPLES = 12;
const [THIN_SAMPLE, MIXED_SAMPLE] = [5, 9];
/** The last samples carry a variant under this amplicon's primer, so it drops out. */
const WEAK_AMPLICON = 16;
const FIRST_WITH_DROPOUT = 8;

/** The contents of each file, by its name. `pathOf` tells where a file will be. */
export function plateInputs(pathOf: (name: string) => string): Record<string, string> {
  const random = new Random(2);
  const reference = randomBases(GENOME_LENGTH, random);
  const [scheme, rival] = [400, 1200].map((ampliconLength) =>
    tileScheme(`tiles${ampliconLength}`, GENOME_LENGTH, { ampliconLength }, random),
  );
  const efficiencies = scheme.amplicons.map(() => 0.6 + random.exponential(0.8));
  const variants = () => randomMutations(reference, { substitutions: 10, indels: [-6] }, random);

  const files: Record<string, string> = { "virus.fa": `>virus\n${reference}\n` };
  const rows = ["sample,fastq_1,fastq_2,date,control"];
  function addSample(name: string, notes: string, options: Partial<SimulationOptions>): void {
    const mates = simulateFastq({
      reference,
      scheme,
      tech: "illumina",
      seed: rows.length,
      fragmented: true,
      readLength: 150,
      ...options,
    });
    for (const [mate, fastq] of mates.entries()) files[`${name}_R${mate + 1}.fq.gz`] = fastq;
    rows.push(`${name},${name}_R1.fq.gz,${name}_R2.fq.gz,${notes}`);
  }

  for (let sample = 1; sample <= SAMPLES; sample++) {
    const depth = sample === THIN_SAMPLE ? 4 : 130 + random.below(100);
    const isLost = (amplicon: number) => amplicon === WEAK_AMPLICON && sample >= FIRST_WITH_DROPOUT;
    addSample(`sample${sample}`, `2024-01-${String(2 * sample).padStart(2, "0")},`, {
      mutations: variants(),
      minor: sample === MIXED_SAMPLE ? { mutations: variants(), share: 0.4 } : undefined,
      fragments: (_, amplicon) => (isLost(amplicon) ? 1 : Math.round(depth * efficiencies[amplicon])),
    });
  }
  addSample("NTC", ",negative", { fragments: (_, amplicon) => Number(amplicon % 9 === 0) });

  for (const each of [scheme, rival])
    files[`${each.name}.bed`] = formatPrimerBed(each, { name: "virus", sequence: reference });
  const schemes = [scheme, rival].map(({ name }) => `${name}\t${formatCell(pathOf(`${name}.bed`), "\t")}\n`);
  return { ...files, "schemes.tsv": `Name\tFile\n${schemes.join("")}`, "plate.csv": `${rows.join("\n")}\n` };
}
