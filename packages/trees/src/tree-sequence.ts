import { isHaplokitError } from "@haplokit/core";
import type { Input, Sink } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal";
import {
  type DumpOptions,
  type EdgeIndexes,
  type EditOptions,
  type LoadOptions,
  type NodeId,
  type SimplifyOptions,
  TableCollection,
} from "@haplokit/tables";
import type { TreeLayout } from "@haplokit/tables/internal";
import { type EdgeDiff, type EdgeDiffOptions, edgeDiffs } from "./edge-cursor.ts";
import { type FastaOptions, fasta } from "./export/fasta.ts";
import { type NewickFileOptions, newickLines } from "./export/newick.ts";
import { type NexusOptions, nexus } from "./export/nexus.ts";
import { joinText, writePieces } from "./export/output.ts";
import { type VcfOptions, vcf } from "./export/vcf.ts";
import { type AlignmentOptions, alignments } from "./genotypes/alignments.ts";
import type { SiteVariant } from "./genotypes/decoder.ts";
import { type HaplotypeOptions, Haplotypes } from "./genotypes/haplotypes.ts";
import { type VariantOptions, variants } from "./genotypes/variants.ts";
import { type SampleSelection, selectSamples } from "./samples.ts";
import { allWhole, offsetsBySite, summarise, type TreeSequenceSummary } from "./summary.ts";
import { meanKcDistance } from "./tree/distance.ts";
import { Tree, type TreeOptions } from "./tree/tree.ts";

/** Tables that nothing else holds, so that the constructor need not copy them. */
const adopted = new WeakSet<TableCollection>();

/** A genealogy along a genome: tables that have been checked and can no longer change. */
export class TreeSequence {
  /** Their methods refuse changes. Their typed arrays cannot, and must only be read. */
  readonly tables: TableCollection;
  readonly indexes: EdgeIndexes;
  /** @internal */
  readonly layout: TreeLayout;
  /** Tree `i` covers `[breakpoints[i], breakpoints[i + 1])`. */
  readonly breakpoints: Float64Array;
  readonly sequenceLength: number;
  readonly numSamples: number;
  readonly numTrees: number;
  readonly numNodes: number;
  readonly numEdges: number;
  readonly numSites: number;
  readonly numMutations: number;
  readonly numIndividuals: number;
  readonly numPopulations: number;
  readonly #samples: Int32Array;
  #siteMutationOffsets?: Int32Array;
  #discreteGenome?: boolean;
  #discreteTime?: boolean;

  /** Copies the tables, which must be sorted, and throws unless they are valid. */
  constructor(source: TableCollection) {
    const isAdopted = adopted.delete(source);
    const tables = isAdopted ? source : source.copy();
    // The caller may have written to columns since building an index.
    if (!isAdopted || !tables.indexes) tables.buildIndex();
    this.layout = tables.treeLayout();
    this.breakpoints = this.layout.breakpoints;
    tables.freeze();
    this.tables = tables;
    this.indexes = tables.indexes as EdgeIndexes;
    this.#samples = tables.nodes.samples();
    this.sequenceLength = tables.sequenceLength;
    this.numSamples = this.#samples.length;
    this.numTrees = this.breakpoints.length - 1;
    this.numNodes = tables.nodes.numRows;
    this.numEdges = tables.edges.numRows;
    this.numSites = tables.sites.numRows;
    this.numMutations = tables.mutations.numRows;
    this.numIndividuals = tables.individuals.numRows;
    this.numPopulations = tables.populations.numRows;
    Object.freeze(this);
  }

  /** @internal */
  static adopt(tables: TableCollection): TreeSequence {
    adopted.add(tables);
    return new TreeSequence(tables);
  }

  /** Reads a .trees or .tsz file, told apart by content. */
  static async load(input: Input, options: LoadOptions = {}): Promise<TreeSequence> {
    const tables = await TableCollection.load(input, options);
    try {
      return TreeSequence.adopt(tables);
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
    }
  }

  /** Takes over the bytes of a .trees file without copying them. They must not change afterwards. */
  static fromBytes(bytes: Uint8Array): TreeSequence {
    return TreeSequence.adopt(TableCollection.fromBytes(bytes));
  }

  /** Writes a .trees or .tsz file. */
  dump(sink: Sink, options: DumpOptions = {}): Promise<void> {
    return this.tables.dump(sink, options);
  }

  /** A copy of the tables that can be changed. */
  dumpTables(): TableCollection {
    return this.tables.copy();
  }

