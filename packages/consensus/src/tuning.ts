// Every tuned number of the package, with its reason. What a user can set is in options.ts, and size limits in sizes.ts.
// Lengths are in bases. A cost or a doubt is the natural log of a ratio of chances.
import type { Scoring } from "@haplokit/mapper";

// ---- Reads and primers

/** A read passes decontamination if this many of its bases align, or half of them. Chance matches are shorter. */
export const MIN_SCREEN_MATCH = 50;
/** How far an adapter may align by chance beyond a primer, where the technology is noisy enough for that. */
export const ADAPTER_OVERHANG = 30;
/** Viridian's rule: a primer at which fewer fragments end was probably not in the tube. */
export const MIN_PRIMER_READS = 25;
/** A product may lose this many bases of its primer to trimming or clipping, and still be known by where it ends. */
export const PRIMER_END_REACH = 10;
/** Few primers are longer than this, so it is distrusted at the end of a product whose primer is not in the scheme. */
export const UNKNOWN_PRIMER_LENGTH = 30;
/** What is kept of a read's clipped end. It must cross a long insertion and find the genome again. */
export const MAX_KEPT_CLIP = 1000;
/** A BAM's clip is a trimmer's if its nearest bases score this along the reference. A mapper would have aligned them. */
export const TRIMMED_CLIP = { bases: 20, score: 10 };
/** A sound library has few reads outside proper pairs. A blank's handful of chance matches may all be outside. */
export const IMPROPER = { share: 0.5, reads: 100 };

/** How the reads' ends tell what kind of library they are from. */
export const LIBRARY = {
  /** Shotgun reads end at a scheme's edges as often as chance has it, and fragmented amplicons over 3 times as often. */
  enrichment: 2.5,
  /**
   * A position is a peak if it has this many ends, and `peak` times those of the positions within `neighbourhood`. In real
   * shotgun libraries up to a fifth of the ends are at places with 10 times as many, and hardly any at places with 30.
   */
  endsInPeak: 5,
  peak: 30,
  neighbourhood: 50,
  /** Shotgun libraries have hardly any of their ends in peaks. */
  shareInPeaks: 0.1,
};

// ---- Sampling

/** More depth is kept than was asked for, since excluding primers gives some fragments to another amplicon or to none. */
export const SPARE_DEPTH = 1.5;
/** Sampling measures depth this often along the genome. Any read that maps is longer, so it meets a probe. */
export const PROBE_SPACING = 16;
/** However few reads build the consensus, this depth checks its length. Fewer can miss a duplication. */
export const MIN_WITNESS_DEPTH = 50;
/** The depth kept of pairs that are not proper. It is ample to assemble from, and to mask what is assembled. */
export const STRAY_DEPTH = 200;
/** The bases kept of unmapped reads. Most are the host's, and all are mapped again whenever the draft changes much. */
export const UNMAPPED_BASES = 4_000_000;
/** An unrolled circle repeats its longest amplicon at each end, and this much more for indels and adapters. */
export const CIRCLE_MARGIN = 100;
/** A place is in a repeat if this many reads, and this share of all, fit as well elsewhere. Fewer are stray errors. */
export const MIN_TIED_READS = 5;
export const MIN_TIED_SHARE = 0.1;
/** The fragments that must run out of a repeat to show that this copy was read. Its ragged ends leave up to 8 anyway. */
export const MIN_ANCHORING_FRAGMENTS = 10;
/** So many bases find a repeat's other copy. They are taken as far again from its ends, which adapters make ragged. */
export const REPEAT_SEED = 32;
/** A sequence is absent if less than this share of it has that depth. A relative's conserved stretches give as much. */
export const ABSENT = { share: 0.2, depth: 5 };
/** Two sequences gave one genome if this share of so many stretches of one is in the other. Distinct strains share few. */
export const SAME_GENOME = { stretches: 40, bases: 100, share: 0.8 };

// ---- Alignment

