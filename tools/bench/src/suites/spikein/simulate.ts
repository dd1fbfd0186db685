// A seeded spike-in kit and its samples, for the benchmark and the package's tests.
import { Random, reverseComplement } from "@haplokit/core";

export interface SimulatedPanel {
  fasta: string;
  normalization: string;
  host: string;
  amplicons: { NT: string; IS: string; CC?: string; factor: number }[];
}

export interface SampleDesign {
  seed: number;
  pairs: number;
  /** Copies in the tube, of the virus, the standards and each complexity control. */
  load: number;
  IS: number;
  CC: number;
  /** The share of molecules that reach the library. */
  capture?: number;
  errorRate?: number;
  /** The shares of pairs from the host, and from a template switch. */
  hostShare?: number;
  switchShare?: number;
}

const AMPLICON_LENGTH = 280;
const AMPLICON_STEP = 240;
const READ_LENGTH = 150;
const MARKER_STEP = 50;
const TAG_START = 84;

const randomBases = (random: Random, length: number): string =>
  Array.from({ length }, () => "ACGT"[random.below(4)]).join("");
const otherBase = (random: Random, base: string): string => "ACGT".replace(base, "")[random.below(3)];

export function simulatePanel(seed: number, ampliconCount = 10): SimulatedPanel {
  const random = new Random(seed);
  const virus = randomBases(random, ampliconCount * AMPLICON_STEP + AMPLICON_LENGTH);
  const marked = (template: string, first: number) =>
    [...template].map((base, i) => (i % MARKER_STEP === first ? otherBase(random, base).toLowerCase() : base)).join("");
  const withTag = (control: string) =>
    control.slice(0, TAG_START) + randomBases(random, 10).toLowerCase() + control.slice(TAG_START + 10);
  const amplicons = Array.from({ length: ampliconCount }, (_, i) => {
    const NT = virus.slice(i * AMPLICON_STEP, i * AMPLICON_STEP + AMPLICON_LENGTH);
    return {
      NT,
      IS: marked(NT, 30),
      CC: i < 2 ? withTag(marked(NT, 21)) : undefined,
      factor: (80 + random.below(41)) / 100,
    };
  });
  const host = randomBases(random, 20_000);
  const nameOf = (i: number) => `KIT-Amp${String(i + 1).padStart(3, "0")}`;
  const contigs = amplicons.map(
    ({ NT, IS, CC }, i) =>
      `>${nameOf(i)}-000-SNAQ-NT\n${NT}\n>${nameOf(i)}-000-SNAQ-IS\n${IS}\n${CC ? `>${nameOf(i)}-001-SNAQ-CC\n${CC}\n` : ""}`,
  );
  return {
    fasta: `>host\n${host}\n${contigs.join("")}`,
    normalization: amplicons.map(({ factor }, i) => `${nameOf(i)}-000-SNAQ-IS\t${factor}\n`).join(""),
    host,
    amplicons,
  };
}

/** Yields each pair as two FASTQ records, whose names end in where it came from: nt, is, cc, switch or host. */
export function* simulateSample(panel: SimulatedPanel, design: SampleDesign): Generator<[string, string], void> {
  const { seed, pairs, load, IS, CC, capture = 0.25, errorRate = 0.002, hostShare = 0.03, switchShare = 0.02 } = design;
  const random = new Random(seed);
  const tags = panel.amplicons.map(() =>
    Array.from({ length: Math.round(CC * capture) }, () => randomBases(random, 8)),
  );

  function drawFragment(): [origin: string, bases: string] {
    if (random.float() < hostShare) {
      const start = random.below(panel.host.length - AMPLICON_LENGTH);
      return ["host", panel.host.slice(start, start + AMPLICON_LENGTH)];
    }
    const index = random.below(panel.amplicons.length);
    const amplicon = panel.amplicons[index];
    if (random.float() < switchShare) {
      const [first, second] = random.shuffle([amplicon.NT, amplicon.IS]);
      const cut = MARKER_STEP + random.below(AMPLICON_LENGTH - 3 * MARKER_STEP);
      return ["switch", first.slice(0, cut) + second.slice(cut)];
    }
    const standards = IS * amplicon.factor;
    const molecule = random.float() * (load + standards + (amplicon.CC ? CC : 0));
    if (molecule < load) return ["nt", amplicon.NT];
    if (molecule < load + standards || !amplicon.CC) return ["is", amplicon.IS];
    const tag = tags[index][random.below(tags[index].length)];
    return ["cc", amplicon.CC.slice(0, TAG_START + 1) + tag + amplicon.CC.slice(TAG_START + 9)];
  }

  function record(name: string, strand: string): string {
    let bases = strand.slice(0, READ_LENGTH);
    const qualities: string[] = Array.from({ length: READ_LENGTH }, () => (random.below(16) === 0 ? ":" : "F"));
    for (let errors = random.poisson(errorRate * READ_LENGTH); errors > 0; errors--) {
      const at = random.below(READ_LENGTH);
      bases = bases.slice(0, at) + otherBase(random, bases[at]) + bases.slice(at + 1);
      qualities[at] = ",";
    }
    return `@${name}\n${bases}\n+\n${qualities.join("")}\n`;
  }

  for (let pair = 1; pair <= pairs; pair++) {
    const [origin, fragment] = drawFragment();
    const [first, second] = random.shuffle([fragment.toUpperCase(), reverseComplement(fragment.toUpperCase())]);
    yield [record(`r${pair}_${origin}`, first), record(`r${pair}_${origin}`, second)];
  }
}
