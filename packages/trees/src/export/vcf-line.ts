import { MISSING_DATA } from "@haplokit/core";
import type { ByteBuilder } from "@haplokit/core/internal/bytes";
import { Heap } from "@haplokit/core/internal/kernel";
import { instantiate } from "../generated/vcf.ts";
import type { SiteVariant } from "../genotypes/decoder.ts";
import type { VcfSample } from "./vcf-samples.ts";

const [TAB, LINE_FEED, COMMA, DOT, BAR] = [9, 10, 44, 46, 124];

const FIXED_FIELDS = /* @__PURE__ */ new TextEncoder().encode(".\tPASS\t.\tGT\t");

/** Writes a line from `QUAL` on: the fields that never change, and each genotype followed by its separator. */
export class GenotypeWriter {
  // These three are views of the kernel's heap.
  readonly #genotypes: Int8Array;
  readonly #separators: Uint8Array;
  readonly #line: Uint8Array;
  readonly #kernel: ReturnType<typeof instantiate>;

  constructor(samples: VcfSample[]) {
    const separators = samples.flatMap(({ nodes }) => nodes.map((_, i) => (i === nodes.length - 1 ? TAB : BAR)));
    const count = separators.length;
    const lineLength = FIXED_FIELDS.length + 2 * count;
    const heap = new Heap();
    // The line comes last, so that the kernel's last block spills into the heap's margin.
    const [genotypesAt, separatorsAt, lineAt] = [count, count, lineLength].map((bytes) => heap.allocate(bytes));
    this.#genotypes = new Int8Array(heap.u8.buffer, genotypesAt, count);
    this.#separators = heap.u8.subarray(separatorsAt, separatorsAt + count);
    this.#line = heap.u8.subarray(lineAt, lineAt + lineLength);
    this.#kernel = instantiate(heap);
    this.#separators.set(separators);
    this.#separators[count - 1] = LINE_FEED;
    this.#line.set(FIXED_FIELDS);
  }

  write(output: ByteBuilder, { alleles, genotypes }: SiteVariant): void {
    if (alleles.length <= 10) {
      const textAt = this.#line.byteOffset + FIXED_FIELDS.length;
      this.#genotypes.set(genotypes);
      this.#kernel.writeDigits(this.#genotypes.byteOffset, this.#separators.byteOffset, genotypes.length, textAt);
      output.bytes(this.#line);
      return;
    }
    output.bytes(FIXED_FIELDS);
    for (let i = 0; i < genotypes.length; i++) {
      if (genotypes[i] === MISSING_DATA) output.byte(DOT);
      else output.integer(genotypes[i]);
      output.byte(this.#separators[i]);
    }
  }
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