/** The mapper's own scores, so that a stretch that is aligned again agrees with the rest of its read. */
export const ACCURATE_SCORING: Scoring = { match: 2, mismatch: 8, gapOpen: 12, gapExtend: 2 };
export const NOISY_SCORING: Scoring = { match: 2, mismatch: 4, gapOpen: 4, gapExtend: 2 };
/** Between genomes gaps are dear, so that a run of substitutions stays one and a long indel is not split. */
export const CONSENSUS_SCORING: Scoring = { match: 2, mismatch: 4, gapOpen: 12, gapExtend: 1 };
/** Unrelated sequences can be aligned to about half identity, so a given consensus must do better. */
export const MIN_GIVEN_IDENTITY = 0.6;
/** How far a read's alignment can change around a difference, and how much further than its clip its end may reach. */
export const REALIGN = { substitution: 14, indel: 28, roomForGaps: 16 };
/** From this length a mapper clips many of the reads at an indel, so it is assembled and the reads are mapped again. */
export const LONG_INDEL = 12;
/** Reads are also mapped again if the draft differs at this share of its bases, or more than so often in a stretch. */
export const REMAP = { divergence: 0.01, denseChanges: 8, denseBases: 40 };

// ---- Polishing

/** Viridian's rule: a base with fewer fragments is N before any masking. */
export const MIN_BUILD_DEPTH = 5;
/** A divergent sample settles in about six rounds. The limit ends one that never does. */
export const MAX_ROUNDS = 15;
/** How far from a change the reads may align differently for it. */
export const CHANGE_REACH = 60;
/** Two reads often share an error, so nothing is proposed by fewer than this. */
export const MIN_READS = 3;
/** The fewest molecules that decide between two haplotypes. */
export const MIN_VOTES = 5;
/** No noisy technology was seen to give a wrong base this share of the reads, so such a base is not weighed. */
export const PLAIN_SHARE = 0.8;

// ---- Short indels

/** The share of the reads that must differ from the draft before a place is weighed. A true indel has far more. */
export const DISPUTED_SHARE = {
  deletion: 0.3,
  insertion: 0.25,
  /** Most Nanopore reads shorten a long homopolymer, so few show that it is longer than the draft's. */
  longerRun: 0.1,
  scattered: 0.2,
  /** A rival with fewer votes than this for each of the draft's is not weighed. */
  negligible: 0.07,
};
/** From this length a homopolymer counts as long. */
export const SLIPPERY_RUN = 3;
/** From this length hardly any noisy read need show that it is longer, so the error model decides whether that is weighed. */
export const HIDING_RUN = 5;
/** Errors seldom make a gap this long, so all such gaps within `GAP_SCATTER` of each other are taken as one. */
export const SCATTERED_GAP = 3;
export const GAP_SCATTER = 8;
/** A shorter tandem repeat is within that reach anyway. */
export const MIN_TANDEM_REPEAT = 8;
/** A haplotype has this many bases on each side of the disputed ones, so that errors there do not blur its ends. */
export const WINDOW_FLANK = 6;
/** A read that is this many edits nearer to a third haplotype is not an error of either of the two being weighed. */
export const THIRD_HAPLOTYPE_LEAD = 2;

/**
 * What a new indel costs. At a single base it is the log of thirty times the number of such places in a genome, so that
 * few genomes get a false one. Longer homopolymers are rarer, and change length more often. The least is above the
 * evidence for any false indel in the Nanopore runs that were tried.
 */
export const INDEL_COST = { most: 12.6, perBaseOfRun: 1.85, least: 6 };
/** Changes within a few bases of each other are mostly one event, so together they cost no more than this. */
export const MAX_CHANGE_COST = 15;
/** A substitution costs by the sample's distance from the reference, which is taken to be at least this. */
export const MIN_DIVERGENCE = 0.001;
/** How near a rival must come to winning for the length to be in doubt. */
export const DOUBT = {
  /** Where the draft has the reference's length. A mask costs one base, and a lost indel shifts the frame. */
  ofReference: 9,
  /** Where neither is nearer to the reference, as inside an insertion. */
  ofEquals: 8,
  /** How much likelier it must be that the sample has both. */
  ofPurity: 7,
  /** How far the evidence may move when the errors are measured again. A site that is clear by more is settled. */
  ofModel: 1,
  /** How far the evidence in the pileup may be from that of the votes. A place that is clear by more is not weighed. */
  ofPileup: 1.5,
  /** Whatever the model says, a rival with more than this many reads for each of the draft's is not dismissed. */
  ofMajority: 2,
};
/** A genome is expected to gain or lose a base or two once in this many. One that does so more often is doubted more. */
export const BASES_PER_SLIP = 30_000;
/** The shares at which a second length is too common for the first to be the consensus. */
export const MIXED_SHARES = [0.35, 0.425, 0.5, 0.575, 0.65];
/** Haplotypes that are several edits apart are harder to confuse, so each further edit adds this to the evidence. */
export const EVIDENCE_PER_EDIT = 0.25;
export const MAX_EVIDENCE_FACTOR = 3;

