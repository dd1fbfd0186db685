import { MISSING_DATA } from "@haplokit/core";
import type { ByteBuilder } from "@haplokit/io";
import type { SiteVariant } from "../genotypes/decoder.ts";
import type { VcfSample } from "./vcf-samples.ts";

const [TAB, LINE_FEED, COMMA, DOT, ZERO, BAR] = [9, 10, 44, 46, 48, 124];

/** Writes the genotypes of a line, each followed by its separator. */
export class GenotypeWriter {
  readonly #separators: Uint8Array;
  /** The text where every genotype is 0. Adding the genotypes to it gives any line of single digits. */
  readonly #zeros: Uint8Array;
  /** The decoder's one array of genotypes, four to a number. */
  #fours?: Int32Array;

  constructor(samples: VcfSample[]) {
    const separators = samples.flatMap(({ nodes }) => nodes.map((_, i) => (i === nodes.length - 1 ? TAB : BAR)));
    this.#separators = Uint8Array.from(separators).fill(LINE_FEED, -1);
    this.#zeros = Uint8Array.from({ length: 2 * separators.length }, (_, i) =>
      i % 2 ? this.#separators[i >> 1] : ZERO,
    );
  }

  write(output: ByteBuilder, { alleles, genotypes }: SiteVariant): void {
    if (alleles.length <= 10 && genotypes instanceof Int8Array) {
      const start = output.length;
      output.bytes(this.#zeros);
      this.#fours ??= new Int32Array(genotypes.buffer, 0, genotypes.length >> 2);
      writeDigits(genotypes, this.#fours, output.buffer, start);
      return;
    }
    for (let i = 0; i < genotypes.length; i++) {
      if (genotypes[i] === MISSING_DATA) output.byte(DOT);
      else output.integer(genotypes[i]);
      output.byte(this.#separators[i]);
    }
  }
}

/** The dot comes two before the digit 0, so a missing genotype, -1, counts twice. */
const digitOf = (genotype: number): number => ZERO + genotype + (genotype >> 7);

/** Most genotypes are 0 and already in place, so they are passed over four at a time. */
function writeDigits(genotypes: Int8Array, fours: Int32Array, line: Uint8Array, start: number): void {
  for (let i = 0, at = start; i < fours.length; i++, at += 8) {
    const four = fours[i];
    if (four === 0) continue;
    line[at] = digitOf((four << 24) >> 24);
    line[at + 2] = digitOf((four << 16) >> 24);
    line[at + 4] = digitOf((four << 8) >> 24);
    line[at + 6] = digitOf(four >> 24);
  }
  for (let i = 4 * fours.length; i < genotypes.length; i++) line[start + 2 * i] = digitOf(genotypes[i]);
}

/** Writes the nine columns before the genotypes. */
export function writeFields(
  output: ByteBuilder,
  contigId: string,
  position: number,
  { site, alleles }: SiteVariant,
): void {
  writeShort(output, contigId, TAB);
  output.integer(position);
  output.byte(TAB);
  output.integer(site);
  output.byte(TAB);
  const count = alleles[alleles.length - 1] === null ? alleles.length - 1 : alleles.length;
  for (let i = 0; i < count; i++) writeShort(output, alleles[i] as string, i === 0 || i === count - 1 ? TAB : COMMA);
  if (count === 1) writeShort(output, ".", TAB);
  writeShort(output, ".\tPASS\t.\tGT", TAB);
}

/** For a few ASCII characters, a loop is far cheaper than the encoder. */
function writeShort(output: ByteBuilder, text: string, ending: number): void {
  let at = 0;
  for (; at < text.length && text.charCodeAt(at) < 0x80; at++) output.byte(text.charCodeAt(at));
  if (at < text.length) output.text(text.slice(at));
  output.byte(ending);
}
