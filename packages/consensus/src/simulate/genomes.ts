import { type Random, reverseComplement } from "@haplokit/core";
import { invalidOption } from "@haplokit/core/internal";
import { BASES } from "../bases.ts";
import type { Mutation } from "../mutations.ts";
import { ampliconOf, type Scheme } from "../schemes/scheme.ts";

export function randomBases(length: number, random: Random): string {
  let bases = "";
  for (let i = 0; i < length; i++) bases += BASES[random.below(4)];
  return bases;
}

export const otherBase = (base: string, random: Random): string =>
  BASES[(BASES.indexOf(base) + 1 + random.below(3)) % 4];

export interface MutationOptions {
  substitutions?: number;
  /** Their lengths: negative for deletions. */
  indels?: readonly number[];
}

const MARGIN = 100;

/** Mutations at random places, in order, apart from each other and from the ends. */
export function randomMutations(
  reference: string,
  { substitutions = 0, indels = [] }: MutationOptions,
  random: Random,
): Mutation[] {
  const sizes = random.shuffle([...indels, ...Array<number>(substitutions).fill(0)]);
  const stride = Math.floor((reference.length - 2 * MARGIN) / sizes.length);
  return sizes.map((size, i) => {
    const room = stride - Math.max(0, -size) - 30;
    if (room < 1) throw invalidOption(`${sizes.length} mutations do not fit in ${reference.length} bases`);
    const position = MARGIN + i * stride + random.below(room);
    return size === 0
      ? { position, deleted: 1, inserted: otherBase(reference[position], random) }
      : { position, deleted: Math.max(0, -size), inserted: randomBases(Math.max(0, size), random) };
  });
}

export interface TilingOptions {
  /** With its primers: 400 by default. */
  ampliconLength?: number;
  /** The least that neighbours share, with their primers: 90 by default. */
  overlap?: number;
}

/** Amplicons of slightly varying lengths across a reference. */
export function tileScheme(name: string, referenceLength: number, options: TilingOptions, random: Random): Scheme {
  const { ampliconLength = 400, overlap = 90 } = options;
  const jitter = () => random.below(12);
  const reach = referenceLength - 40 - ampliconLength;
  if (reach < 0 || ampliconLength < overlap + 50)
    throw invalidOption("amplicons of that length and overlap do not fit");
  const steps = Math.ceil(reach / (ampliconLength - overlap - 24));
  const amplicons = Array.from({ length: steps + 1 }, (_, i) => {
    const start = 20 + Math.floor((i * reach) / (steps || 1));
    const [left, right] = [start + jitter(), start + ampliconLength - jitter()];
    const primerLength = () => 22 + random.below(6);
    return ampliconOf(
      `${name}_${i + 1}`,
      [{ left, right: left + primerLength() }],
      [{ left: right - primerLength(), right }],
    );
  });
  return { name, amplicons };
}

/** A scheme as an ARTIC primer BED. */
export function formatPrimerBed({ amplicons }: Scheme, reference: { name: string; sequence: string }): string {
  const rows = amplicons.flatMap(({ name, leftPrimers, rightPrimers }, index) =>
    [leftPrimers, rightPrimers].flatMap((primers, side) =>
      primers.map(({ left, right }, i) => {
        const bases = reference.sequence.slice(left, right);
        const id = `${name}_${side ? "RIGHT" : "LEFT"}_${i + 1}`;
        return [reference.name, left, right, id, 1 + (index % 2), "+-"[side], side ? reverseComplement(bases) : bases];
      }),
    ),
  );
  return rows.map((row) => `${row.join("\t")}\n`).join("");
}
