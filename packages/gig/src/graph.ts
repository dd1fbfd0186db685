// `GraphTables` and `Graph` name each other, so they share this file. Both only hand their work to the modules below.
import { createProvenance, isHaplokitError } from "@haplokit/core";
import type { Input, Sink } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import {
  type EditOptions,
  IndividualTable,
  type LoadOptions,
  type NodeId,
  NodeTable,
  PopulationTable,
  ProvenanceTable,
  type TableCollection,
} from "@haplokit/tables";
import { encodeKastore, readKastore, writeKastore } from "@haplokit/tables/internal/kastore";
import { MetadataHolder } from "@haplokit/tables/internal/metadata";
import { decapitate, removeUnusedNodes } from "./edits/remove-nodes.ts";
import { sampleResolve } from "./edits/sample-resolve.ts";
import { type GraphSimplifyOptions, simplify } from "./edits/simplify.ts";
import { sortIedges } from "./edits/sort.ts";
import { explainFormat, readStore, storeOf, TABLE_NAMES } from "./file-format.ts";
import { GraphBase } from "./graph-base.ts";
import { IedgeTable } from "./iedge-table.ts";
import { checkOptions } from "./option-keys.ts";
import { type GraphSummary, summarise } from "./summary.ts";
import { copySharedParts } from "./tables.ts";
import {
  type FromTreeSequenceOptions,
  readTreeSequence,
  type ToTreeSequenceOptions,
  toTreeSequence,
} from "./tree-sequences.ts";

/** The tables of a genetic inheritance graph. They need not be valid, and the edits here change them in place. */
export class GraphTables extends MetadataHolder {
  readonly nodes = new NodeTable();
  readonly iedges = new IedgeTable();
  readonly individuals = new IndividualTable();
  readonly populations = new PopulationTable();
  readonly provenances = new ProvenanceTable();
  timeUnits = "unknown";

  /** Reads a .gig file, compressed or not. */
  static async load(input: Input, options: LoadOptions = {}): Promise<GraphTables> {
    checkOptions("GraphTables.load", options);
    const store = await readKastore(input, options).catch(explainFormat);
    const tables = new GraphTables();
    try {
      readStore(store, tables);
    } catch (error) {
      throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
    }
    return tables;
  }

  /** One iedge for each edge of a `TreeSequence` or its tables, sorted. */
  static fromTreeSequence(
    source: TableCollection | { readonly tables: TableCollection },
    options: FromTreeSequenceOptions = {},
  ): GraphTables {
    checkOptions("GraphTables.fromTreeSequence", options);
    const tables = new GraphTables();
    readTreeSequence("tables" in source ? source.tables : source, tables, options);
    return tables;
  }

  /** Checks the tables, and gives an immutable graph of a copy of them, with the `edge` column filled. */
  graph(): Graph {
    return new Graph(this.copy());
  }

  /** Writes a .gig file. */
  dump(sink: Sink): Promise<void> {
    return writeKastore(sink, storeOf(this));
  }

  /** A .gig file. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return encodeKastore(storeOf(this));
  }

  copy(): GraphTables {
    const copy = new GraphTables();
    copySharedParts(this, copy);
    return Object.assign(copy, { iedges: this.iedges.copy() });
  }

  equals(other: GraphTables, options: { ignoreProvenance?: boolean } = {}): boolean {
    const { ignoreProvenance = false } = checkOptions("GraphTables.equals", options);
    const names = TABLE_NAMES.filter((name) => name !== "provenances" || !ignoreProvenance);
    return (
      this.timeUnits === other.timeUnits &&
      this.hasMetadataOf(other) &&
      names.every((name) => this[name].equals(other[name] as never))
    );
  }

  /** @internal */
  override freeze(): void {
    super.freeze();
    for (const name of TABLE_NAMES) this[name].freeze();
    Object.freeze(this);
  }

  /** Orders the iedges by their child's time, oldest first, and then by child, chromosome and left end. */
  sort(): void {
    this.checkWritable();
    sortIedges(this);
  }

  /** Cuts each iedge down to the stretches that reach a sample. Nodes stay, and iedges are never joined. */
  sampleResolve(options: EditOptions = {}): void {
    checkOptions("GraphTables.sampleResolve", options);
    this.#edit(() => sampleResolve(this), "sample_resolve", options);
  }

