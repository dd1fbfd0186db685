import { invalidOption, option, wording } from "@haplokit/core/internal";

/** SNAQ-Vsoft's options, by its names. */
export interface SpikeinOptions {
  /** Copies of the internal standards that were added to the sample. */
  IS: number;
  /** Copies of each complexity control that were added. */
  CC: number;
  /** This many foreign markers make a read recombinant. 1 by default. */
  RC?: number;
  /** How many of its own markers a read needs. 1 by default. */
  gbc?: number;
  /** A marker of lower base quality is ignored. */
  qCutoff?: number;
  /** The shortest fragment of a pair. */
  mfs?: number;
  /** The lowest mapping quality. */
  mapq?: number;
  /** A tag is a sequencing error unless its count is above this share of the highest. 0.01 by default. */
  offspringCutoff?: number;
  /** Keeps the standards' reads as well as the native ones. */
  outputIS?: boolean;
}

export type Settings = Required<SpikeinOptions>;

/** Gives the options with their defaults, or throws the error that an analysis would. */
export function checkSpikeinOptions(options: SpikeinOptions): Required<SpikeinOptions> {
  const {
    IS,
    CC,
    RC = 1,
    gbc = 1,
    qCutoff = 0,
    mfs = 0,
    mapq = -1,
    offspringCutoff = 0.01,
    outputIS = false,
  } = options;
  const settings = { IS, CC, RC, gbc, qCutoff, mfs, mapq, offspringCutoff, outputIS };
  for (const [name, min] of Object.entries({ IS: 0, CC: 0, RC: 1, gbc: 1, qCutoff: -1, mfs: -1, mapq: -1 })) {
    const value = settings[name as keyof Settings];
    if (!Number.isSafeInteger(value) || Number(value) < min) {
      throw invalidOption(wording`${option(name)} must be a whole number of at least ${min}, not ${value}`);
    }
  }
  if (!(offspringCutoff >= 0 && offspringCutoff < 1)) {
    throw invalidOption(wording`${option("offspringCutoff")} must be from 0 to below 1, not ${offspringCutoff}`);
  }
  return settings;
}