// ---- The error model

/** Each technology's usual errors at a single base. They count as `STARTING_SITES` sites beside the sample's own. */
export const STARTING_ERRORS = {
  illumina: { mean: 0.001, siteSpread: 0.02, strandSpread: 0.02 },
  iontorrent: { mean: 0.005, siteSpread: 0.02, strandSpread: 0.1 },
  ont: { mean: 0.03, siteSpread: 0.03, strandSpread: 0.08 },
};
export const STARTING_SITES = 6;
/** By how much the odds of an error grow with each base of a homopolymer, in Nanopore and Ion Torrent reads. */
export const RUN_GROWTH = { deletion: 1.7, insertion: 1.2 };
/** Where errors shorten a homopolymer in most reads, about half of those lose more than one base. */
export const FURTHER_DELETION = { mean: 0.5, siteSpread: 0.1, strandSpread: 0.05, fromShare: 0.7 };
/** Longer homopolymers are so rare that they are counted with those of this length. */
export const MAX_MODELLED_RUN = 12;
/** Errors outside long homopolymers are common, so of a long genome only this many positions are used to measure them. */
export const COMMON_SITES = 5000;
/** A strand with fewer reads says too little about a site's rate. */
export const MIN_READS_FOR_RATE = 5;
/** No sample is taken to be cleaner or more even than this, however it looks. */
export const MIN_ERROR_RATE = 0.0005;
export const MIN_SPREAD = 0.02;
/** Illumina errors are so few that one true variant among them could pass for a wide spread. */
export const MAX_SPREAD = { illumina: 0.05, iontorrent: 0.5, ont: 0.5 };
/** A site is left out as a true variant if `least` plus `perError` times the median rate of its reads differ, or `most`. */
export const VARIANT_SHARE = { least: 0.4, perError: 1, most: 0.9 };
/** Real errors have longer tails than a beta distribution, so a few sites get the odds of mean and spread multiplied. */
export const SITE_KINDS = [
  { share: 0.95, mean: 1, spread: 1 },
  { share: 0.02, mean: 2, spread: 3 },
  { share: 0.03, mean: 0.1, spread: 2 },
];
/** Errors go by site, so more reads than this on a strand add no certainty. */
export const MAX_READS_PER_STRAND = 50;

// ---- Long indels

/** What makes a break: a place where reads leave the draft. */
export const BREAK = {
  /** The shortest clipped end that counts. Noisy reads have short ones anyway, and without primers so have adapters. */
  clip: 6,
  noisyClip: 12,
  ampliconClip: 3,
  /** Bases that match by chance move a clip by up to this. */
  scatter: 10,
  /** The reads that must leave, and their ratio to those that cross. At a duplication half of the reads cross. */
  reads: 5,
  share: 0.1,
  /** The same ratio for a duplication whose second copy the reads hardly enter. */
  shareOfDuplication: 0.3,
  /** The draft is severed if at most this many reads cross for each that leaves. */
  severed: 0.25,
  /** Two breaks this near are the ends of one insertion. */
  facing: 30,
  /** This near the reference's ends, an insertion may only be reads that run on into adapters, or round a circle. */
  ends: 30,
  /** The bases masked on each side of a break that stays open. They may be aligned by chance. */
  margin: 4,
};

