import {
  formatPrimerBed,
  randomBases,
  randomMutations,
  type SimulationOptions,
  simulateReads,
  tileScheme,
} from "@haplokit/consensus/internal/simulate";
import { Random } from "@haplokit/core";

const READ_LENGTH = 150;

/** A made-up virus and its primer scheme, from which samples can be sequenced. */
export class SimulatedRun {
  readonly #random = new Random(11);
  readonly reference;
  readonly scheme;

  constructor(genomeLength: number) {
    this.reference = { name: "example-virus", sequence: randomBases(genomeLength, this.#random) };
    this.scheme = tileScheme("example", genomeLength, {}, this.#random);
  }

  files() {
    const { name, sequence } = this.reference;
    return {
      scheme: [new File([formatPrimerBed(this.scheme, this.reference)], "example.primer.bed")],
      reference: [new File([`>${name}\n${sequence}\n`], "example-virus.fasta")],
    };
  }

  mutations() {
    return randomMutations(this.reference.sequence, { substitutions: 9, indels: [-6, 3] }, this.#random);
  }

  /** The two FASTQ files of a tagmented library. Amplicons have about `pairs` pairs, but `dropouts` have none. */
  sequence(name: string, pairs: number, dropouts: number[] = [], minor?: SimulationOptions["minor"]): File[] {
    const random = this.#random;
    const fragments = simulateReads({
      reference: this.reference.sequence,
      scheme: this.scheme,
      mutations: this.mutations(),
      minor,
      tech: "illumina",
      readLength: READ_LENGTH,
      fragmented: true,
      seed: random.uint32(),
      fragments: (_, index) => (dropouts.includes(index) ? 0 : Math.round(pairs * (0.6 + random.exponential(0.4)))),
    });
    const mates: string[][] = [[], []];
    for (const records of fragments) {
      for (const [mate, record] of records.entries()) mates[mate].push(this.#worn(record, mate));
    }
    return mates.map((records, mate) => new File([records.join("")], `${name}_R${mate + 1}.fastq`));
  }

  /** As from a sequencer: every read has the full length, and quality falls along it, faster in the second mate. */
  #worn(record: string, mate: number): string {
    const random = this.#random;
    const [header, bases] = record.split("\n");
    const fall = random.exponential(7 + 4 * mate);
    const qualities: number[] = [];
    for (let cycle = 0; cycle < READ_LENGTH; cycle++) {
      const phred = 39 - Math.max(0, 5 - cycle) - fall * (cycle / READ_LENGTH) ** 2 - random.below(4);
      qualities.push(33 + Math.max(2, Math.round(phred)));
    }
    const read = bases.slice(0, READ_LENGTH) + randomBases(READ_LENGTH - bases.length, random);
    return `${header}\n${read}\n+\n${String.fromCharCode(...qualities)}\n`;
  }
}
