export type Side = "left" | "right";

/** A primer's name, cut at the word that gives its side. */
export interface PrimerName {
  /** What comes before that word, which usually names the amplicon. */
  stem: string;
  side: Side | "probe";
  /** What comes after it, which usually tells alternative primers apart. */
  suffix: string;
  /** The side follows the word "probe". `probe_region_F` may be a primer, and `N1_probe_F` a probe. */
  mayBeProbe: boolean;
}

/** The stem of primers whose name is empty, or BED's ".". */
export const UNNAMED = "unnamed";

/**
 * The surest kind of word comes first, and of one kind the last in the name counts. So `N_1_F_L452R` is a left primer,
 * and `segment_L_3R` a right one.
 */
const SIDE_WORDS = [
  /(?<![a-z])(?:left|right|probe)(?=alt|[a-z]?(?![a-z]))/gi,
  /(?<![a-z])(?:forward|reverse|fwd|for|rev|rvs|fw|rv|rw)(?=alt|(?![a-z]))/gi,
  /(?<![a-z\d])[fr](?=\d*(?:alt|(?![a-z\d])))/gi,
  /(?<=\d)[fr](?=\d*(?:alt|(?![a-z\d])))/gi,
  /(?<![a-z])l(?=\d*(?:alt|(?![a-z\d])))/gi,
];
const STEM_END = /(?:[\s_.-]alt\d*)?[\s_.-]?$/i;
const SUFFIX_EDGES = /^[\s_.*-]+|\*+$/g;

/** Gives undefined for a name that has no such word. */
export function splitPrimerName(name: string): PrimerName | undefined {
  const [surest, ...others] = SIDE_WORDS.flatMap((words) => [...name.matchAll(words)].slice(-1));
  if (!surest) return undefined;
  const word = (/^p/i.test(surest[0]) && others.find(({ index }) => index > surest.index)) || surest;
  const side = /^p/i.test(word[0]) ? "probe" : /^r/i.test(word[0]) ? "right" : "left";
  const stem = name.slice(0, word.index).replace(STEM_END, "");
  const suffix = name.slice(word.index + word[0].length).replace(SUFFIX_EDGES, "");
  return { stem: stem || suffix || name, side, suffix: stem && suffix, mayBeProbe: word !== surest };
}

/** The number that ends a stem, which a letter may follow: 2 in `400_2A`. */
export const ampliconNumber = (stem: string): string | undefined => /(?<!\d)0*(\d+)[a-z]?$/i.exec(stem)?.[1];
