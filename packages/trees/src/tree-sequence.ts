// `TreeSequence` and `Tree` name each other, so they share this file. Both only hand their work to the modules below.
import { isHaplokitError, type TaskOptions } from "@haplokit/core";
import type { Input, Sink } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import {
  type DumpOptions,
  type EditOptions,
  type LoadOptions,
  type NodeId,
  type SimplifyOptions,
  TableCollection,
} from "@haplokit/tables";
import { samplesWhere } from "./conditions.ts";
import { type EdgeDiff, type EdgeDiffOptions, edgeDiffs } from "./edge-cursor.ts";
import { type FastaOptions, fasta } from "./export/fasta.ts";
import { type NewickFileOptions, type NewickOptions, NewickWriter, newickLines } from "./export/newick.ts";
import { type NexusOptions, nexus } from "./export/nexus.ts";
import { joinText, writePieces } from "./export/output.ts";
import { type VcfOptions, vcf } from "./export/vcf.ts";
import { type AlignmentOptions, alignments } from "./genotypes/alignments.ts";
import type { SiteVariant } from "./genotypes/decoder.ts";
import { type HaplotypeOptions, Haplotypes } from "./genotypes/haplotypes.ts";
import { type VariantOptions, variants } from "./genotypes/variants.ts";
import { checkOptions } from "./option-keys.ts";
import { summarise, type TreeSequenceSummary } from "./summary.ts";
import { b1Index, b2Index, collessIndex, sackinIndex } from "./tree/balance.ts";
import { kcDistance, meanKcDistance, rfDistance } from "./tree/distance.ts";
import { type MappedMutations, mapMutations } from "./tree/parsimony.ts";
import { TreeBase, type TreeOptions } from "./tree/tree-base.ts";
import { TreeSequenceBase } from "./tree-sequence-base.ts";

/** Tables that nothing else holds, so that the constructor need not copy them. */
const adopted = new WeakSet<TableCollection>();

/** A genealogy along a genome: tables that have been checked and can no longer change. */
export class TreeSequence extends TreeSequenceBase {
  /** Copies the tables, which must be sorted, and throws unless they are valid. */
  constructor(source: TableCollection) {
    const isAdopted = adopted.delete(source);
    const tables = isAdopted ? source : source.copy();
    // The caller may have written to columns since building an index.
    if (!isAdopted || !tables.indexes) tables.buildIndex();
    super(tables);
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
    checkOptions("TreeSequence.simplify", options);
    return this.edit((tables) => tables.simplify(samples, options));
  }

  summary(): TreeSequenceSummary {
    return summarise(this);
  }

  /**
   * The ids of the samples that meet every condition, ascending. A condition is a comparison, as in
   * `population.name!=YRI` or `individual.age>=30`, or JMESPath. Several `=` on one field allow any of their values.
   * A condition that names a field which no sample has, or that is not true or false, is refused.
   */
  async samplesWhere(conditions: string | readonly string[], options: TaskOptions = {}): Promise<Int32Array> {
    return samplesWhere(this, conditions, checkOptions("TreeSequence.samplesWhere", options));
  }

  /** Yields one `Tree` that moves along the sequence. To keep it as it is somewhere, `copy` it. */
  *trees(options: TreeOptions & { reversed?: boolean } = {}): Generator<Tree, void> {
    checkOptions("TreeSequence.trees", options);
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
    checkOptions("TreeSequence.edgeDiffs", options);
    return edgeDiffs(this, options);
  }

  /** The Kendall-Colijn distance between the two sequences' trees, averaged along the genome. */
  kcDistance(other: TreeSequence, options: { lambda?: number } = {}): number {
    const { lambda = 0 } = checkOptions("TreeSequence.kcDistance", options);
    return meanKcDistance(this.first(), other.first(), lambda);
  }

  /** Each site's alleles and genotypes. */
  variants(options: VariantOptions = {}): Generator<SiteVariant, void> {
    checkOptions("TreeSequence.variants", options);
    return variants(this, options);
  }

  /** For each sample, its allele at each site. Alleles must be single letters. */
  *haplotypes(options: HaplotypeOptions = {}): Generator<string, void> {
    checkOptions("TreeSequence.haplotypes", options);
    for (const letters of new Haplotypes(this, options)) yield joinText([letters]);
  }

