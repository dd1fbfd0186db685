// Algorithm S of Kelleher, Thornton, Ashander and Ralph (2018), "Efficient pedigree recording for fast population
// genetics simulation". A node's ancestry is complete once its edges have been read, so all of it lies in one list.
import { NULL_ID } from "@haplokit/core";
import { withRoom } from "../../columns/column.ts";
import { lowerBound, rowIds, sortRows } from "../../columns/row-order.ts";
import type { Tables } from "../../tables.ts";
import { Segments } from "./segments.ts";

export interface SimplifierRules {
  filterNodes: boolean;
  reduceToSiteTopology: boolean;
  keepsUnary(node: number): boolean;
}

/** Works out which nodes and edges the samples need. It reads the tables and changes nothing in them. */
export class Simplifier {
  /** For each input node, its output id or -1. */
  readonly nodeMap: Int32Array;
  /** For each output node, its input id. */
  readonly keptNodes: number[] = [];
  /** The output edges, whose `node` is the child. */
  readonly edges = new Segments();
  edgeParents = new Int32Array(256);
  youngestRootTime = Infinity;

  readonly #tables: Tables;
  readonly #rules: SimplifierRules;
  readonly #isSample: Uint8Array;
  /** Which output node stands for an input node, and where. Node `u` has `[#start[u], #end[u])`. */
  readonly #ancestry = new Segments();
  readonly #start: Int32Array;
  readonly #end: Int32Array;
  /** What the current parent's children pass up to it, and the parts of that which become its edges. */
  readonly #inherited = new Segments();
  readonly #linked = new Segments();

  constructor(tables: Tables, samples: ArrayLike<number>, isSample: Uint8Array, rules: SimplifierRules) {
    const { numRows } = tables.nodes;
    this.#tables = tables;
    this.#rules = rules;
    this.#isSample = isSample;
    this.#start = new Int32Array(numRows);
    this.#end = new Int32Array(numRows);
    this.nodeMap = rules.filterNodes ? new Int32Array(numRows).fill(NULL_ID) : rowIds(numRows);
    for (let i = 0; i < samples.length; i++) {
      this.#ancestry.add(0, tables.sequenceLength, this.#keep(samples[i]));
      this.#start[samples[i]] = i;
      this.#end[samples[i]] = i + 1;
    }
  }

