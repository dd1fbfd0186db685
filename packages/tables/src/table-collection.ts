import { createProvenance, HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import type { Input, Sink } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import { type IbdOptions, type IbdResult, ibdSegments } from "./descent/ibd-segments.ts";
import { linkAncestors } from "./descent/link-ancestors.ts";
import { indexEdges } from "./edge-indexes.ts";
import { deleteIntervals, type IntervalOptions, type Intervals, keepIntervals, trim } from "./edits/intervals.ts";
import { computeMutationParents, computeMutationTimes, deduplicateSites, deleteSites } from "./edits/mutations.ts";
import { type SimplifyOptions, simplify } from "./edits/simplify/simplify.ts";
import { type SortBookmark, sort } from "./edits/sort.ts";
import { sortIndividuals } from "./edits/sort-individuals.ts";
import { canonicalise, type SubsetOptions, subset } from "./edits/subset.ts";
import { deleteOlder, type SplitOptions, splitEdges } from "./edits/time-slices.ts";
import { type UnionOptions, union } from "./edits/union.ts";
import { decodeKastore, encodeKastore, writeKastore } from "./files/kastore.ts";
import type { LoadOptions } from "./files/load-options.ts";
import { type LoadTextOptions, loadText, type TextTables } from "./files/load-text.ts";
import { readTreesStore } from "./files/read-file.ts";
import { type DumpTextOptions, textLines } from "./files/text-tables.ts";
import { checkFormat, readStore, storeOf } from "./files/trees-format.ts";
import { checkIntegrity, checkTrees, type IntegrityCheck } from "./integrity/check-integrity.ts";
import type { TreeLayout } from "./integrity/sweep-trees.ts";
import { MetadataHolder } from "./metadata/holder.ts";
import { checkOptions } from "./option-keys.ts";
import { ReferenceSequence } from "./reference-sequence.ts";
import { EdgeTable } from "./rows/edges.ts";
import type { NodeId, SiteId } from "./rows/ids.ts";
import { IndividualTable } from "./rows/individuals.ts";
import { MigrationTable } from "./rows/migrations.ts";
import { MutationTable } from "./rows/mutations.ts";
import { NodeTable } from "./rows/nodes.ts";
import { PopulationTable } from "./rows/populations.ts";
import { ProvenanceTable } from "./rows/provenances.ts";
import { SiteTable } from "./rows/sites.ts";
import { type EdgeIndexes, TABLE_NAMES, type TableName } from "./tables.ts";

export interface EditOptions {
  /** Whether to add a row to the provenances. True by default. */
  recordProvenance?: boolean;
}

export interface DumpOptions extends TaskOptions {
  /** `trees` by default. `tsz` is tszip's compressed format. */
  format?: "trees" | "tsz";
}

export interface EqualityOptions {
  /** All metadata and schemas. */
  ignoreMetadata?: boolean;
  /** The top-level metadata and schema. */
  ignoreTsMetadata?: boolean;
  ignoreProvenance?: boolean;
  ignoreTimestamps?: boolean;
  ignoreReferenceSequence?: boolean;
}

/** The eight tables of a tree sequence. They need not be valid, and the edits here change them in place. */
export class TableCollection extends MetadataHolder {
  readonly individuals = new IndividualTable();
  readonly nodes = new NodeTable();
  readonly edges = new EdgeTable();
  readonly migrations = new MigrationTable();
  readonly sites = new SiteTable();
  readonly mutations = new MutationTable();
  readonly populations = new PopulationTable();
  readonly provenances = new ProvenanceTable();
  readonly referenceSequence = new ReferenceSequence();
  sequenceLength: number;
  timeUnits = "unknown";
  #indexed?: { indexes: EdgeIndexes; revision: number };

  constructor(sequenceLength = 0) {
    super();
    this.sequenceLength = sequenceLength;
  }

  /** Reads a .trees or .tsz file, told apart by content. The columns of a .trees file are views of the bytes read. */
  static async load(input: Input, options: LoadOptions = {}): Promise<TableCollection> {
    checkOptions("TableCollection.load", options);
    const store = await readTreesStore(input, options);
    const tables = new TableCollection();
    try {
      readStore(store, tables);
      // A .tsz file, which has no format name, is always a tree sequence, but early ones left out the indexes.
      if (!store.has("format/name") && !tables.indexes) tables.buildIndex();
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
    }
    return tables;
  }

  /** Takes over the bytes of a .trees file: the columns are views of them, so a change to either shows in both. */
  static fromBytes(bytes: Uint8Array): TableCollection {
    const store = decodeKastore(bytes);
    checkFormat(store);
    const tables = new TableCollection();
    readStore(store, tables);
    return tables;
  }

  /** Reads tskit's text tables, and sorts them. */
  static async loadText(texts: TextTables, options: LoadTextOptions = {}): Promise<TableCollection> {
    checkOptions("TableCollection.loadText", options);
    checkOptions("TableCollection.loadText texts", texts);
    const tables = new TableCollection();
    await loadText(tables, texts, options);
    tables.sort();
    return tables;
  }

  /** Writes a .trees or .tsz file. For tskit to open it as a tree sequence, call `buildIndex` first. */
  async dump(sink: Sink, options: DumpOptions = {}): Promise<void> {
    const { format = "trees", ...task } = checkOptions("TableCollection.dump", options);
    if (format === "trees") return writeKastore(sink, storeOf(this));
    if (format !== "tsz") throw invalidOption(`the format must be trees or tsz, not ${quote(String(format))}`);
    checkIntegrity(this);
    const { writeTszip } = await import("./files/tszip/encode.ts");
    return writeTszip(sink, storeOf(this), task);
  }

  /** A .trees file. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return encodeKastore(storeOf(this));
  }

  /** The lines of one table in tskit's text format, each with its line feed. */
  dumpText(table: TableName, options: DumpTextOptions = {}): Iterable<string> {
    checkOptions("TableCollection.dumpText", options);
    return textLines(this, table, options);
  }

  copy(): TableCollection {
    const copy = new TableCollection(this.sequenceLength);
    copy.timeUnits = this.timeUnits;
    copy.copyMetadataFrom(this);
    copy.referenceSequence.copyFrom(this.referenceSequence);
    Object.assign(copy, Object.fromEntries(TABLE_NAMES.map((name) => [name, this[name].copy()])));
    // Indexes are replaced, never changed, so they can be shared.
    if (this.indexes) copy.adoptIndexes(this.indexes);
    return copy;
  }

  /** The indexes are not compared. */
  equals(other: TableCollection, options: EqualityOptions = {}): boolean {
    checkOptions("TableCollection.equals", options);
    const names = TABLE_NAMES.filter((name) => name !== "provenances" || !options.ignoreProvenance);
    return (
      this.sequenceLength === other.sequenceLength &&
      this.timeUnits === other.timeUnits &&
      (options.ignoreMetadata || options.ignoreTsMetadata || this.hasMetadataOf(other)) &&
      (options.ignoreReferenceSequence || this.referenceSequence.equals(other.referenceSequence, options)) &&
      names.every((name) => this[name].equals(other[name] as never, options))
    );
  }

  /** Removes every row but the provenances. Schemas and the top-level metadata stay. */
  clear(options: { clearProvenance?: boolean } = {}): void {
    const { clearProvenance = false } = checkOptions("TableCollection.clear", options);
    for (const name of TABLE_NAMES) if (name !== "provenances" || clearProvenance) this[name].clear();
  }

  /** @internal */
  override freeze(): void {
    super.freeze();
    for (const part of [...TABLE_NAMES, "referenceSequence"] as const) this[part].freeze();
    Object.freeze(this);
  }

  /** Throws on the first fault. Ids, coordinates and times are always checked, and then whatever else is named. */
  checkIntegrity(...checks: IntegrityCheck[]): void {
    checkIntegrity(this, ...checks);
  }

  /** Throws unless all metadata, in every table and at the top level, can be decoded and meets its schema. */
  checkMetadata(): void {
    for (const name of TABLE_NAMES) if (name !== "provenances") this[name].checkMetadata();
    for (const [place, holder] of Object.entries({ "top level": this, "reference sequence": this.referenceSequence })) {
      try {
        const schema = holder.metadataSchema;
        if (holder.metadataBytes.length > 0) schema?.encode(holder.metadata);
      } catch (error) {
        throw isHaplokitError(error) ? new HaplokitError(error.code, `${place}: ${error.reason}`, error) : error;
      }
    }
  }

  /** @internal Checks that the tables are a tree sequence, and says where its trees lie. */
  treeLayout(): TreeLayout {
    return checkTrees(this);
  }

  /** Undefined until they are built or loaded, and again once a method has changed the edges. */
  get indexes(): EdgeIndexes | undefined {
    return this.#indexed?.revision === this.edges.revision ? this.#indexed.indexes : undefined;
  }

  /** @internal */
  adoptIndexes(indexes: EdgeIndexes): void {
    this.#indexed = { indexes, revision: this.edges.revision };
  }

  buildIndex(): void {
    this.checkWritable();
    checkIntegrity(this, "edgeOrder");
    this.adoptIndexes(indexEdges(this));
  }

  dropIndex(): void {
    this.checkWritable();
    this.#indexed = undefined;
  }

  /** Puts edges, sites, mutations and migrations in the order that a tree sequence needs. */
  sort(bookmark: SortBookmark = {}): void {
    checkOptions("TableCollection.sort", bookmark);
    this.#edit(() => sort(this, bookmark));
  }

  /** Puts parents before their children. */
  sortIndividuals(): void {
    this.#edit(() => sortIndividuals(this));
  }

  /** Sorts so fully that tables with the same nodes and the same information become equal. */
  canonicalise(options: Pick<SubsetOptions, "removeUnreferenced"> = {}): void {
    checkOptions("TableCollection.canonicalise", options);
    this.#edit(() => canonicalise(this, options));
  }

  /** Keeps the first of the sorted sites at each position, and moves the others' mutations to it. */
  deduplicateSites(): void {
    this.#edit(() => deduplicateSites(this));
  }

  computeMutationParents(): void {
    this.#edit(() => computeMutationParents(this));
  }

  /** Spaces each site's mutations evenly along their branches. */
  computeMutationTimes(): void {
    this.#edit(() => computeMutationTimes(this));
  }

  /** Keeps only the history of `samples`, which become nodes 0, 1 and so on. Returns each old node's new id, or -1. */
  simplify(samples?: ArrayLike<NodeId>, options: SimplifyOptions & EditOptions = {}): Int32Array {
    checkOptions("TableCollection.simplify", options);
    return this.#edit(() => simplify(this, samples, options), "simplify", options);
  }

  /** Keeps these nodes, in this order, with the edges between them and the mutations on them. */
  subset(nodes: ArrayLike<NodeId>, options: SubsetOptions & EditOptions = {}): void {
    checkOptions("TableCollection.subset", options);
    this.#edit(() => subset(this, nodes, options), "subset", options);
  }

  /** Adds what is new in `other`. `nodeMapping` gives each of its nodes' id here, or -1 for a new one. */
  union(other: TableCollection, nodeMapping: ArrayLike<NodeId>, options: UnionOptions & EditOptions = {}): void {
    checkOptions("TableCollection.union", options);
    this.#edit(() => union(this, other, nodeMapping, options), "union", options);
  }

  /** Removes the edges and sites outside `intervals`. Coordinates stay as they are. */
  keepIntervals(intervals: Intervals, options: IntervalOptions & EditOptions = {}): void {
    checkOptions("TableCollection.keepIntervals", options);
    this.#edit(() => keepIntervals(this, intervals, options), "keep_intervals", options);
  }

  deleteIntervals(intervals: Intervals, options: IntervalOptions & EditOptions = {}): void {
    checkOptions("TableCollection.deleteIntervals", options);
    this.#edit(() => deleteIntervals(this, intervals, options), "delete_intervals", options);
  }

  deleteSites(siteIds: ArrayLike<SiteId>, options: EditOptions = {}): void {
    checkOptions("TableCollection.deleteSites", options);
    this.#edit(() => deleteSites(this, siteIds), "delete_sites", options);
  }

  /** Cuts off the ends of the sequence that have no edges, and moves coordinates to start at 0. */
  trim(options: EditOptions = {}): void {
    checkOptions("TableCollection.trim", options);
    this.#edit(() => trim(this), "trim", options);
  }

  /** Puts a new node at `time` on each edge that crosses it. */
  splitEdges(time: number, newNodes: SplitOptions = {}): void {
    checkOptions("TableCollection.splitEdges", newNodes);
    this.#edit(() => splitEdges(this, time, newNodes));
  }

  /** Removes the edges whose parent is older than `time`, and the mutations and migrations from that time back. */
  deleteOlder(time: number): void {
    this.#edit(() => deleteOlder(this, time));
  }

  /** Removes all history from `time` back, ending each branch that crosses it in a new node. */
  decapitate(time: number, newNodes: SplitOptions = {}): void {
    this.splitEdges(time, newNodes);
    this.deleteOlder(time);
  }

  /** Edges that say from which of `ancestors` (or `samples`) each of those most recently inherits each stretch. */
  linkAncestors(samples: ArrayLike<NodeId>, ancestors: ArrayLike<NodeId>): EdgeTable {
    return linkAncestors(this, samples, ancestors);
  }

  /** The stretches that pairs of nodes inherit from one ancestor along one pair of paths. */
  ibdSegments(options: IbdOptions = {}): IbdResult {
    checkOptions("TableCollection.ibdSegments", options);
    return ibdSegments(this, options);
  }

  #edit<Result>(change: () => Result, command?: string, { recordProvenance = true, ...parameters }: EditOptions = {}) {
    this.checkWritable();
    const result = change();
    if (command && recordProvenance) this.provenances.addRow({ record: createProvenance(command, parameters) });
    return result;
  }
}

/** Reads the tables of a .trees or .tsz file, which need not be a valid tree sequence. */
export function readTables(input: Input, options?: LoadOptions): Promise<TableCollection> {
  return TableCollection.load(input, options);
}

/** Writes a .trees or .tsz file. For tskit to open it as a tree sequence, call `buildIndex` first. */
export function writeTables(tables: TableCollection, sink: Sink, options?: DumpOptions): Promise<void> {
  return tables.dump(sink, options);
}
