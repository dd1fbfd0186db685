/** Where an adapter is ligated: cutadapt's `-a` (3'), `-g` (5') and `-b` (either). */
export type AdapterType = "back" | "front" | "anywhere";

export interface AdapterSpec {
  type: AdapterType;
  /** In cutadapt's notation, such as `AGATCGGAAGAGC`, `barcode=^ACGTACGT;e=0` or `^PRIMER1...PRIMER2`. */
  sequence: string;
  /** Takes the place of a name in `sequence`. Unnamed adapters are numbered from 1. */
  name?: string;
  /** Parameters such as `e=0.2;noindels`. They beat the trimmer's options, and those in `sequence` beat them. */
  parameters?: string;
  /** @internal Where it was read from. */
  place?: { file: string; line: number };
}

/** One number is the cutoff for the 3' end, where 0 means none. Two are for the 5' and the 3' end. */
export type QualityCutoff = number | readonly [number, number];

/** What to do with a match. Those but `trim` and `crop` keep the adapter's place in the read. */
export type Action = "trim" | "retain" | "mask" | "lowercase" | "crop" | "none";

/** Which mates must meet a filter for the pair to be filtered. */
export type PairFilter = "any" | "both" | "first";

/** For the second mate. Where an option is left out, all but `adapters` and `cut` are as for the first; null is none. */
export interface Read2Options {
  adapters?: readonly (string | AdapterSpec)[];
  cut?: number | readonly number[];
  qualityCutoff?: QualityCutoff | null;
  length?: number | null;
  minimumLength?: number | null;
  maximumLength?: number | null;
}

/** cutadapt's options under its long names, in the order that they take effect. */
export interface TrimOptions {
  /** Bases to remove first: from the start if positive, from the end if negative. At most one of each. */
  cut?: number | readonly number[];
  /** A 3' quality cutoff for two-colour chemistry, where a dark cycle reads as a good G. */
  nextseqTrim?: number;
  qualityCutoff?: QualityCutoff;
  /** 33 by default. */
  qualityBase?: number;

  /** A plain string is a 3' adapter. The best match is removed. */
  adapters?: readonly (string | AdapterSpec)[];
  /** Errors allowed per base, 0.1 by default. From 1 up it is the count allowed in a whole adapter. */
  errorRate?: number;
  /** The fewest bases that count as a match, 3 by default. */
  overlap?: number;
  /** True by default. */
  indels?: boolean;
  matchReadWildcards?: boolean;
  /** True by default. */
  matchAdapterWildcards?: boolean;
  /** Whether several anchored adapters are looked up rather than aligned, true by default. The answers can differ. */
  index?: boolean;
  /** The most adapters to remove from a read, 1 by default. */
  times?: number;
  action?: Action;
  /** Also tries each read's other strand, or each pair with its mates swapped, and keeps the better. */
  revcomp?: boolean;
  /** Removes the nth adapter of each mate together or not at all. */
  pairAdapters?: boolean;

  /** Removes a poly-A tail, and from the second mate a poly-T head. */
  polyA?: boolean;
  /** Keeps this many first bases, or last ones if negative. */
  length?: number;
  trimN?: boolean;
  /** Sets the number after this text in a name to the read's length. */
  lengthTag?: string;
  stripSuffix?: string | readonly string[];
  /** Added to names. `{name}` stands for the adapter found. */
  prefix?: string;
  suffix?: string;
  /** Raises negative qualities to 0. */
  zeroCap?: boolean;
  /** A template for names, such as `{id} barcode={cut_prefix}`. */
  rename?: string;

  minimumLength?: number;
  maximumLength?: number;
  /** A count of N bases, or below 1 a share of the read. */
  maxN?: number;
  maxExpectedErrors?: number;
  maxAverageErrorRate?: number;
  discardCasava?: boolean;
  discardTrimmed?: boolean;
  discardUntrimmed?: boolean;
  /** `any` by default. */
  pairFilter?: PairFilter;

  read2?: Read2Options;
  /** In percent, 50 by default. The report uses it for the matches to expect by chance. */
  gcContent?: number;
}