  /** For each sample, its base at each position. Coordinates must be whole numbers. */
  *alignments(options: AlignmentOptions = {}): Generator<string, void> {
    checkOptions("TreeSequence.alignments", options);
    for (const { pieces } of alignments(this, options)) yield joinText(pieces);
  }

  /** A tree a line. Like the other writers, it checks all that it can before it writes, and holds little in memory. */
  async writeNewick(sink: Sink, options: NewickFileOptions = {}): Promise<void> {
    checkOptions("TreeSequence.writeNewick", options);
    return writePieces(sink, newickLines(this, options), options);
  }

  async writeNexus(sink: Sink, options: NexusOptions = {}): Promise<void> {
    checkOptions("TreeSequence.writeNexus", options);
    return writePieces(sink, nexus(this, options), options);
  }

  async writeVcf(sink: Sink, options: VcfOptions = {}): Promise<void> {
    checkOptions("TreeSequence.writeVcf", options);
    return writePieces(sink, vcf(this, options), options);
  }

  async writeFasta(sink: Sink, options: FastaOptions = {}): Promise<void> {
    checkOptions("TreeSequence.writeFasta", options);
    return writePieces(sink, fasta(this, options), options);
  }

  asNexus(options: NexusOptions = {}): string {
    checkOptions("TreeSequence.asNexus", options);
    return joinText(nexus(this, options));
  }

  asVcf(options: VcfOptions = {}): string {
    checkOptions("TreeSequence.asVcf", options);
    return joinText(vcf(this, options));
  }

  asFasta(options: FastaOptions = {}): string {
    checkOptions("TreeSequence.asFasta", options);
    return joinText(fasta(this, options));
  }
}

/**
 * One tree of a tree sequence, which moves along it. A new one is on no tree: its index is -1 and it has no edges.
 *
 * The arrays have an entry for each node and one for the virtual root, with -1 for none. They change as the tree
 * moves, and are only for reading. As in tskit, the order of a node's children depends on how the tree was reached.
 */
export class Tree extends TreeBase<TreeSequence> {
  /** A tree at the same place that moves on its own. */
  copy(): Tree {
    return this.copyAs(Tree);
  }

  /** The sum of the leaves' depths. */
  sackinIndex(): number {
    return sackinIndex(this);
  }

  /** In a binary tree, the sum of the differences between each node's two counts of leaves. */
  collessIndex(): number {
    return collessIndex(this);
  }

  /** Over inner nodes but roots, the sum of 1 over the longest path down to a leaf. */
  b1Index(): number {
    return b1Index(this);
  }

  /** The entropy of the leaf at which a random walk down from the root ends. */
  b2Index(options: { base?: number } = {}): number {
    const { base = 10 } = checkOptions("Tree.b2Index", options);
    return b2Index(this, base);
  }

  /** The Kendall-Colijn distance. `lambda` goes from topology alone, at 0, to branch lengths alone, at 1. */
  kcDistance(other: Tree, options: { lambda?: number } = {}): number {
    const { lambda = 0 } = checkOptions("Tree.kcDistance", options);
    return kcDistance(this, other, lambda);
  }

  /** The Robinson-Foulds distance: how many clades of samples are in just one of the two trees. */
  rfDistance(other: Tree): number {
    return rfDistance(this, other);
  }

  /** The fewest mutations that give the samples these genotypes, of which any may be missing. */
  mapMutations(
    genotypes: ArrayLike<number>,
    alleles: readonly (string | null)[],
    options: { ancestralState?: string | number } = {},
  ): MappedMutations {
    const { ancestralState } = checkOptions("Tree.mapMutations", options);
    return mapMutations(this, genotypes, alleles, ancestralState);
  }

  /** A tree that has several roots needs to be told which `root`. */
  asNewick(options: NewickOptions & { root?: NodeId } = {}): string {
    checkOptions("Tree.asNewick", options);
    const root = options.root ?? this.root;
    this.treeSequence.tables.nodes.checkId(root);
    return joinText(new NewickWriter(this, options).pieces(root));
  }
}
