import { checkChoice, invalidOption, option, wording } from "@haplokit/core/internal";

export const TECHS = ["illumina", "ont", "iontorrent"] as const;
export type Tech = (typeof TECHS)[number];

/** Whether short indels and chance alignments are the technology's own errors. */
export const isNoisy = (tech: Tech): boolean => tech !== "illumina";

/** Viridian's numeric options. {@link DEFAULT_LIMITS} has their defaults. */
export interface Limits {
  /** The best scheme's score must reach this. */
  minSchemeScore: number;
  /** The second best score over the best must not exceed this. */
  maxSchemeRatio: number;
  /** `coverageMinPc` percent of the reference must have a depth of `coverageMinX`. */
  coverageMinX: number;
  coverageMinPc: number;
  /** The depth sampled from each amplicon to build the consensus. */
  assembleDepth: number;
  /** The depth sampled from each amplicon to mask it. */
  qcDepth: number;
  /** The least depth, without primers, at a base that is kept. */
  maskingMinDepth: number;
  /** The least fraction of that depth that agrees with it. */
  maskingMinFrs: number;
  /** The least percentage at which an allele counts towards an IUPAC code. */
  hetMinPc: number;
  maxPercentAmpsFail: number;
  maxConsNPercent: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  minSchemeScore: 250,
  maxSchemeRatio: 0.5,
  assembleDepth: 100,
  qcDepth: 1000,
  maskingMinFrs: 0.5,
  hetMinPc: 20,
  maskingMinDepth: 20,
  coverageMinX: 20,
  coverageMinPc: 50,
  maxPercentAmpsFail: 50,
  maxConsNPercent: 50,
};

const ANY = Number.POSITIVE_INFINITY;
const RANGES: Record<keyof Limits, [least: number, most: number, whole?: true]> = {
  minSchemeScore: [-ANY, ANY],
  maxSchemeRatio: [0, ANY],
  assembleDepth: [1, ANY, true],
  qcDepth: [1, ANY, true],
  maskingMinFrs: [0, 1],
  hetMinPc: [0, 100],
  maskingMinDepth: [0, ANY, true],
  coverageMinX: [0, ANY, true],
  coverageMinPc: [0, 100],
  maxPercentAmpsFail: [0, 100],
  maxConsNPercent: [0, 100],
};

export function resolveLimits(given: Partial<Limits>): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const value = given[name] ?? limits[name];
    const [least, most, whole] = RANGES[name];
    if (!(typeof value === "number" && value >= least && value <= most && (!whole || Number.isInteger(value)))) {
      const range = least === -ANY ? "" : ` from ${least}${most === ANY ? "" : ` to ${most}`}`;
      throw invalidOption(wording`${option(name)} must be a ${whole ? "whole " : ""}number${range}, not ${value}`);
    }
    limits[name] = value;
  }
  return limits;
}

export const checkTech = (tech: Tech): void => checkChoice("tech", tech, TECHS);