/** How a break is crossed. */
export const CROSSING = {
  /** Assembly starts this far before the break, where all of its reads still follow the draft. */
  anchor: 16,
  firstLength: 120,
  /** Assembly stops when less than this share of its reads agree, for the last few may be chimeras. */
  share: 0.25,
  /** How far it looks. A longer change is masked. */
  longestInsertion: 2000,
  longestDuplication: 1000,
  longestDeletion: 4000,
  /** Most indels come back within this distance. */
  near: 300,
  /** A match must be this much longer than the longest that chance gives, which makes it 1,000 times less likely. */
  beyondChance: 5,
  /** How far past the break the draft must be followed, for the break to be a few small changes. */
  leastExtension: 10,
  /** More reads are found by the last bases assembled. This many are unique in a virus, and this many reads suffice. */
  seed: 20,
  mostReads: 100,
};
/** A read that has gone astray in assembly comes back by matching so many bases, within so many of its place. */
export const REJOIN = { bases: 6, reach: 6 };
/** The tandem repeats whose copies must be counted by reads that cross them. */
export const TANDEM_TRACT = {
  /** Any read crosses a shorter one. */
  bases: 30,
  /** Two copies are told from one by their junction. */
  copies: 3,
  /** A third copy doubles the depth at that junction, so this ratio to the depth beside the two puts them in doubt. */
  junctionDepth: 1.4,
  longestUnit: 1000,
  /** Fewer bases beyond it may be aligned by chance. */
  flank: 10,
};
/** The N that stand for the unread middle of an insertion. Its true length is unknown. */
export const UNKNOWN_GAP = 10;

/** How the reads decide between the draft and a crossing. */
export const BREAK_VOTE = {
  /** The haplotypes have this many bases on each side of the change. */
  flank: 100,
  /** So many bases of a change, and so many reads, decide as well as all would, in much less time. */
  longestCompared: 300,
  mostReads: 150,
  /** A read votes if it scores this much better on one. It is more than one error can give. */
  lead: 8,
  noisyLead: 20,
  /** In noisy reads a crossing of fewer edits is left to the error model. */
  noisyEdits: 8,
  /** The side that loses puts the length in doubt if it has this share of the votes. */
  doubted: 0.35,
  /**
   * The votes that a crossing needs for each read that fits both. A duplication has about one, and a chimera few. It needs
   * more if it is too long for any read to speak against it.
   */
  ofAbstaining: { doubted: 0.1, called: 0.2, irrefutable: 0.5 },
  /** The clean bases that a read needs on each side of a change. */
  primerMargin: 2,
  /** A longer deletion may be a primer dimer. It needs a wider flank, or a lead that no primer is long enough to give. */
  longestBareDeletion: 60,
  flankOfLongDeletion: 15,
  leadBeyondPrimer: 76,
};

/** Which deletions may be those of defective genomes, and are masked instead of called. */
export const DEFECTIVE = {
  /** Shorter ones are common in viable viruses. */
  bases: 100,
  /** No viable virus lacks more of a sequence than this. */
  shareOfGenome: 0.2,
  /** Any other is in doubt if whole genomes have this many votes for each of its own. Contamination has fewer. */
  wholeGenomes: 0.025,
};

// ---- Second alleles

/** The fewest reads that must carry a second allele, as in Viridian, and the fewest on each strand. */
export const MIN_ALLELE_READS = 5;
export const MIN_ALLELE_READS_PER_STRAND = 2;
/** A repeat's copies can differ thirtyfold in depth, so even this share of reads may be one copy's own. */
export const MIN_COPY_SHARE = 0.03;

/** What makes a sample look like a mixture. */
export const MIXTURE = {
  /** The least share of the bases on each strand that is not the technology's own error, however clean the sample. */
  share: { illumina: 0.04, iontorrent: 0.08, ont: 0.15 },
  /** A noisier sample needs more: what its strands differ by at this quantile of its sites. Few errors beat it on both. */
  noiseQuantile: 0.99,
  /** Variants within one host give fewer sites. */
  sites: 5,
  /** Errors in the first cycles from few templates make many sites with a smaller share. */
  median: 0.07,
  /** Sites closer than this count once, since one chimera or misalignment makes several. */
  spacing: 50,
};
