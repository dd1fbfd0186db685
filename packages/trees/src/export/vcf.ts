import { HaplokitError, MISSING_DATA, type TaskOptions, VERSION } from "@haplokit/core";
import { invalidOption, option, quote, tooLarge, wording } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type SiteVariant, VariantDecoder } from "../genotypes/decoder.ts";
import type { TreeSequenceBase } from "../tree-sequence-base.ts";
import { CHUNK_BYTES, type Pieces } from "./output.ts";
import { GenotypeWriter, writeFields } from "./vcf-line.ts";
import { type VcfSample, type VcfSampleOptions, vcfSamples } from "./vcf-samples.ts";

type Mask = ArrayLike<boolean | number>;

export interface VcfOptions extends VcfSampleOptions, TaskOptions {
  /** `1` by default. */
  contigId?: string;
  /**
   * From a position to its `POS`. By default it is rounded, ties to even, and not shifted, as in tskit.
   * `legacy` also moves sites on so that they start from 1 and no two share a position.
   */
  positionTransform?: "legacy" | ((position: number) => number);
  /** For each site, whether to leave it out. */
  siteMask?: Mask;
  /** For each node that is written, whether to write it as missing; or a function that says so for each site. */
  sampleMask?: Mask | ((variant: SiteVariant) => Mask);
  /** True by default. */
  isolatedAsMissing?: boolean;
  /** VCF has no position 0, so by default a site there is refused. */
  allowPositionZero?: boolean;
}

const ZERO = 48;

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function withinLimit(position: number): number {
  if (position > Number.MAX_SAFE_INTEGER) throw tooLarge("a position in VCF", Number.MAX_SAFE_INTEGER, "bases");
  return position;
}

function transformed(positions: Float64Array, transform: VcfOptions["positionTransform"] = roundToEven): Float64Array {
  if (transform === "legacy") {
    let last = 0;
    return positions.map((position) => {
      last = withinLimit(Math.max(roundToEven(position), last + 1));
      return last;
    });
  }
  if (typeof transform !== "function") throw invalidOption('positionTransform must be "legacy" or a function');
  return positions.map((position) => {
    const value = withinLimit(transform(position));
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw invalidOption(`the position ${position} would be written as ${value}, which is not a whole number from 0`);
  });
}

function checkMask(mask: Mask, count: number, what: string): Mask {
  if (mask.length === count) return mask;
  throw invalidOption(`the mask has ${mask.length} entries for ${count} ${what}`);
}

function header(contigId: string, length: number, samples: VcfSample[]): string {
  if (!/^[^\s,<>="]+$/.test(contigId)) throw invalidOption(`${quote(contigId)} cannot name a contig in VCF`);
  const names = new Set<string>();
  for (const { name } of samples) {
    if (!/^[^\t\r\n]+$/.test(name))
      throw new HaplokitError("HAPLOKIT_BAD_LABEL", `${quote(name)} cannot name a sample in VCF`);
    if (names.has(name)) throw new HaplokitError("HAPLOKIT_DUPLICATE_LABEL", `two samples are named ${quote(name)}`);
    names.add(name);
  }
  return `##fileformat=VCFv4.2
##source=haplokit ${VERSION}
##FILTER=<ID=PASS,Description="All filters passed">
##contig=<ID=${contigId},length=${length}>
##FORMAT=<ID=GT,Number=1,Type=String,Description="Genotype">
#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\t${[...names].join("\t")}
`;
}

/** Refuses alleles that would break a line apart, and warns of those that readers will take amiss. */
function checkAlleles({ tables: { sites, mutations } }: TreeSequenceBase, { siteMask, onWarning }: VcfOptions): void {
  let odd: string | undefined;
  const check = (bytes: Uint8Array, offsets: Uint32Array, siteOf: (row: number) => number) => {
    for (let row = 0; row + 1 < offsets.length; row++) {
      const isPlainLetter = offsets[row + 1] - offsets[row] === 1 && bytes[offsets[row]] >= ZERO;
      if (isPlainLetter || siteMask?.[siteOf(row)]) continue;
      const state = new TextDecoder().decode(bytes.subarray(offsets[row], offsets[row + 1]));
      const place = `site ${siteOf(row)} has the allele ${quote(state)}`;
      if (/[\t\r\n]/.test(state)) throw new HaplokitError("HAPLOKIT_BAD_ALLELE", `${place}, which VCF cannot hold`);
      if (/^$|[, ]/.test(state)) odd ??= place;
    }
  };
  check(sites.ancestralState, sites.ancestralStateOffset, (row) => row);
  check(mutations.derivedState, mutations.derivedStateOffset, (row) => mutations.site[row]);
  if (odd)
    onWarning?.(`${odd}: it is written as it is, but VCF allows no allele that is empty or has a comma or space`);
}

export function* vcf(ts: TreeSequenceBase, options: VcfOptions): Pieces {
  const { contigId = "1", siteMask, sampleMask, positionTransform, onProgress } = options;
  const samples = vcfSamples(ts, options, options.onWarning);
  const nodes = samples.flatMap((sample) => sample.nodes);
  const decoder = new VariantDecoder(ts, { samples: nodes, isolatedAsMissing: options.isolatedAsMissing });
  if (siteMask) checkMask(siteMask, ts.numSites, "sites");
  if (sampleMask && typeof sampleMask !== "function") checkMask(sampleMask, nodes.length, "samples");
  const positions = transformed(ts.tables.sites.position, positionTransform);
  if (!options.allowPositionZero && positions.some((position, site) => position === 0 && !siteMask?.[site])) {
    throw new HaplokitError(
      "HAPLOKIT_VCF_POSITION_ZERO",
      "a site would be written at position 0, which VCF does not have",
      {
        hint: wording`Add 1 with ${option("positionTransform")}, or set ${option("allowPositionZero")}.`,
      },
    );
  }
  checkAlleles(ts, options);
  const [end] = transformed(Float64Array.of(ts.sequenceLength), positionTransform);
  yield header(contigId, Math.max(1, end, positions.at(-1) ?? 0), samples);

  const writer = new GenotypeWriter(samples);
  const output = new ByteBuilder();
  for (let site = 0; site < positions.length; site++) {
    if (siteMask?.[site]) continue;
    const variant = decoder.decode(site);
    const { genotypes } = variant;
    const hidden =
      typeof sampleMask === "function" ? checkMask(sampleMask(variant), nodes.length, "samples") : sampleMask;
    if (hidden) for (let i = 0; i < genotypes.length; i++) if (hidden[i]) genotypes[i] = MISSING_DATA;
    writeFields(output, contigId, positions[site], variant);
    writer.write(output, variant);
    if (output.length < CHUNK_BYTES) continue;
    yield output.view();
    output.clear();
    onProgress?.({ done: site + 1, total: positions.length, unit: "sites" });
  }
  yield output.view();
}
