import { Random, reverseComplement } from "@haplokit/core";
import { type Mutation, mutate } from "../mutations.ts";
import { checkTech, type Tech } from "../options.ts";
import type { Amplicon, Scheme } from "../schemes/scheme.ts";
import { otherBase, randomBases } from "./genomes.ts";
import { type Chemistry, withSystematicErrors } from "./systematic-errors.ts";

export interface SimulationOptions {
  reference: string;
  scheme: Scheme;
  tech: Tech;
  seed: number;
  mutations?: readonly Mutation[];
  /** A second genome, and its share of the molecules. */
  minor?: { mutations: readonly Mutation[]; share: number };
  /** Reads or pairs for each amplicon: 50 by default. */
  fragments?: number | ((amplicon: Amplicon, index: number) => number);
  /** Of Illumina reads: 250 by default. */
  readLength?: number;
  /** Breaks the molecules, as a tagmentation or rapid kit does. */
  fragmented?: boolean;
  /** Makes errors that follow the neighbouring bases, as real ones do, in place of the technology's even ones. */
  chemistry?: Chemistry;
}

interface ErrorRates {
  substitution: number;
  insertion: number;
  deletion: number;
  /** The chance that a homopolymer loses a base, for each base beyond its second. */
  shrinking: number;
}

const ERRORS: Record<Tech, ErrorRates> = {
  illumina: { substitution: 0.003, insertion: 0.00005, deletion: 0.00005, shrinking: 0 },
  ont: { substitution: 0.018, insertion: 0.015, deletion: 0.02, shrinking: 0.06 },
  iontorrent: { substitution: 0.002, insertion: 0.003, deletion: 0.003, shrinking: 0.02 },
};
const QUALITY: Record<Tech, string> = { illumina: "F", ont: "-", iontorrent: ":" };
const ILLUMINA_ADAPTERS = ["AGATCGGAAGAGCACACGTCTGAACTCCAGTCA", "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGT"];
const MIN_FRAGMENT_LENGTH = 80;

/**
 * Yields each fragment's FASTQ records: two for Illumina, else one. As after real PCR, a molecule ends in its primers'
 * own sequence whatever the genome has there. The same options give the same reads.
 */
export function* simulateReads(options: SimulationOptions): Generator<string[]> {
  const { reference, scheme, tech, mutations = [], minor, fragments = 50, readLength = 250 } = options;
  checkTech(tech);
  const random = new Random(options.seed);
  const adapters = [randomBases(45, random), randomBases(30, random)];
  const molecules = scheme.amplicons.map((amplicon) =>
    [mutations, minor?.mutations ?? []].map((genome) => productsOf(amplicon, reference, genome)),
  );
  const order = scheme.amplicons.flatMap((amplicon, index) =>
    Array<number>(typeof fragments === "number" ? fragments : fragments(amplicon, index)).fill(index),
  );

  for (const [number, index] of random.shuffle(order).entries()) {
    const products = molecules[index][random.float() < (minor?.share ?? 0) ? 1 : 0];
    const whole = products[random.below(products.length)];
    const strands = options.fragmented ? broken(whole, random) : whole;
    const [top, bottom] = random.below(2) === 0 ? strands : strands.toReversed();
    const record = (suffix: string, template: string) => {
      const bases = options.chemistry
        ? withSystematicErrors(template, options.chemistry, random)
        : withErrors(template, ERRORS[tech], random);
      return `@read${number + 1}${suffix}\n${bases}\n+\n${QUALITY[tech].repeat(bases.length)}\n`;
    };
    if (tech === "illumina") {
      yield [top, bottom].map((strand, mate) =>
        record(`/${mate + 1}`, (strand + ILLUMINA_ADAPTERS[mate]).slice(0, readLength)),
      );
    } else {
      yield [record("", tech === "ont" ? adapters[0] + top + adapters[1] : top)];
    }
  }
}

/** The text of the one or two FASTQ files. */
export function simulateFastq(options: SimulationOptions): string[] {
  const files = options.tech === "illumina" ? ["", ""] : [""];
  for (const records of simulateReads(options)) for (const [mate, record] of records.entries()) files[mate] += record;
  return files;
}

/** Both strands of what each pair of the amplicon's primers makes. */
function productsOf(
  { leftPrimers, rightPrimers }: Amplicon,
  reference: string,
  mutations: readonly Mutation[],
): string[][] {
  return leftPrimers.flatMap((left) =>
    rightPrimers.map((right) => {
      const insert = mutate(reference, mutations, left.right, right.left);
      const top = reference.slice(left.left, left.right) + insert + reference.slice(right.left, right.right);
      return [top, reverseComplement(top)];
    }),
  );
}

/** A piece of the molecule. Pieces that reach an end are common, for they need one cut only. */
function broken([top, bottom]: string[], random: Random): string[] {
  const { length } = top;
  const size = Math.min(length, MIN_FRAGMENT_LENGTH + random.below(length));
  const start = Math.max(0, Math.min(length - size, random.below(length - (size >> 1)) - (size >> 2)));
  return [top.slice(start, start + size), bottom.slice(length - start - size, length - start)];
}

function withErrors(
  template: string,
  { substitution, insertion, deletion, shrinking }: ErrorRates,
  random: Random,
): string {
  const shrink = (run: string) => (random.float() < shrinking * (run.length - 2) ? run.slice(1) : run);
  const bases = shrinking > 0 ? template.replace(/(.)\1{2,}/g, shrink) : template;
  const rate = substitution + insertion + deletion;
  const gap = () => Math.floor(random.exponential(1 / rate));
  let [read, from] = ["", 0];
  for (let at = gap(); at < bases.length; at = from + gap()) {
    read += bases.slice(from, at);
    const kind = random.float() * rate;
    if (kind < substitution) read += otherBase(bases[at], random);
    else if (kind < substitution + insertion) read += randomBases(1, random) + bases[at];
    from = at + 1;
  }
  return read + bases.slice(from);
}
