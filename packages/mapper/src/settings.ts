import { checkChoice, checkWhole } from "@haplokit/core/internal";
import { MAX_CHAINED_GAP } from "./layout.ts";
import { LENIENT_SCORING, resolveScoring, type Scoring, STRICT_SCORING } from "./scoring.ts";

export interface MapperOptions {
  /** `short`, the default, is for Illumina and Ion Torrent reads, and `long` for Nanopore and PacBio. */
  preset?: "short" | "long";
  scoring?: Partial<Scoring>;
  /** What reaching an end of the read is worth, against clipping it. */
  endBonus?: number;
  /** A read that scores less is unmapped. */
  minScore?: number;
  /** The longest fragment of a proper pair, 800 by default. It is never learnt from the reads. */
  maxFragment?: number;
  /** Whether an N in the reference, or any other letter that is not a base, matches every base. */
  wildcards?: boolean;
}

export interface Settings extends Required<Omit<MapperOptions, "preset" | "scoring">> {
  scoring: Scoring;
  /** Mates go to different contigs only if that gains more than this. */
  unpairedPenalty: number;
  /** The longest indel between two seeds, and the longest stretch with no seed. */
  maxGap: number;
  maxUnmatched: number;
}

const PRESETS = {
  short: { scoring: STRICT_SCORING, bonusMatches: 5, minMatches: 20, maxGap: 150, maxUnmatched: 300 },
  long: { scoring: LENIENT_SCORING, bonusMatches: 0, minMatches: 40, maxGap: MAX_CHAINED_GAP, maxUnmatched: 2000 },
};
const MAX_VALUE = 1e9;

export function resolveSettings(options: MapperOptions): Settings {
  const { preset: name = "short" } = options;
  checkChoice("the preset", name, Object.keys(PRESETS));
  const preset = PRESETS[name];
  const scoring = resolveScoring(options.scoring, preset.scoring);
  const {
    endBonus = preset.bonusMatches * scoring.match,
    minScore = preset.minMatches * scoring.match,
    maxFragment = 800,
    wildcards = false,
  } = options;
  return {
    scoring,
    endBonus: checkWhole("the end bonus", endBonus, 0, 10_000),
    minScore: checkWhole("the least score", minScore, 1, MAX_VALUE),
    maxFragment: checkWhole("the longest fragment", maxFragment, 1, MAX_VALUE),
    unpairedPenalty: 3 * (scoring.match + scoring.mismatch),
    wildcards,
    maxGap: preset.maxGap,
    maxUnmatched: preset.maxUnmatched,
  };
}
