// What the stages give. Positions count from 0, along the reference or along a CDS's codons.
import type { Interval } from "@haplokit/core";

/** A change of one letter. A deleted one is `-`. */
export interface Mutation {
  readonly position: number;
  readonly from: string;
  readonly to: string;
}

/** Letters that come after `position` letters of the reference. */
export interface Insertion {
  readonly position: number;
  readonly letters: string;
}

/** The same thing in a CDS, where positions are codons. */
export type InCds<Thing> = Thing & { readonly cds: string };

/** A genome along the reference. */
export interface GenomeAlignment {
  /** As long as the reference: without insertions, and with `-` where the genome has no letter. */
  readonly sequence: string;
  readonly score: number;
  /** From the first to the last base of the reference that is paired with a letter of the genome. */
  readonly range: Interval;
  /** The share of the reference at which the genome has A, C, G, T or a deletion. */
  readonly coverage: number;
  readonly isReverseComplement: boolean;
  readonly substitutions: readonly Mutation[];
  readonly deletions: readonly Interval[];
  readonly insertions: readonly Insertion[];
  /** The runs of N. */
  readonly missing: readonly Interval[];
  /** The runs of one other IUPAC code. */
  readonly ambiguous: readonly (Interval & { readonly letter: string })[];
}

/** A CDS's translation along the reference's. */
export interface Peptide {
  readonly cds: string;
  /** Without insertions. X is an unknown amino acid, and `*` a stop. */
  readonly sequence: string;
  /** The codons within the aligned range. */
  readonly covered: readonly Interval[];
}

/** A genome's peptides, and how they differ from the reference's. */
export interface GenomeTranslation {
  /** In the annotation's order. */
  readonly peptides: readonly Peptide[];
  /** For each of those, the share of its codons that are known. */
  readonly coverage: readonly InCds<{ readonly share: number }>[];
  /** The CDSs that the genome has no base of. */
  readonly failed: readonly string[];
  readonly substitutions: readonly InCds<Mutation>[];
  readonly deletions: readonly InCds<Mutation>[];
  readonly insertions: readonly InCds<Insertion>[];
  readonly frameshifts: readonly InCds<Interval>[];
  /** The runs of X. */
  readonly unknown: readonly InCds<Interval>[];
}

/** How a genome differs from a node of the tree. Substitutions include reversions to the reference. */
export interface ChangesFromNode {
  readonly node: string;
  readonly substitutions: readonly Mutation[];
  readonly deletions: readonly Interval[];
  readonly aaSubstitutions: readonly InCds<Mutation>[];
  readonly aaDeletions: readonly InCds<Mutation>[];
}

/** Private substitutions by kind. The dataset labels those that are typical of some clade. */
export interface PrivateSubstitutions<Change extends Mutation = Mutation> {
  readonly reversions: readonly Change[];
  readonly labeled: readonly (Change & { readonly labels: readonly string[] })[];
  readonly unlabeled: readonly Change[];
}

/** A node's `clade`, and each other kind of name that it has, such as `Nextclade_pango`. */
export type NodeNames = Readonly<Record<string, string>>;

/** Where a genome belongs on the dataset's tree. */
export interface GenomePlacement {
  /** The names of the nearest node. */
  readonly names: NodeNames;
  /** The number of bases at which the genome differs from that node, among those that are compared. */
  readonly distance: number;
  /** The place of that node in the tree, in preorder. */
  readonly nodeIndex: number;
  /** For each kind of name, those of all the nodes at that distance. More than one means that the data cannot decide. */
  readonly equallyNear: Readonly<Record<string, readonly string[]>>;
  /** The most recent ancestor of all those nodes. */
  readonly commonAncestor: { readonly node: string; readonly names: NodeNames };
  /** The private mutations: the changes from the nearest node. */
  readonly fromNearest: ChangesFromNode;
  readonly privateSubstitutions: PrivateSubstitutions;
  readonly privateAaSubstitutions: PrivateSubstitutions<InCds<Mutation>>;
  /** The changes from the founder of the clade, and of each other kind of name. */
  readonly fromFounders: Readonly<Record<string, ChangesFromNode>>;
  /** The changes from the nodes that the dataset picks out, such as vaccine strains. */
  readonly fromRelatives: Readonly<Record<string, ChangesFromNode>>;
}

/** A score under 30 is good, and one of 100 or more is bad. */
export interface Verdict {
  readonly score: number;
  readonly status: "good" | "mediocre" | "bad";
}

type Counted = Verdict & { readonly total: number; readonly threshold: number };
/** What a rule found, apart from what the dataset says is usual. */
type Found<Thing> = Verdict & { readonly found: readonly Thing[]; readonly ignored: readonly Thing[] };

/** The overall verdict, and that of each rule that the dataset turns on. */
export interface GenomeQuality extends Verdict {
  readonly missingData?: Counted;
  readonly mixedSites?: Counted;
  readonly privateMutations?: Verdict & { readonly total: number; readonly excess: number; readonly cutoff: number };
  readonly snpClusters?: Verdict & { readonly clusters: readonly (Interval & { readonly count: number })[] };
  readonly frameshifts?: Found<InCds<Interval>>;
  readonly stopCodons?: Found<InCds<{ readonly position: number }>>;
}

/** Which dataset, and which version of it, a result is from. */
export interface DatasetId {
  readonly name: string;
  readonly tag: string | null;
}

/** All that is known of a genome that could be aligned. */
export interface AnalyzedGenome {
  readonly status: "analyzed";
  /** Its place in the input, from 0. */
  readonly index: number;
  readonly name: string;
  readonly dataset: DatasetId;
  readonly alignment: GenomeAlignment;
  readonly translation: GenomeTranslation;
  /** Null if the dataset has no tree. */
  readonly placement: GenomePlacement | null;
  readonly quality: GenomeQuality;
  /** Null where the dataset gives no value for the genome's clade. */
  readonly phenotypes: Readonly<Record<string, number | null>>;
  readonly motifs: Readonly<Record<string, readonly InCds<Insertion>[]>>;
  readonly warnings: readonly string[];
}

/** A sequence that could not be aligned, and why. */
export interface FailedGenome extends Pick<AnalyzedGenome, "index" | "name"> {
  readonly status: "failed";
  /** Null if none of several fits. */
  readonly dataset: DatasetId | null;
  /** `option` is the dataset's option that the message advises, if any. */
  readonly error: { readonly code: string; readonly message: string; readonly option?: string };
}

/** What became of one sequence of the input. */
export type GenomeResult = AnalyzedGenome | FailedGenome;
