import type { IndividualTable, NodeId, NodeTable } from "@haplokit/tables";
import { type Homologue, Homology } from "./ancestry/homology.ts";
import { findMrcaRegions, type MrcaOptions, type MrcaRegion } from "./ancestry/mrca-regions.ts";
import { checkTables } from "./check-tables.ts";
import { fillEdgeIds } from "./edge-ids.ts";
import { checkDirection, type Direction, Iedge } from "./iedge.ts";
import { IedgeIndex } from "./iedge-index.ts";
import type { IedgeId, IedgeTable } from "./iedge-table.ts";
import { byLocus, checkChromosome, checkedLocus, type GivenLocus, type Locus } from "./locus.ts";
import { checkOptions } from "./option-keys.ts";
import type { Tables } from "./tables.ts";

/** What a `Graph` can be asked. */
export abstract class GraphBase {
  readonly nodes: NodeTable;
  readonly iedges: IedgeTable;
  readonly individuals: IndividualTable;
  readonly #index: IedgeIndex;
  /** Callers ask for each of a node's chromosomes in turn. */
  #lastLengths?: { node: NodeId; lengths: Map<number, number> };
  #lastLift?: { key: string; homology: Homology };

  /** @internal */
  constructor(tables: Tables) {
    checkTables(tables);
    fillEdgeIds(tables.iedges.columns(), tables.nodes.numRows);
    this.nodes = tables.nodes;
    this.iedges = tables.iedges;
    this.individuals = tables.individuals;
    this.#index = new IedgeIndex(tables);
  }

  get numNodes(): number {
    return this.nodes.numRows;
  }

  get numIedges(): number {
    return this.iedges.numRows;
  }

  samples(): Int32Array {
    return this.nodes.samples();
  }

  iedge(id: IedgeId): Iedge {
    return new Iedge(this.iedges, id);
  }

  /** The ids of the iedges above a node, or above one of its chromosomes, ascending. */
  iedgesForChild(node: NodeId, chromosome?: number): Int32Array {
    this.nodes.checkId(node);
    return onChromosome(this.#index.above(node), this.iedges.childChromosome, chromosome);
  }

  /** The ids of the iedges below a node, or below one of its chromosomes, ascending. */
  iedgesForParent(node: NodeId, chromosome?: number): Int32Array {
    this.nodes.checkId(node);
    return onChromosome(this.#index.below(node), this.iedges.parentChromosome, chromosome);
  }

  parents(node: NodeId): Int32Array {
    return distinct(this.iedgesForChild(node), this.iedges.parent);
  }

  children(node: NodeId): Int32Array {
    return distinct(this.iedgesForParent(node), this.iedges.child);
  }

  /** Those that any iedge above or below the node names, ascending. */
  chromosomes(node: NodeId): number[] {
    return [...this.#sequenceLengths(node).keys()];
  }

  /** The highest end that any iedge above or below gives the node's chromosome, or 0. */
  sequenceLength(node: NodeId, chromosome = 0): number {
    checkChromosome(chromosome);
    return this.#sequenceLengths(node).get(chromosome) ?? 0;
  }

  totalSequenceLength(node: NodeId): number {
    return [...this.#sequenceLengths(node).values()].reduce((a, b) => a + b, 0);
  }

  /** Moves a base across the iedges between two nodes. It has no place if deleted, and several if duplicated. */
  translate(parent: NodeId, child: NodeId, locus: GivenLocus, direction: Direction): Locus[] {
    checkOptions("GraphBase.translate", locus);
    const { chromosome, position } = checkedLocus(locus);
    checkDirection(direction);
    this.nodes.checkId(parent);
    const places: Locus[] = [];
    for (const id of this.iedgesForChild(child)) {
      if (this.iedges.parent[id] !== parent) continue;
      const iedge = this.iedge(id);
      const [from, left, to] =
        direction === "up"
          ? [iedge.childChromosome, iedge.childLeft, iedge.parentChromosome]
          : [iedge.parentChromosome, iedge.parentMin, iedge.childChromosome];
      if (from !== chromosome || position < left || position >= left + iedge.span) continue;
      places.push({ chromosome: to, position: iedge.transformPosition(position, direction) });
    }
    return places.sort(byLocus);
  }

  /** The stretches of ancestors in which bases of `u` first meet bases of `v`, by ancestor, chromosome and position. */
  findMrcaRegions(u: NodeId, v: NodeId, options: MrcaOptions = {}): MrcaRegion[] {
    checkOptions("GraphBase.findMrcaRegions", options);
    this.nodes.checkId(u);
    this.nodes.checkId(v);
    return findMrcaRegions(this.#index, u, v, options);
  }

  /**
   * The bases of `to` that a base of `from` meets in its region of most recent common ancestry.
   * The regions of the last pair are kept, so further positions cost only a search.
   */
  lift(from: NodeId, to: NodeId, locus: GivenLocus, options: Pick<MrcaOptions, "timeCutoff"> = {}): Homologue[] {
    const { timeCutoff } = checkOptions("GraphBase.lift", options);
    checkOptions("GraphBase.lift locus", locus);
    const checked = checkedLocus(locus);
    const key = `${from} ${to} ${timeCutoff}`;
    if (this.#lastLift?.key !== key) {
      this.#lastLift = { key, homology: new Homology(this.findMrcaRegions(from, to, { timeCutoff })) };
    }
    return this.#lastLift.homology.lift(checked);
  }

  #sequenceLengths(node: NodeId): Map<number, number> {
    this.nodes.checkId(node);
    if (this.#lastLengths?.node !== node) this.#lastLengths = { node, lengths: this.#index.sequenceLengths(node) };
    return this.#lastLengths.lengths;
  }
}

function onChromosome(rows: Int32Array, chromosomes: Int32Array, chromosome: number | undefined): Int32Array {
  if (chromosome === undefined) return rows.slice();
  checkChromosome(chromosome);
  return rows.filter((row) => chromosomes[row] === chromosome);
}

function distinct(rows: Int32Array, nodes: Int32Array): Int32Array {
  return Int32Array.from(new Set(rows.map((row) => nodes[row]))).sort();
}
