import type { EdgeIndexes, TableCollection } from "@haplokit/tables";
import type { TreeLayout } from "@haplokit/tables/internal/rows";
import { checkOptions } from "./option-keys.ts";
import { type SampleSelection, selectSamples } from "./samples.ts";

/** The data of a `TreeSequence`, which is all that the algorithms on it need. */
export abstract class TreeSequenceBase {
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

  /** Checks and freezes `tables`, which must have their indexes. */
  protected constructor(tables: TableCollection) {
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
    checkOptions("TreeSequenceBase.samples", selection);
    return selectSamples(this.tables, this.#samples, selection);
  }
}

/** Unknown times, which are NaN, pass. */
function allWhole(...columns: Float64Array[]): boolean {
  for (const column of columns) {
    for (let i = 0; i < column.length; i++) if (Math.floor(column[i]) < column[i]) return false;
  }
  return true;
}

/** For rows sorted by site, where each site's start, and then their count. */
function offsetsBySite(site: Int32Array, numSites: number): Int32Array {
  const offsets = new Int32Array(numSites + 1);
  for (let row = 0; row < site.length; row++) offsets[site[row] + 1]++;
  for (let i = 0; i < numSites; i++) offsets[i + 1] += offsets[i];
  return offsets;
}
