import { MISSING_DATA } from "@haplokit/core";
import type { ByteBuilder } from "@haplokit/io";
import type { SiteVariant } from "../genotypes/decoder.ts";
import type { VcfSample } from "./vcf-samples.ts";

const [TAB, LINE_FEED, COMMA, DOT, ZERO, BAR] = [9, 10, 44, 46, 48, 124];

const FIXED_FIELDS = /* @__PURE__ */ new TextEncoder().encode(".\tPASS\t.\tGT\t");

/** Writes a line from `QUAL` on: the fields that never change, and each genotype followed by its separator. */
export class GenotypeWriter {
  readonly #separators: Uint8Array;
  /** The text where every genotype is 0. Changing its digits gives any line of single digits. */
  readonly #zeros: Uint8Array;
  /** The decoder's one array of genotypes, four to a number. */
  #fours?: Int32Array;
  #viewed?: Uint8Array;
  #view?: DataView;

  constructor(samples: VcfSample[]) {
    const separators = samples.flatMap(({ nodes }) => nodes.map((_, i) => (i === nodes.length - 1 ? TAB : BAR)));
    this.#separators = Uint8Array.from(separators).fill(LINE_FEED, -1);
    this.#zeros = new Uint8Array(FIXED_FIELDS.length + 2 * separators.length).fill(ZERO);
    this.#zeros.set(FIXED_FIELDS);
    for (const [i, separator] of this.#separators.entries()) this.#zeros[FIXED_FIELDS.length + 2 * i + 1] = separator;
  }

  write(output: ByteBuilder, { alleles, genotypes }: SiteVariant): void {
    if (alleles.length <= 10 && genotypes instanceof Int8Array) {
      const start = output.length + FIXED_FIELDS.length;
      output.bytes(this.#zeros);
      this.#fours ??= new Int32Array(genotypes.buffer, 0, 2 * (genotypes.length >> 3));
      writeDigits(genotypes, this.#fours, this.#viewOf(output.buffer), start);
      return;
    }
    output.bytes(FIXED_FIELDS);
    for (let i = 0; i < genotypes.length; i++) {
      if (genotypes[i] === MISSING_DATA) output.byte(DOT);
      else output.integer(genotypes[i]);
      output.byte(this.#separators[i]);
    }
  }

  #viewOf(buffer: Uint8Array): DataView {
    if (!this.#view || buffer !== this.#viewed) this.#view = new DataView(buffer.buffer);
    this.#viewed = buffer;
    return this.#view;
  }
}

/** Most genotypes are 0 and already in place, so they are passed over eight at a time. */
function writeDigits(genotypes: Int8Array, fours: Int32Array, line: DataView, start: number): void {
  for (let i = 0, at = start; i < fours.length; i += 2, at += 16) {
    if ((fours[i] | fours[i + 1]) === 0) continue;
    writeFour(fours[i], line, at);
    writeFour(fours[i + 1], line, at + 8);
  }
  for (let i = 4 * fours.length; i < genotypes.length; i++) {
    line.setUint8(start + 2 * i, genotypes[i] === MISSING_DATA ? DOT : ZERO + genotypes[i]);
  }
}

/** Flips the bits that turn four zeros into digits. A missing genotype, 0xff, becomes 0x1e, which makes a dot. */
function writeFour(four: number, line: DataView, at: number): void {
  const flips = (four & 0x1f1f1f1f) - ((four >>> 7) & 0x01010101);
  line.setInt32(at, line.getInt32(at, true) ^ (flips & 0xff) ^ ((flips & 0xff00) << 8), true);
  line.setInt32(at + 4, line.getInt32(at + 4, true) ^ ((flips >> 16) & 0xff) ^ ((flips >> 24) << 16), true);
}

/** Writes the columns from `CHROM` to `ALT`. */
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
}

/** For a few ASCII characters, a loop is far cheaper than the encoder. */
function writeShort(output: ByteBuilder, text: string, ending: number): void {
  let at = 0;
  for (; at < text.length && text.charCodeAt(at) < 0x80; at++) output.byte(text.charCodeAt(at));
  if (at < text.length) output.text(text.slice(at));
  output.byte(ending);
}