  /** A new tree sequence, from a copy of the tables after `change`: `ts.edit((tables) => tables.trim())`. */
  edit(change: (tables: TableCollection) => unknown): TreeSequence {
    const tables = this.dumpTables();
    tables.dropIndex();
    change(tables);
    return TreeSequence.adopt(tables);
  }

  /** The history of just `samples`. For the map from old nodes to new, simplify the tables. */
  simplify(samples?: ArrayLike<NodeId>, options: SimplifyOptions & EditOptions = {}): TreeSequence {
    return this.edit((tables) => tables.simplify(samples, options));
  }

  summary(): TreeSequenceSummary {
    return summarise(this);
  }

  /** Whether every position is a whole number. */
  get discreteGenome(): boolean {
    const { sites, migrations } = this.tables;
    this.#discreteGenome ??= allWhole(this.breakpoints, sites.position, migrations.left, migrations.right);
    return this.#discreteGenome;
  }

  /** Whether every known time is a whole number. */
  get discreteTime(): boolean {
    const { nodes, mutations, migrations } = this.tables;
    this.#discreteTime ??= allWhole(nodes.time, mutations.time, migrations.time);
    return this.#discreteTime;
  }

  /** Site `s` has the mutations from `siteMutationOffsets[s]` up to `siteMutationOffsets[s + 1]`. */
  get siteMutationOffsets(): Int32Array {
    this.#siteMutationOffsets ??= offsetsBySite(this.tables.mutations.site, this.numSites);
    return this.#siteMutationOffsets;
  }

  /** The ids of the sample nodes, ascending: all, or as in `ts.samples({ population: { name: "YRI" } })`. */
  samples(selection: SampleSelection = {}): Int32Array {
    return selectSamples(this, this.#samples, selection);
  }

  /** Yields one `Tree` that moves along the sequence. To keep it as it is somewhere, `copy` it. */
  *trees(options: TreeOptions & { reversed?: boolean } = {}): Generator<Tree, void> {
    const tree = new Tree(this, options);
    while (options.reversed ? tree.prev() : tree.next()) yield tree;
  }

  first(options?: TreeOptions): Tree {
    return this.atIndex(0, options);
  }

  last(options?: TreeOptions): Tree {
    return this.atIndex(-1, options);
  }

  /** A new tree at `position`. */
  at(position: number, options?: TreeOptions): Tree {
    const tree = new Tree(this, options);
    tree.seek(position);
    return tree;
  }

  atIndex(index: number, options?: TreeOptions): Tree {
    const tree = new Tree(this, options);
    tree.seekIndex(index);
    return tree;
  }

  /** For each tree, the edges that leave and enter on the way to it. */
  edgeDiffs(options: EdgeDiffOptions = {}): Generator<EdgeDiff, void> {
    return edgeDiffs(this, options);
  }

  /** The Kendall-Colijn distance between the two sequences' trees, averaged along the genome. */
  kcDistance(other: TreeSequence, { lambda = 0 } = {}): number {
    return meanKcDistance(this, other, lambda);
  }

  /** Each site's alleles and genotypes. */
  variants(options: VariantOptions = {}): Generator<SiteVariant, void> {
    return variants(this, options);
  }

  /** For each sample, its allele at each site. Alleles must be single letters. */
  *haplotypes(options: HaplotypeOptions = {}): Generator<string, void> {
    for (const letters of new Haplotypes(this, options)) yield joinText([letters]);
  }

  /** For each sample, its base at each position. Coordinates must be whole numbers. */
  *alignments(options: AlignmentOptions = {}): Generator<string, void> {
    for (const { pieces } of alignments(this, options)) yield joinText(pieces);
  }

  /** A tree a line. Like the other writers, it checks all that it can before it writes, and holds little in memory. */
  writeNewick(sink: Sink, options: NewickFileOptions = {}): Promise<void> {
    return writePieces(sink, newickLines(this, options), options);
  }

  writeNexus(sink: Sink, options: NexusOptions = {}): Promise<void> {
    return writePieces(sink, nexus(this, options), options);
  }

  writeVcf(sink: Sink, options: VcfOptions = {}): Promise<void> {
    return writePieces(sink, vcf(this, options), options);
  }

  writeFasta(sink: Sink, options: FastaOptions = {}): Promise<void> {
    return writePieces(sink, fasta(this, options), options);
  }

  asNexus(options: NexusOptions = {}): string {
    return joinText(nexus(this, options));
  }

  asVcf(options: VcfOptions = {}): string {
    return joinText(vcf(this, options));
  }

  asFasta(options: FastaOptions = {}): string {
    return joinText(fasta(this, options));
  }
}
