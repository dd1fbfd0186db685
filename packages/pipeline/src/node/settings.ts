import { createHash } from "node:crypto";
import { DEFAULT_LIMITS, type Limits } from "@haplokit/consensus";
import { checkConsensusOptions } from "@haplokit/consensus/internal";
import type { SchemeSet } from "@haplokit/consensus/node";
import type { Panel, SpikeinOptions } from "@haplokit/spikein";
import { checkSpikeinOptions } from "@haplokit/spikein/internal";
import { type AdapterSpec, createTrimmer } from "@haplokit/trim";

export interface PlateTrimOptions {
  /** As for `createTrimmer`. By default each sample's adapters are found in its reads. */
  adapters?: readonly (string | AdapterSpec)[];
  /** For second mates. */
  adapters2?: readonly (string | AdapterSpec)[];
  /** For the 3' end. By default 20 for Illumina, and none for reads that must reach their far primer. */
  qualityCutoff?: number;
  /** 30 by default. */
  minimumLength?: number;
}

/** What decides the contents of a sample's folder. It is plain data, which goes to each thread. */
export interface StepOptions {
  /** The result of `loadSchemes`, with any of Viridian's limits. */
  consensus: SchemeSet & Partial<Limits> & { forceAmpScheme?: string; keepBam?: boolean };
  /** `false` leaves the reads as they are. */
  trim?: PlateTrimOptions | false;
  spikein?: SpikeinOptions & { panel: Panel };
  /** Keeps the reads that went into the consensus, as `reads_1.fq.gz` and `reads_2.fq.gz`. */
  keepReads?: boolean;
}

export const MINIMUM_LENGTH = 30;

export const checksum = (value: unknown): string =>
  createHash("sha256")
    .update(typeof value === "string" ? value : JSON.stringify(value))
    .digest("hex");

export function checkSteps({ consensus, trim = {}, spikein }: StepOptions): void {
  checkConsensusOptions({ ...consensus, tech: "illumina", reads: new Uint8Array() });
  const { adapters2, ...shared } = trim || {};
  createTrimmer({ ...shared, read2: { adapters: adapters2 } });
  if (spikein) checkSpikeinOptions(spikein);
}

/** Without the place that it was read from, which changes no result. */
function describeAdapter(adapter: string | AdapterSpec): string | AdapterSpec {
  if (typeof adapter === "string") return adapter;
  const { type, sequence, name, parameters } = adapter;
  return { type, sequence, name, parameters };
}

const describeSequence = ({ name, sequence }: SchemeSet["reference"]) => ({
  name,
  length: sequence.length,
  sha256: checksum(sequence),
});

/** The options with their defaults, and with checksums in place of data. */
export function describeSteps({
  consensus,
  trim = {},
  spikein,
  keepReads = false,
}: StepOptions): Record<string, unknown> {
  const { reference, references, noPrimers, schemes, decontam, forceAmpScheme = null, keepBam = false } = consensus;
  const limits = (Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]).map((name) => [
    name,
    consensus[name] ?? DEFAULT_LIMITS[name],
  ]);
  return {
    trim: trim
      ? {
          adapters: trim.adapters?.map(describeAdapter) ?? null,
          adapters2: trim.adapters2?.map(describeAdapter) ?? null,
          qualityCutoff: trim.qualityCutoff ?? null,
          minimumLength: trim.minimumLength ?? MINIMUM_LENGTH,
        }
      : null,
    spikein: spikein ? { ...checkSpikeinOptions(spikein), panel: { sha256: checksum(spikein.panel) } } : null,
    consensus: {
      reference: describeSequence(reference),
      ...(references && { references: references.map(describeSequence) }),
      ...(noPrimers && { noPrimers }),
      schemes: schemes.map((scheme) => ({ name: scheme.name, sha256: checksum(scheme) })),
      decontam: decontam ? { sha256: checksum(decontam) } : null,
      forceAmpScheme,
      ...Object.fromEntries(limits),
      keepBam,
    },
    keepReads,
  };
}