  /** Keeps the nodes that are younger than `time`, and the iedges among them. Returns each old node's new id, or -1. */
  decapitate(time: number, options: EditOptions = {}): Int32Array {
    checkOptions("GraphTables.decapitate", options);
    return this.#edit(() => decapitate(this, time), "decapitate", { ...options, time });
  }

  /** Removes the nodes that are neither samples nor in an iedge. Returns each old node's new id, or -1. */
  removeUnusedNodes(options: EditOptions = {}): Int32Array {
    checkOptions("GraphTables.removeUnusedNodes", options);
    return this.#edit(() => removeUnusedNodes(this), "remove_unused_nodes", options);
  }

  /**
   * Keeps `samples`, which become nodes 0, 1 and so on, and the stretches of ancestors in which their lineages meet.
   * Every node keeps its own coordinates. Returns each old node's new id, or -1.
   */
  simplify(samples?: ArrayLike<NodeId>, options: GraphSimplifyOptions & EditOptions = {}): Int32Array {
    checkOptions("GraphTables.simplify", options);
    return this.#edit(() => simplify(this, samples, options), "simplify", options);
  }

  #edit<Result>(change: () => Result, command: string, options: EditOptions & { time?: number }): Result {
    const { recordProvenance = true, ...parameters } = options;
    this.checkWritable();
    const result = change();
    if (recordProvenance) this.provenances.addRow({ record: createProvenance(command, parameters) });
    return result;
  }
}

/** A valid, immutable genetic inheritance graph, from `tables.graph()`. Do not write to its columns. */
export class Graph extends GraphBase {
  /** Frozen. `writeTablesFile` gives a copy to change. */
  readonly tables: GraphTables;

  /** @internal Takes over `tables`. */
  constructor(tables: GraphTables) {
    super(tables);
    tables.freeze();
    this.tables = tables;
    Object.freeze(this);
  }

  summary(): GraphSummary {
    return summarise(this.tables);
  }

  /** A new graph, as {@link GraphTables.sampleResolve} makes it. */
  sampleResolve(options?: EditOptions): Graph {
    checkOptions("Graph.sampleResolve", options);
    return this.#edited((tables) => tables.sampleResolve(options));
  }

  /** A new graph, as {@link GraphTables.decapitate} makes it. */
  decapitate(time: number, options?: EditOptions): Graph {
    checkOptions("Graph.decapitate", options);
    return this.#edited((tables) => tables.decapitate(time, options));
  }

  /** A new graph, as {@link GraphTables.removeUnusedNodes} makes it. */
  removeUnusedNodes(options?: EditOptions): Graph {
    checkOptions("Graph.removeUnusedNodes", options);
    return this.#edited((tables) => tables.removeUnusedNodes(options));
  }

  /** A new graph, as {@link GraphTables.simplify} makes it. */
  simplify(samples?: ArrayLike<NodeId>, options?: GraphSimplifyOptions & EditOptions): Graph {
    checkOptions("Graph.simplify", options);
    return this.#edited((tables) => tables.simplify(samples, options));
  }

  /** The sorted, indexed tables of a tree sequence. Refused if an iedge moves anything or there are two chromosomes. */
  toTreeSequence(options: ToTreeSequenceOptions = {}): TableCollection {
    checkOptions("Graph.toTreeSequence", options);
    return toTreeSequence(this.tables, options);
  }

  dumpTables(): GraphTables {
    return this.tables.copy();
  }

  /** Writes a .gig file. */
  dump(sink: Sink): Promise<void> {
    return this.tables.dump(sink);
  }

  #edited(edit: (tables: GraphTables) => unknown): Graph {
    const tables = this.dumpTables();
    edit(tables);
    return new Graph(tables);
  }
}

/** Reads a .gig file, compressed or not, and checks it. */
export async function readGraph(input: Input, options: LoadOptions = {}): Promise<Graph> {
  const tables = await GraphTables.load(input, options);
  try {
    return tables.graph();
  } catch (error) {
    throw isHaplokitError(error) ? error.at({ file: options.name ?? inputName(input) }) : error;
  }
}

/** Writes a .gig file. */
export function writeGraph(graph: Graph | GraphTables, sink: Sink): Promise<void> {
  return graph.dump(sink);
}