  readEdges(): void {
    const { left, right, parent, child, numRows } = this.#tables.edges;
    for (let edge = 0; edge < numRows; edge++) {
      this.#inherit(child[edge], left[edge], right[edge]);
      const isLast = edge + 1 === numRows || parent[edge + 1] !== parent[edge];
      if (isLast && this.#inherited.count > 0) this.#merge(parent[edge]);
    }
  }

  /** The output node that stands for `node` at `position`, or -1 if no sample inherits from it there. */
  outputAt(node: number, position: number): number {
    const ancestry = this.#ancestry;
    const at = ancestry.firstEndingAfter(position, this.#start[node], this.#end[node]);
    return at < this.#end[node] && ancestry.left[at] <= position ? ancestry.node[at] : NULL_ID;
  }

  /** Keeps each node wherever it is a root above samples. Returns whether it did so for a node at a position. */
  keepInputRoots(): (node: number, position: number) => boolean {
    const { edges, nodes, sequenceLength } = this.#tables;
    const { left, right, child } = edges;
    const byChild = sortRows(rowIds(edges.numRows), child, left);
    const inherited = this.#inherited;
    const rootStretches = new Segments();
    const firstStretch = new Int32Array(nodes.numRows + 1);
    for (let node = 0, at = 0; node < nodes.numRows; node++) {
      let covered = 0;
      for (; at < byChild.length && child[byChild[at]] === node; at++) {
        if (covered < left[byChild[at]]) this.#inherit(node, covered, left[byChild[at]]);
        covered = Math.max(covered, right[byChild[at]]);
      }
      if (covered < sequenceLength) this.#inherit(node, covered, sequenceLength);
      for (let i = 0; i < inherited.count; i++) {
        rootStretches.add(inherited.left[i], inherited.right[i], node);
        if (inherited.node[i] !== this.#keep(node))
          this.#link(inherited.left[i], inherited.right[i], inherited.node[i]);
      }
      if (inherited.count > 0) this.youngestRootTime = Math.min(this.youngestRootTime, nodes.time[node]);
      this.#flushEdges(this.nodeMap[node]);
      inherited.count = 0;
      firstStretch[node + 1] = rootStretches.count;
    }
    return (node, position) => {
      const at = rootStretches.firstEndingAfter(position, firstStretch[node], firstStretch[node + 1]);
      return at < firstStretch[node + 1] && rootStretches.left[at] <= position;
    };
  }

  #keep(node: number): number {
    if (this.nodeMap[node] === NULL_ID) this.nodeMap[node] = this.keptNodes.push(node) - 1;
    return this.nodeMap[node];
  }

  #inherit(child: number, left: number, right: number): void {
    const ancestry = this.#ancestry;
    const end = this.#end[child];
    for (let at = ancestry.firstEndingAfter(left, this.#start[child], end); at < end; at++) {
      if (ancestry.left[at] >= right) break;
      this.#inherited.add(Math.max(left, ancestry.left[at]), Math.min(right, ancestry.right[at]), ancestry.node[at]);
    }
  }

  #merge(parent: number): void {
    const inherited = this.#inherited;
    const order = inherited.orderBy(inherited.left);
    const output = this.nodeMap[parent] === NULL_ID ? this.keptNodes.length : this.nodeMap[parent];
    if (!this.#isSample[parent]) this.#findAncestry(parent, output, order);

    // The parent gets edges just where it stands for itself.
    const ancestry = this.#ancestry;
    const end = this.#end[parent];
    for (let i = 0, first = this.#start[parent]; i < inherited.count; i++) {
      const left = inherited.left[order[i]];
      const right = inherited.right[order[i]];
      while (ancestry.right[first] <= left) first++;
      for (let at = first; at < end && ancestry.left[at] < right; at++) {
        if (ancestry.node[at] !== output) continue;
        this.#link(Math.max(left, ancestry.left[at]), Math.min(right, ancestry.right[at]), inherited.node[order[i]]);
      }
    }
    inherited.count = 0;
    if (this.#linked.count > 0) this.#flushEdges(this.#keep(parent));
    else if (this.#rules.reduceToSiteTopology && this.nodeMap[parent] === NULL_ID) this.#discardParent(parent, output);
  }

  /** Where lineages meet, the parent stands for them. A lone lineage passes through it. */
  #findAncestry(parent: number, output: number, order: Int32Array): void {
    const { left, right, node, count } = this.#inherited;
    const ancestry = this.#ancestry;
    const first = ancestry.count;
    const keepsUnary = this.#rules.keepsUnary(parent);
    let done = 0;
    let reach = 0;
    let furthest = NULL_ID;
    for (let i = 0; i < count; i++) {
      const segment = order[i];
      const aloneUntil = Math.min(left[segment], reach);
      if (done < aloneUntil) ancestry.extend(first, done, aloneUntil, furthest);
      done = Math.max(done, left[segment]);
      const sharedUntil = Math.min(right[segment], reach);
      if (done < sharedUntil) {
        ancestry.extend(first, done, sharedUntil, output);
        done = sharedUntil;
      }
      if (right[segment] > reach) {
        reach = right[segment];
        furthest = keepsUnary ? output : node[segment];
      }
    }
    if (done < reach) ancestry.extend(first, done, reach, furthest);
    this.#start[parent] = first;
    this.#end[parent] = ancestry.count;
  }

  /** A parent whose lineages meet only between sites is not kept, and the next node takes the id that it would have. */
  #discardParent(parent: number, output: number): void {
    const { node } = this.#ancestry;
    for (let at = this.#start[parent]; at < this.#end[parent]; at++) if (node[at] === output) node[at] = NULL_ID;
  }

  #link(left: number, right: number, child: number): void {
    if (!this.#rules.reduceToSiteTopology) {
      this.#linked.add(left, right, child);
      return;
    }
    const { position } = this.#tables.sites;
    const first = lowerBound(position, left);
    const end = lowerBound(position, right);
    if (first === end) return;
    this.#linked.add(first === 0 ? 0 : position[first], position[end] ?? this.#tables.sequenceLength, child);
  }

  #flushEdges(parent: number): void {
    const linked = this.#linked;
    const { edges } = this;
    const first = edges.count;
    const order = linked.orderBy(linked.node);
    for (let i = 0; i < linked.count; i++) {
      edges.extend(first, linked.left[order[i]], linked.right[order[i]], linked.node[order[i]]);
    }
    this.edgeParents = withRoom(this.edgeParents, edges.count);
    for (let edge = first; edge < edges.count; edge++) this.edgeParents[edge] = parent;
    linked.count = 0;
  }
}
